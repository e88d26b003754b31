# Codes, the general macros and the model of an IOD (PS3.3 8, 10, A.1, C.1, C.2.2.1.1).
version: 1
rules:
  - id: value-form
    message: URNCodeValue must be a URN or a URL
    section: PS3.3 8.1
    note: The row itself bars a value without a scheme.
    keyword: URNCodeValue
    tables: basic_code_sequence
    when: has_value(this)
    require: matches(this, r"(?i)urn:[^:]+:.+|(?!urn:)[a-z][a-z0-9+.-]*:.+")

  - id: value-form
    message: a URN or URL belongs in URNCodeValue
    section: PS3.3 8.1
    note: The row itself bars the plainest URNs and URLs.
    keyword: LongCodeValue
    tables: basic_code_sequence
    when: has_value(this)
    require: not matches(this, r"(?i)urn:[^:\s]+:\S+|(https?|ftp)://\S+")

  - id: implied-value
    message: a URN or URL belongs in URNCodeValue
    section: PS3.3 8.1
    note: >-
      A warning, as 8.1 also puts every short code into CodeValue. The length spares most codes the
      pattern.
    severity: warning
    keyword: CodeValue
    tables: basic_code_sequence
    when: length(this) > 10
    require: not matches(this, r"(?i)urn:[^:\s]+:\S+|(https?|ftp)://\S+")

  - id: value-form
    message: the meaning of UCUM's unity must be words, such as "no units", and not 1
    section: PS3.16 7.2.2
    keyword: CodeMeaning
    tables: basic_code_sequence
    when: this == "1" and item.CodingSchemeDesignator == "UCUM"
    require: not matches(item.CodeValue, r"1|\{[^{}]*\}")

  - id: value-form
    message: a code of ISO_OID must be an object identifier, as numbers with dots between them
    section: PS3.16 8.2
    keyword: CodingSchemeDesignator
    tables: basic_code_sequence
    when: this == "ISO_OID"
    require: >-
      (not has_value(item.CodeValue) or matches(item.CodeValue, r"[012](\.(0|[1-9]\d*))+")) and
      (not has_value(item.LongCodeValue) or matches(item.LongCodeValue, r"[012](\.(0|[1-9]\d*))+"))

  - id: attribute-demanded
    message: a code of BI needs its CodingSchemeVersion
    section: PS3.16 Table 8-1
    keyword: CodingSchemeVersion
    tables: basic_code_sequence
    when: item.CodingSchemeDesignator == "BI"
    require: has_value(this)

  - id: value-form
    message: the version of a DCMR group is a date, with no time or offset
    section: PS3.3 8.5
    keyword: ContextGroupVersion
    tables: enhanced_code_sequence
    when: has_value(this) and item.MappingResource == "DCMR"
    require: matches(this, r"\d{4,8}0*(\.0+)?")

  - id: implied-value
    message: the version of a DCMR group is a date, and needs no zeros for a time
    section: PS3.3 8.5
    note: A warning, as the zeros name the same day.
    severity: warning
    keyword: ContextGroupVersion
    tables: enhanced_code_sequence
    when: has_value(this) and item.MappingResource == "DCMR"
    require: not matches(this, r"\d{8}0+(\.0+)?")

  - id: value-form
    message: a DCMR group is named by its bare number, with no leading zero
    section: PS3.3 8.6
    keyword: ContextIdentifier
    tables: enhanced_code_sequence
    when: has_value(this) and item.MappingResource == "DCMR"
    require: matches(this, r"[1-9]\d*")

  - id: value-form
    message: the version of a DCMR group is a date, with no time or offset
    section: PS3.3 8.5
    keyword: ContextGroupVersion
    tables: sop_common
    within: ContextGroupIdentificationSequence
    when: has_value(this) and item.MappingResource == "DCMR"
    require: matches(this, r"\d{4,8}0*(\.0+)?")

  - id: implied-value
    message: the version of a DCMR group is a date, and needs no zeros for a time
    section: PS3.3 8.5
    note: A warning, as the zeros name the same day.
    severity: warning
    keyword: ContextGroupVersion
    tables: sop_common
    within: ContextGroupIdentificationSequence
    when: has_value(this) and item.MappingResource == "DCMR"
    require: not matches(this, r"\d{8}0+(\.0+)?")

  - id: value-form
    message: a DCMR group is named by its bare number, with no leading zero
    section: PS3.3 8.6
    keyword: ContextIdentifier
    tables: sop_common
    within: ContextGroupIdentificationSequence
    when: has_value(this) and item.MappingResource == "DCMR"
    require: matches(this, r"[1-9]\d*")

  - id: implied-value
    message: the name of a person needs a caret between its components
    section: PS3.3 Table 10-1
    note: A warning, as the meaning need not be a name at all.
    severity: warning
    keyword: CodeMeaning
    tables: person_identification
    within: PersonIdentificationCodeSequence
    when: has_value(this)
    require: matches(this, r".*\^.*")

  - id: value-range
    message: a denominator must not be 0
    section: PS3.3 Table 10-2
    keyword: RationalDenominatorValue
    tables: content_item
    when: has_value(this)
    require: this != 0

  - id: implied-value
    message: FloatingPointValue is another number than NumericValue
    section: PS3.3 Table 10-2
    note: NumericValue may be rounded to a whole number, hence the slack.
    severity: warning
    keyword: FloatingPointValue
    tables: content_item
    when: has_value(this)
    require: abs(this - item.NumericValue) <= 0.5 + 0.01 * abs(this)

  - id: implied-value
    message: the fraction is another number than NumericValue
    section: PS3.3 Table 10-2
    note: NumericValue may be rounded to a whole number, hence the slack.
    severity: warning
    keyword: RationalNumeratorValue
    tables: content_item
    when: item.RationalDenominatorValue > 0
    require: >-
      abs(this / item.RationalDenominatorValue - item.NumericValue) <= 0.5 + 0.01 *
      abs(item.NumericValue)

  - id: implied-value
    message: the observation starts after it ends
    section: PS3.3 Table 10-2
    severity: warning
    keyword: ObservationStartDateTime
    tables: content_item
    when: has_value(this)
    require: earliest(this) <= latest(item.ObservationDateTime)

  - id: frame-number-range
    message: frames count from 1
    section: PS3.3 Table 10-2
    keyword: ReferencedFrameNumber
    tables: content_item
    within: ReferencedSOPSequence
    when: has_value(this)
    require: lowest(this) >= 1

  - id: frame-number-range
    message: frames count from 1
    section: PS3.3 Table 10-3
    keyword: ReferencedFrameNumber
    tables: image_sop_instance_reference
    when: has_value(this)
    require: lowest(this) >= 1

  - id: frame-number-range
    message: frames count from 1
    section: PS3.3 Table 10-3b
    keyword: ReferencedFrameNumber
    tables: referenced_instances_and_access
    within: ReferencedSOPSequence
    when: has_value(this)
    require: lowest(this) >= 1

  - id: value-form
    message: StorageURL must be a full URL, with scheme, host and path
    section: PS3.3 Table 10-3c
    keyword: StorageURL
    tables: storage
    within: STOWRSStorageSequence
    when: has_value(this)
    require: matches(this, r"[A-Za-z][A-Za-z0-9+.-]*://[^/?#]+(/.*)?")

  - id: value-form
    message: RetrieveURI must be a full URI that begins with its scheme
    section: PS3.3 Table 10-3b
    keyword: RetrieveURI
    tables: referenced_instances_and_access
    within: WADORetrievalSequence
    when: has_value(this)
    require: matches(this, r"[A-Za-z][A-Za-z0-9+.-]*:.+")

  - id: value-form
    message: RetrieveURI must be a full URI that begins with its scheme
    section: PS3.3 Table 10.30-1
    keyword: RetrieveURI
    tables: assertion
    within: PertinentDocumentsSequence
    when: has_value(this)
    require: matches(this, r"[A-Za-z][A-Za-z0-9+.-]*:.+")

  - id: values-disagree
    message: one instance is listed under two different series
    section: PS3.3 Table 10-4
    keyword: ReferencedSeriesSequence
    tables: series_and_instance_reference
    when: count(this) > 1
    require: >-
      all(all(t.SeriesInstanceUID == s.SeriesInstanceUID for t in this for y in
      t.ReferencedInstanceSequence if y.ReferencedSOPInstanceUID == x.ReferencedSOPInstanceUID) for
      s in this for x in s.ReferencedInstanceSequence)

  - id: values-disagree
    message: one instance is listed under two different series
    section: PS3.3 Table 10-13
    keyword: ReferencedSeriesSequence
    tables: general_contributing_sources
    within: ContributingSOPInstancesReferenceSequence
    when: count(this) > 1
    require: >-
      all(all(t.SeriesInstanceUID == s.SeriesInstanceUID for t in this for y in
      t.ReferencedInstanceSequence if y.ReferencedSOPInstanceUID == x.ReferencedSOPInstanceUID) for
      s in this for x in s.ReferencedInstanceSequence)

  - id: pixel-spacing
    message: a spacing must be positive, or 0 across a single row or column
    section: PS3.3 10.7.1.3
    keyword: NominalScannedPixelSpacing
    tables: [sc_image, sc_multi_frame_image]
    when: has_value(this)
    require: >-
      not (this < 0 or (this[1] == 0 and top.Rows != 1) or (this[2] == 0 and top.Columns != 1))

  - id: pixel-spacing
    message: a spacing must be positive, or 0 across a single row or column
    section: PS3.3 10.7.1.3
    keyword: DetectorElementSpacing
    tables: digital_x_ray_detector
    when: has_value(this)
    require: >-
      not (this < 0 or (this[1] == 0 and top.Rows != 1) or (this[2] == 0 and top.Columns != 1))

  - id: pixel-spacing
    message: a spacing must be positive, or 0 across a single row or column
    section: PS3.3 10.7.1.3
    keyword: ImagePlanePixelSpacing
    tables: rt_image
    when: has_value(this)
    require: >-
      not (this < 0 or (this[1] == 0 and top.Rows != 1) or (this[2] == 0 and top.Columns != 1))

  - id: pixel-spacing
    message: a spacing must be positive, or 0 across a single row or column
    section: PS3.3 10.7.1.3
    keyword: PixelSpacing
    tables: [ophthalmic_optical_coherence_tomography_en_face_image, ophthalmic_thickness_map]
    when: has_value(this)
    require: >-
      not (this < 0 or (this[1] == 0 and top.Rows != 1) or (this[2] == 0 and top.Columns != 1))

  - id: pixel-spacing
    message: a spacing must be positive, or 0 across a single row or column
    section: PS3.3 10.7.1.3
    keyword: ReconstructionPixelSpacing
    tables: ct_reconstruction
    within: CTReconstructionSequence
    when: has_value(this)
    require: >-
      not (this < 0 or (this[1] == 0 and top.Rows != 1) or (this[2] == 0 and top.Columns != 1))

  - id: pixel-spacing
    message: a spacing must be positive, or 0 across a single row or column
    section: PS3.3 10.7.1.3
    keyword: ImagerPixelSpacing
    tables: x_ray_frame_pixel_data_properties
    within: FramePixelDataPropertiesSequence
    when: has_value(this)
    require: >-
      not (this < 0 or (this[1] == 0 and top.Rows != 1) or (this[2] == 0 and top.Columns != 1))

  - id: pixel-spacing
    message: a spacing must be positive, or 0 across a single row or column
    section: PS3.3 10.7.1.3
    keyword: ObjectPixelSpacingInCenterOfBeam
    tables: x_ray_projection_pixel_calibration
    within: ProjectionPixelCalibrationSequence
    when: has_value(this)
    require: >-
      not (this < 0 or (this[1] == 0 and top.Rows != 1) or (this[2] == 0 and top.Columns != 1))

  - id: pixel-spacing
    message: a spacing must be positive, or 0 across a single row or column
    section: PS3.3 10.7.1.3
    keyword: DetectorElementSpacing
    tables: breast_tomosynthesis_contributing_sources
    within: ContributingSourcesSequence
    when: has_value(this)
    require: >-
      not (this < 0 or (this[1] == 0 and item.Rows != 1) or (this[2] == 0 and item.Columns != 1))

  - id: pixel-spacing
    message: a spacing must be positive, or 0 across a single row or column
    section: PS3.3 10.7.1.3
    keyword: ImagerPixelSpacing
    tables:
      - x_ray_3d_angiographic_image_contributing_sources
      - x_ray_3d_craniofacial_image_contributing_sources
    within: ContributingSourcesSequence
    when: has_value(this)
    require: >-
      not (this < 0 or (this[1] == 0 and item.Rows != 1) or (this[2] == 0 and item.Columns != 1))

  - id: pixel-spacing
    message: a spacing must be positive, or 0 across a single row or column
    section: PS3.3 10.7.1.3
    keyword: ReconstructionPixelSpacing
    tables: performed_ct_reconstruction
    within: ReconstructionProtocolElementSequence
    when: has_value(this)
    require: >-
      not (this < 0 or (this[1] == 0 and item.Rows != 1) or (this[2] == 0 and item.Columns != 1))

  - id: pixel-spacing
    message: a spacing must be positive, or 0 across a single row or column
    section: PS3.3 10.7.1.3
    keyword: PixelSpacing
    tables: roi_contour
    within: [ROIContourSequence, SourcePixelPlanesCharacteristicsSequence]
    when: has_value(this)
    require: >-
      not (this < 0 or (this[1] == 0 and item.Rows != 1) or (this[2] == 0 and item.Columns != 1))

  - id: pixel-spacing
    message: a spacing must be positive, or 0 across a single row or column
    section: PS3.3 10.7.1.3
    keyword: CompensatorPixelSpacing
    tables: rt_beams
    within: [BeamSequence, CompensatorSequence]
    when: has_value(this)
    require: >-
      not (this < 0 or (this[1] == 0 and item.CompensatorRows != 1) or (this[2] == 0 and
      item.CompensatorColumns != 1))

  - id: pixel-spacing
    message: a spacing must be positive, or 0 across a single row or column
    section: PS3.3 10.7.1.3
    keyword: CompensatorPixelSpacing
    tables: rt_ion_beams
    within: [IonBeamSequence, IonRangeCompensatorSequence]
    when: has_value(this)
    require: >-
      not (this < 0 or (this[1] == 0 and item.CompensatorRows != 1) or (this[2] == 0 and
      item.CompensatorColumns != 1))

  - id: pixel-spacing
    message: a spacing must not be negative
    section: PS3.3 10.7.1.3
    keyword: PresentationPixelSpacing
    tables: displayed_area
    within: DisplayedAreaSelectionSequence
    when: has_value(this)
    require: not this < 0

  - id: implied-value
    message: a spacing of 0 fits only an image of a single row or column
    section: PS3.3 10.7.1.3
    severity: warning
    keyword: PresentationPixelSpacing
    tables: displayed_area
    within: DisplayedAreaSelectionSequence
    when: has_value(this)
    require: not this == 0

  - id: value-count
    message: OperatorIdentificationSequence needs one item for each name in OperatorsName
    section: PS3.3 Table 10-13
    keyword: OperatorIdentificationSequence
    tables: general_contributing_sources
    when: count(this) > 1 and has_value(OperatorsName)
    require: count(this) == count(OperatorsName)

  - id: value-form
    message: UniversalEntityID is not the OID, UUID, URI or DNS name that its type says
    section: PS3.3 Table 10-17
    keyword: UniversalEntityID
    tables: hl7v2_hierarchic_designator
    when: has_value(this) and has_value(item.UniversalEntityIDType)
    require: >-
      (item.UniversalEntityIDType != "ISO" or matches(this, r"\d+(\.\d+)+")) and
      (item.UniversalEntityIDType != "UUID" or matches(this,
      r"(?i)(urn:uuid:)?\{?[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}\}?")) and
      (item.UniversalEntityIDType != "URI" or matches(this, r"[A-Za-z][A-Za-z0-9+.-]*:\S+")) and
      (item.UniversalEntityIDType != "DNS" or matches(this, r"[\w-]+(\.[\w-]+)*\.?"))

  - id: value-form
    message: UniversalEntityID is not the OID, UUID, URI or DNS name that its type says
    section: PS3.3 Table 10-18
    keyword: UniversalEntityID
    tables: issuer_of_patient_id
    within: IssuerOfPatientIDQualifiersSequence
    when: has_value(this) and has_value(item.UniversalEntityIDType)
    require: >-
      (item.UniversalEntityIDType != "ISO" or matches(this, r"\d+(\.\d+)+")) and
      (item.UniversalEntityIDType != "UUID" or matches(this,
      r"(?i)(urn:uuid:)?\{?[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}\}?")) and
      (item.UniversalEntityIDType != "URI" or matches(this, r"[A-Za-z][A-Za-z0-9+.-]*:\S+")) and
      (item.UniversalEntityIDType != "DNS" or matches(this, r"[\w-]+(\.[\w-]+)*\.?"))

  - id: implied-value
    message: the step ends on a day before it starts
    section: PS3.3 Table 10-16
    severity: warning
    keyword: PerformedProcedureStepEndDate
    tables: performed_procedure_step_summary
    when: has_value(this)
    require: latest(this) >= earliest(PerformedProcedureStepStartDate)

  - id: values-disagree
    message: the creator must be empty for each standard tag of the path
    section: PS3.3 Table 10-20
    keyword: SelectorSequencePointerPrivateCreator
    tables: selector_attribute
    when: has_value(this) and count(this) == count(SelectorSequencePointer)
    require: >-
      (absent(this[1]) or is_private(SelectorSequencePointer[1])) and (absent(this[2]) or
      is_private(SelectorSequencePointer[2])) and (absent(this[3]) or
      is_private(SelectorSequencePointer[3])) and (absent(this[4]) or
      is_private(SelectorSequencePointer[4])) and (absent(this[5]) or
      is_private(SelectorSequencePointer[5]))

  - id: value-range
    message: an item number must not be negative
    section: PS3.3 Table 10-20
    keyword: SelectorSequencePointerItems
    tables: selector_attribute
    when: has_value(this)
    require: lowest(this) >= 0

  - id: value-form
    message: SelectorAttributeVR is no value representation
    section: PS3.3 Table 10-20a
    keyword: SelectorAttributeVR
    tables: extended_selector_attribute
    when: has_value(this)
    require: >-
      this in ("AE", "AS", "AT", "CS", "DA", "DS", "DT", "FD", "FL", "IS", "LO", "LT", "OB", "OD",
      "OF", "OL", "OV", "OW", "PN", "SH", "SL", "SQ", "SS", "ST", "SV", "TM", "UC", "UI", "UL",
      "UN", "UR", "US", "UT", "UV")

  - id: value-fixed
    message: SelectorValueNumber must be 1, as the selected attribute has only one Value
    section: PS3.3 Table 10-20
    keyword: SelectorValueNumber
    tables: selector_attribute
    when: has_value(this) and vm_of(SelectorAttribute) == "1" and vr_of(SelectorAttribute) != "SQ"
    require: this == 1

  - id: values-disagree
    message: SelectorAttributeKeyword is not the keyword of the tag in SelectorAttribute
    section: PS3.3 Table 10-20a
    keyword: SelectorAttributeKeyword
    tables: extended_selector_attribute
    when: has_value(this)
    require: this == keyword_of(SelectorAttribute)

  - id: values-disagree
    message: SelectorAttributeVR is not the VR of the tag in SelectorAttribute
    section: PS3.3 Table 10-20a
    keyword: SelectorAttributeVR
    tables: extended_selector_attribute
    let:
      vr: vr_of(SelectorAttribute)
    when: has_value(this) and matches(vr, r"[A-Z]{2}( or [A-Z]{2})*")
    require: >-
      this == vr or (this == "US" and matches(vr, r".*US.*")) or (this == "SS" and matches(vr,
      r".*SS.*")) or (this == "OB" and matches(vr, r".*OB.*")) or (this == "OW" and matches(vr,
      r".*OW.*"))

  - id: value-form
    message: a private tag must be given without its block, as (gggg,00xx)
    section: PS3.3 10.17.1.2
    keyword: SelectorAttribute
    tables: selector_attribute
    when: is_private(this)
    require: tag_number(this) % 65536 <= 255

  - id: value-form
    message: a private tag must be given without its block, as (gggg,00xx)
    section: PS3.3 10.17.1.2
    keyword: SelectorSequencePointer
    tables: selector_attribute
    when: is_private(this)
    require: >-
      all(tag_number(t) % 65536 <= 255 for t in values(this) if tag_number(t) // 65536 % 2 == 1)

  - id: value-fixed
    message: each tag of the path must name a sequence
    section: PS3.3 Table 10-20
    keyword: SelectorSequencePointer
    tables: selector_attribute
    when: has_value(this)
    require: all(vr_of(t) == "SQ" for t in values(this))

  - id: attribute-demanded
    message: SliceProgressionDirection needs a StackID in the frames, to order them
    section: PS3.3 10.20.1.1
    note: An enhanced PET image needs StackID anyway.
    keyword: SliceProgressionDirection
    tables: mandatory_view_and_slice_progression_direction
    when: >-
      has_value(this) and has_value(top.PerFrameFunctionalGroupsSequence) and
      module_present(multi_frame_functional_groups) and not iod(enhanced_pet_image)
    require: any(present(f.StackID) for f in frames)

  - id: attribute-demanded
    message: SliceProgressionDirection needs a StackID in the frames, to order them
    section: PS3.3 10.20.1.1
    note: An enhanced PET image needs StackID anyway.
    keyword: SliceProgressionDirection
    tables: optional_view_and_slice_progression_direction
    when: >-
      has_value(this) and has_value(top.PerFrameFunctionalGroupsSequence) and
      module_present(multi_frame_functional_groups) and not iod(enhanced_pet_image)
    require: any(present(f.StackID) for f in frames)

  - id: value-count
    message: a range needs exactly two items
    section: PS3.3 Table 10.25-1
    keyword: ConstraintValueSequence
    tables: attribute_value_constraint
    when: has_value(this) and ConstraintType in ("RANGE_INCL", "RANGE_EXCL")
    require: count(this) == 2

  - id: value-order
    message: the first limit of the range is above the second
    section: PS3.3 Table 10.25-1
    keyword: ConstraintValueSequence
    tables: attribute_value_constraint
    when: count(this) == 2 and ConstraintType in ("RANGE_INCL", "RANGE_EXCL")
    require: >-
      this[1].SelectorDSValue <= this[2].SelectorDSValue and this[1].SelectorFDValue <=
      this[2].SelectorFDValue and this[1].SelectorFLValue <= this[2].SelectorFLValue and
      this[1].SelectorISValue <= this[2].SelectorISValue and this[1].SelectorSLValue <=
      this[2].SelectorSLValue and this[1].SelectorSSValue <= this[2].SelectorSSValue and
      this[1].SelectorULValue <= this[2].SelectorULValue and this[1].SelectorUSValue <=
      this[2].SelectorUSValue and earliest(this[1].SelectorDAValue) <=
      latest(this[2].SelectorDAValue) and earliest(this[1].SelectorDTValue) <=
      latest(this[2].SelectorDTValue) and earliest(this[1].SelectorTMValue) <=
      latest(this[2].SelectorTMValue)

  - id: value-count
    message: a constraint holds one code in each item
    section: PS3.3 Table 10.25-1
    keyword: SelectorCodeSequenceValue
    tables: attribute_value_constraint
    within: ConstraintValueSequence
    when: has_value(this)
    require: count(this) == 1

  - id: value-count
    message: each item of a constraint must hold a single Value
    section: PS3.3 Table 10.25-1
    keyword: ConstraintValueSequence
    tables: attribute_value_constraint
    when: has_value(this)
    require: >-
      not any(count(x.SelectorAEValue) > 1 or count(x.SelectorASValue) > 1 or
      count(x.SelectorATValue) > 1 or count(x.SelectorCSValue) > 1 or count(x.SelectorDAValue) > 1
      or count(x.SelectorDSValue) > 1 or count(x.SelectorDTValue) > 1 or count(x.SelectorFDValue) >
      1 or count(x.SelectorFLValue) > 1 or count(x.SelectorISValue) > 1 or count(x.SelectorLOValue)
      > 1 or count(x.SelectorPNValue) > 1 or count(x.SelectorSHValue) > 1 or
      count(x.SelectorSLValue) > 1 or count(x.SelectorSSValue) > 1 or count(x.SelectorSVValue) > 1
      or count(x.SelectorTMValue) > 1 or count(x.SelectorUCValue) > 1 or count(x.SelectorUIValue) >
      1 or count(x.SelectorULValue) > 1 or count(x.SelectorUSValue) > 1 or count(x.SelectorUVValue)
      > 1 for x in this)

  - id: attribute-demanded
    message: MEMBER_OF_CID needs the UID of the context group in SelectorUIValue
    section: PS3.3 Table 10.25-1
    keyword: SelectorUIValue
    tables: attribute_value_constraint
    within: ConstraintValueSequence
    when: parent.ConstraintType == "MEMBER_OF_CID"
    require: present(this)

  - id: value-fixed
    message: this DICOM UID is not that of a context group
    section: PS3.3 10.25.1
    note: A private group has a UID under another root.
    keyword: SelectorUIValue
    tables: attribute_value_constraint
    within: ConstraintValueSequence
    when: parent.ConstraintType == "MEMBER_OF_CID" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.6\.1\.\d+")

  - id: values-disagree
    message: this ConstraintType needs an attribute whose values are numbers, ages, dates or times
    section: PS3.3 10.25.1
    keyword: ConstraintType
    tables: attribute_value_constraint
    when: >-
      this in ("RANGE_INCL", "RANGE_EXCL", "GREATER_OR_EQUAL", "LESS_OR_EQUAL", "GREATER_THAN",
      "LESS_THAN") and has_value(SelectorAttributeVR)
    require: >-
      SelectorAttributeVR in ("AS", "DA", "DS", "DT", "FD", "FL", "IS", "SL", "SS", "TM", "UL",
      "US")

  - id: value-range
    message: OffsetDistance must not be negative
    section: PS3.3 Table 10.27-1
    keyword: OffsetDistance
    tables: reference_location
    when: has_value(this)
    require: this >= 0

  - id: attribute-demanded
    message: an item names no document
    section: PS3.3 Table 10.30-1
    keyword: PertinentDocumentsSequence
    tables: assertion
    when: has_value(this)
    require: >-
      all(present(x.ReferencedSOPClassUID) or present(x.ReferencedSOPInstanceUID) or
      present(x.HL7InstanceIdentifier) or present(x.RetrieveURI) for x in this)

  - id: implied-value
    message: the assertion expires before it was made
    section: PS3.3 Table 10.30-1
    severity: warning
    keyword: AssertionExpirationDateTime
    tables: assertion
    when: has_value(this)
    require: latest(this) >= earliest(AssertionDateTime)

  - id: values-disagree
    message: a combined volume is among its own constituents
    section: PS3.3 Table 10.34-1
    keyword: ConstituentConceptualVolumeUID
    tables: conceptual_volume_segmentation_reference_and_combination
    within: ConceptualVolumeConstituentSequence
    require: this != parent.ConceptualVolumeUID

  - id: value-fixed
    message: the instance must be an RT Segment Annotation
    section: PS3.3 10.34.1.3
    note: No other standard class has the Segment Reference Module, but a private one may.
    keyword: ReferencedSOPClassUID
    tables: conceptual_volume
    within:
      - DerivationConceptualVolumeSequence
      - SourceConceptualVolumeSequence
      - ConceptualVolumeConstituentSegmentationReferenceSequence
      - ReferencedDirectSegmentInstanceSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.11"

  - id: item-reference
    message: no item of SegmentReferenceSequence with a direct reference has this index
    section: PS3.3 Table 10.33-1
    keyword: ReferencedSegmentReferenceIndex
    tables: conceptual_volume
    within:
      - DerivationConceptualVolumeSequence
      - SourceConceptualVolumeSequence
      - ConceptualVolumeConstituentSegmentationReferenceSequence
    when: >-
      has_value(this) and ReferencedDirectSegmentInstanceSequence[1].ReferencedSOPInstanceUID ==
      top.SOPInstanceUID and has_value(top.SegmentReferenceSequence)
    require: >-
      any(x.SegmentReferenceIndex == this and present(x.DirectSegmentReferenceSequence) for x in
      top.SegmentReferenceSequence)

  - id: value-fixed
    message: the instance must be an RT Segment Annotation
    section: PS3.3 10.34.1.3
    note: No other standard class has the Segment Reference Module, but a private one may.
    keyword: ReferencedSOPClassUID
    tables: conceptual_volume_segmentation_reference_and_combination
    within:
      - ConceptualVolumeConstituentSequence
      - ConceptualVolumeConstituentSegmentationReferenceSequence
      - ReferencedDirectSegmentInstanceSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.11"

  - id: item-reference
    message: no item of SegmentReferenceSequence with a direct reference has this index
    section: PS3.3 Table 10.34-1
    keyword: ReferencedSegmentReferenceIndex
    tables: conceptual_volume_segmentation_reference_and_combination
    within:
      - ConceptualVolumeConstituentSequence
      - ConceptualVolumeConstituentSegmentationReferenceSequence
    when: >-
      has_value(this) and ReferencedDirectSegmentInstanceSequence[1].ReferencedSOPInstanceUID ==
      top.SOPInstanceUID and has_value(top.SegmentReferenceSequence)
    require: >-
      any(x.SegmentReferenceIndex == this and present(x.DirectSegmentReferenceSequence) for x in
      top.SegmentReferenceSequence)

  - id: value-fixed
    message: the instance must be an RT Segment Annotation
    section: PS3.3 10.34.1.3
    note: No other standard class has the Segment Reference Module, but a private one may.
    keyword: ReferencedSOPClassUID
    tables: conceptual_volume_segmentation_reference_and_combination
    within: [ConceptualVolumeSegmentationReferenceSequence, ReferencedDirectSegmentInstanceSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.11"

  - id: item-reference
    message: no item of SegmentReferenceSequence with a direct reference has this index
    section: PS3.3 Table 10.34-1
    keyword: ReferencedSegmentReferenceIndex
    tables: conceptual_volume_segmentation_reference_and_combination
    within: ConceptualVolumeSegmentationReferenceSequence
    when: >-
      has_value(this) and ReferencedDirectSegmentInstanceSequence[1].ReferencedSOPInstanceUID ==
      top.SOPInstanceUID and has_value(top.SegmentReferenceSequence)
    require: >-
      any(x.SegmentReferenceIndex == this and present(x.DirectSegmentReferenceSequence) for x in
      top.SegmentReferenceSequence)

  - id: value-form
    message: >-
      each list must begin with UNION, INTERSECTION, NEGATION, SUBTRACTION or XOR, and go on with
      indices from 1 or lists
    section: PS3.3 10.34.1.1
    keyword: ConceptualVolumeCombinationExpression
    tables: conceptual_volume_segmentation_reference_and_combination
    when: has_value(this)
    require: >-
      matches(this, r"(\s|\)|[1-9]\d*\b|\(\s*(UNION|INTERSECTION|NEGATION|SUBTRACTION|XOR)\b)+")

  - id: value-form
    message: the expression must be one index or one list, with matching parentheses
    section: PS3.3 10.34.1.1
    note: A pattern cannot count, so an expression of more than 8 lists is let pass.
    keyword: ConceptualVolumeCombinationExpression
    tables: conceptual_volume_segmentation_reference_and_combination
    when: >-
      matches(this, r"(\s|\)|[1-9]\d*\b|\(\s*(UNION|INTERSECTION|NEGATION|SUBTRACTION|XOR)\b)+") and
      not matches(this, r"([^(]*\(){9}.*")
    require: >-
      matches(this,
      r"\s*(\d+|\((?:[^()]|\((?:[^()]|\((?:[^()]|\((?:[^()]|\((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\))*\))*\))*\))*\))\s*")

  - id: value-form
    message: >-
      NEGATION takes one argument, SUBTRACTION and XOR two, and UNION and INTERSECTION at least two
    section: PS3.3 10.34.1.1
    keyword: ConceptualVolumeCombinationExpression
    tables: conceptual_volume_segmentation_reference_and_combination
    when: matches(this, r"(\s|\)|[1-9]\d*\b|\(\s*(UNION|INTERSECTION|NEGATION|SUBTRACTION|XOR)\b)+")
    require: >-
      not (matches(this,
      r".*(NEGATION|(ECTION|UNION|ACTION|XOR)(?:\s*(?:\d+\b|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)))?)\s*\).*")
      or matches(this,
      r".*NEGATION(?:\s*(?:\d+\b|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)))\s*[\d(].*") or
      matches(this,
      r".*(ACTION|XOR)(?:\s*(?:\d+\b|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))){2}\s*[\d(].*"))

  - id: item-reference
    message: the expression has an index beyond the items of ConceptualVolumeConstituentSequence
    section: PS3.3 10.34.1.1
    keyword: ConceptualVolumeCombinationExpression
    tables: conceptual_volume_segmentation_reference_and_combination
    when: >-
      matches(this, r"(\s|\)|[1-9]\d*\b|\(\s*(UNION|INTERSECTION|NEGATION|SUBTRACTION|XOR)\b)+") and
      has_value(ConceptualVolumeConstituentSequence)
    require: >-
      (10 if matches(this, r".*\d\d.*") else 9 if matches(this, r".*9.*") else 8 if matches(this,
      r".*8.*") else 7 if matches(this, r".*7.*") else 6 if matches(this, r".*6.*") else 5 if
      matches(this, r".*5.*") else 4 if matches(this, r".*4.*") else 3 if matches(this, r".*3.*")
      else 2 if matches(this, r".*2.*") else 1) <= count(ConceptualVolumeConstituentSequence)

  - id: geometry
    message: edges of the outline cross each other
    section: PS3.3 Table 10.38-1
    keyword: VerticesOfThePolygonalOutline
    tables: outline_definition
    when: has_value(this)
    require: not crosses_itself(this)

  - id: geometry
    message: the outline has a vertex twice
    section: PS3.3 Table 10.38-1
    keyword: VerticesOfThePolygonalOutline
    tables: outline_definition
    when: has_value(this)
    require: >-
      unique((value_at(this, i - 1), value_at(this, i)) for i in positions(this) if i % 2 == 0)

  - id: implied-geometry
    message: the polygon is an upright rectangle, for which there is RECTANGULAR
    section: PS3.3 10.38.1.1
    note: A warning, as the shape may be a rectangle by chance.
    severity: warning
    keyword: VerticesOfThePolygonalOutline
    tables: outline_definition
    when: length(this) == 32
    require: >-
      not ((value_at(this, 2) == value_at(this, 4) and value_at(this, 3) == value_at(this, 5) and
      value_at(this, 6) == value_at(this, 8) and value_at(this, 7) == value_at(this, 1)) or
      (value_at(this, 1) == value_at(this, 3) and value_at(this, 4) == value_at(this, 6) and
      value_at(this, 5) == value_at(this, 7) and value_at(this, 8) == value_at(this, 2)))

  - id: implied-geometry
    message: the left edge has a greater x than the right edge
    section: PS3.3 Table 10.38-1
    severity: warning
    keyword: OutlineLeftVerticalEdge
    tables: outline_definition
    require: this <= OutlineRightVerticalEdge

  - id: implied-geometry
    message: the upper edge has a smaller y than the lower edge
    section: PS3.3 Table 10.38-1
    severity: warning
    keyword: OutlineUpperHorizontalEdge
    tables: outline_definition
    require: this >= OutlineLowerHorizontalEdge

  - id: value-range
    message: a diameter must not be negative
    section: PS3.3 Table 10.38-1
    keyword: DiameterOfCircularOutline
    tables: outline_definition
    when: has_value(this)
    require: this >= 0

  - id: geometry
    message: >-
      the last row of the matrix must be 0, 0, 0, 1, with the translation in Values 4, 8 and 12
    section: PS3.3 Table 10.39-1
    keyword: ImageToEquipmentMappingMatrix
    tables: patient_to_equipment_relationship
    when: count(this) == 16
    require: abs(this[13]) + abs(this[14]) + abs(this[15]) + abs(this[16] - 1) <= 0.001

  - id: geometry
    message: the matrix may only rotate and translate, but it scales, shears or mirrors
    section: PS3.3 Table 10.39-1
    keyword: ImageToEquipmentMappingMatrix
    tables: patient_to_equipment_relationship
    when: count(this) == 16
    require: rotation_error(this) <= 0.02 and determinant(this) > 0

  - id: item-reference
    message: no item of PatientSupportDevicesSequence has this DeviceIndex
    section: PS3.3 Table 10.40-1
    keyword: ReferencedDeviceIndex
    tables: patient_support_position
    within: PatientSupportPositionDeviceParameterSequence
    when: >-
      has_value(this) and (has_value(top.PatientSupportDevicesSequence) or
      top.NumberOfPatientSupportDevices == 0)
    require: any(x.DeviceIndex == this for x in top.PatientSupportDevicesSequence)

  - id: code-fixed
    message: an angle must be in deg (UCUM)
    section: PS3.3 10.40.1
    keyword: MeasurementUnitsCodeSequence
    tables: patient_support_position
    within: [PatientSupportPositionDeviceParameterSequence, PatientSupportPositionParameterSequence]
    when: >-
      has_value(this) and ConceptNameCodeSequence[1].CodingSchemeDesignator == "DCM" and
      ConceptNameCodeSequence[1].CodeValue in ("126801", "126802", "126803", "126805", "126812",
      "126813", "126814")
    require: has_code(this, "deg", "UCUM")

  - id: code-fixed
    message: a length must be in mm (UCUM)
    section: PS3.3 10.40.1
    keyword: MeasurementUnitsCodeSequence
    tables: patient_support_position
    within: [PatientSupportPositionDeviceParameterSequence, PatientSupportPositionParameterSequence]
    when: >-
      has_value(this) and ConceptNameCodeSequence[1].CodingSchemeDesignator == "DCM" and
      ConceptNameCodeSequence[1].CodeValue in ("126804", "126806", "126807", "126808", "126815",
      "126816", "126817")
    require: has_code(this, "mm", "UCUM")

  - id: code-fixed
    message: lengths must be in mm, and angles in deg
    section: PS3.3 10.40.1
    keyword: MeasurementUnitsCodeSequence
    tables: patient_support_position
    within: [PatientSupportPositionDeviceParameterSequence, PatientSupportPositionParameterSequence]
    when: has_value(this) and ConceptNameCodeSequence[1].CodingSchemeDesignator != "DCM"
    require: not this[1].CodeValue in ("um", "cm", "dm", "m", "[in_i]", "rad", "mrad", "gon")

  - id: value-order
    message: >-
      the IEC 61217 parameters must be applied in the order 126801, 126806, 126807, 126808, 126802,
      126803
    section: PS3.3 10.40.1.1
    keyword: PatientSupportPositionParameterSequence
    tables: patient_support_position
    within: PatientSupportPositionDeviceParameterSequence
    when: >-
      count(this) == 6 and count(x for x in this if x.ConceptNameCodeSequence[1].CodeValue in
      ("126801", "126806", "126807", "126808", "126802", "126803") and
      x.ConceptNameCodeSequence[1].CodingSchemeDesignator == "DCM") == 6
    require: >-
      all(x.PatientSupportPositionParameterOrderIndex == (1 if
      x.ConceptNameCodeSequence[1].CodeValue == "126801" else 2 if
      x.ConceptNameCodeSequence[1].CodeValue == "126806" else 3 if
      x.ConceptNameCodeSequence[1].CodeValue == "126807" else 4 if
      x.ConceptNameCodeSequence[1].CodeValue == "126808" else 5 if
      x.ConceptNameCodeSequence[1].CodeValue == "126802" else 6) for x in this)

  - id: implied-value
    message: IEC 61217 parameters are mixed with other codes
    section: PS3.3 10.40.1.1
    note: A warning, as 10.40.1 lets a vendor define another set.
    severity: warning
    keyword: PatientSupportPositionParameterSequence
    tables: patient_support_position
    within: PatientSupportPositionDeviceParameterSequence
    when: >-
      any(x.ConceptNameCodeSequence[1].CodeValue in ("126801", "126806", "126807", "126808",
      "126802", "126803") and x.ConceptNameCodeSequence[1].CodingSchemeDesignator == "DCM" for x in
      this)
    require: >-
      all(x.ConceptNameCodeSequence[1].CodeValue in ("126801", "126806", "126807", "126808",
      "126802", "126803") and x.ConceptNameCodeSequence[1].CodingSchemeDesignator == "DCM" for x in
      this if has_value(x.ConceptNameCodeSequence))

  - id: value-order
    message: >-
      the isocentric parameters must be applied in the order 126814, 126812, 126813, 126815, 126816,
      126817
    section: PS3.3 10.40.1.2
    keyword: PatientSupportPositionParameterSequence
    tables: patient_support_position
    within: PatientSupportPositionDeviceParameterSequence
    when: >-
      count(this) == 6 and count(x for x in this if x.ConceptNameCodeSequence[1].CodeValue in
      ("126814", "126812", "126813", "126815", "126816", "126817") and
      x.ConceptNameCodeSequence[1].CodingSchemeDesignator == "DCM") == 6
    require: >-
      all(x.PatientSupportPositionParameterOrderIndex == (1 if
      x.ConceptNameCodeSequence[1].CodeValue == "126814" else 2 if
      x.ConceptNameCodeSequence[1].CodeValue == "126812" else 3 if
      x.ConceptNameCodeSequence[1].CodeValue == "126813" else 4 if
      x.ConceptNameCodeSequence[1].CodeValue == "126815" else 5 if
      x.ConceptNameCodeSequence[1].CodeValue == "126816" else 6) for x in this)

  - id: implied-value
    message: isocentric parameters are mixed with other codes
    section: PS3.3 10.40.1.2
    note: A warning, as 10.40.1 lets a vendor define another set.
    severity: warning
    keyword: PatientSupportPositionParameterSequence
    tables: patient_support_position
    within: PatientSupportPositionDeviceParameterSequence
    when: >-
      any(x.ConceptNameCodeSequence[1].CodeValue in ("126814", "126812", "126813", "126815",
      "126816", "126817") and x.ConceptNameCodeSequence[1].CodingSchemeDesignator == "DCM" for x in
      this) and not any(x.ConceptNameCodeSequence[1].CodeValue in ("126801", "126806", "126807",
      "126808", "126802", "126803") for x in this)
    require: >-
      all(x.ConceptNameCodeSequence[1].CodeValue in ("126814", "126812", "126813", "126815",
      "126816", "126817") and x.ConceptNameCodeSequence[1].CodingSchemeDesignator == "DCM" for x in
      this if has_value(x.ConceptNameCodeSequence))

  - id: implied-count
    message: SourceAcquisitionProtocolElementNumber has more than one Value
    section: PS3.3 Table 10.41-1
    note: A warning, as the dictionary allows several and the row has no "shall".
    severity: warning
    keyword: SourceAcquisitionProtocolElementNumber
    tables: general_procedure_protocol_reference
    within: ReferencedDefinedProtocolSequence
    when: has_value(this)
    require: count(this) == 1

  - id: implied-count
    message: SourceReconstructionProtocolElementNumber has more than one Value
    section: PS3.3 Table 10.41-1
    note: A warning, as the dictionary allows several and the row has no "shall".
    severity: warning
    keyword: SourceReconstructionProtocolElementNumber
    tables: general_procedure_protocol_reference
    within: ReferencedDefinedProtocolSequence
    when: has_value(this)
    require: count(this) == 1

  - id: implied-count
    message: SourceAcquisitionProtocolElementNumber has more than one Value
    section: PS3.3 Table 10.41-1
    note: A warning, as the dictionary allows several and the row has no "shall".
    severity: warning
    keyword: SourceAcquisitionProtocolElementNumber
    tables: general_procedure_protocol_reference
    within: ReferencedPerformedProtocolSequence
    when: has_value(this)
    require: count(this) == 1

  - id: implied-count
    message: SourceReconstructionProtocolElementNumber has more than one Value
    section: PS3.3 Table 10.41-1
    note: A warning, as the dictionary allows several and the row has no "shall".
    severity: warning
    keyword: SourceReconstructionProtocolElementNumber
    tables: general_procedure_protocol_reference
    within: ReferencedPerformedProtocolSequence
    when: has_value(this)
    require: count(this) == 1

  - id: item-reference
    message: ReferencedImageEvidenceSequence does not list this instance
    section: PS3.3 Table 10.42-1
    keyword: ReferencedSOPInstanceUID
    tables: referenced_image
    iods:
      - enhanced_ct_image
      - enhanced_mr_color_image
      - enhanced_mr_image
      - enhanced_pet_image
      - legacy_converted_enhanced_ct_image
      - legacy_converted_enhanced_mr_image
      - legacy_converted_enhanced_pet_image
      - mr_spectroscopy
      - enhanced_xa_image
      - enhanced_xrf_image
      - breast_tomosynthesis_image
      - x_ray_3d_angiographic_image
      - x_ray_3d_craniofacial_image
    within: ReferencedImageSequence
    when: >-
      has_value(this) and
      has_value(top.ReferencedImageEvidenceSequence[1].ReferencedSeriesSequence[1].ReferencedSOPSequence)
      and this != top.SOPInstanceUID
    require: >-
      any(x.ReferencedSOPInstanceUID == this for t in top.ReferencedImageEvidenceSequence for s in
      t.ReferencedSeriesSequence for x in s.ReferencedSOPSequence)

  - id: item-reference
    message: SourceImageEvidenceSequence does not list this instance
    section: PS3.3 Table 10.42-1
    keyword: ReferencedSOPInstanceUID
    tables: derivation_image
    iods:
      - enhanced_ct_image
      - enhanced_mr_color_image
      - enhanced_mr_image
      - enhanced_pet_image
      - legacy_converted_enhanced_ct_image
      - legacy_converted_enhanced_mr_image
      - legacy_converted_enhanced_pet_image
      - mr_spectroscopy
      - enhanced_xa_image
      - enhanced_xrf_image
    within: [DerivationImageSequence, SourceImageSequence]
    when: >-
      has_value(this) and
      has_value(top.SourceImageEvidenceSequence[1].ReferencedSeriesSequence[1].ReferencedSOPSequence)
      and this != top.SOPInstanceUID
    require: >-
      any(x.ReferencedSOPInstanceUID == this for t in top.SourceImageEvidenceSequence for s in
      t.ReferencedSeriesSequence for x in s.ReferencedSOPSequence)

  - id: value-fixed
    message: the photo must be a VL Photographic or a Secondary Capture image
    section: PS3.3 C.2.2.1.1
    keyword: ReferencedSOPClassUID
    tables: patient
    within: [ReferencedPatientPhotoSequence, ReferencedSOPSequence]
    when: has_value(this)
    require: this in ("1.2.840.10008.5.1.4.1.1.77.1.4", "1.2.840.10008.5.1.4.1.1.7")

  - id: values-disagree
    message: a presentation state must not be in the series of the images that it refers to
    section: PS3.3 A.1.2.3
    keyword: SeriesInstanceUID
    tables: presentation_state_relationship_macro
    within: ReferencedSeriesSequence
    when: has_value(this) and has_value(item.ReferencedImageSequence)
    require: this != top.SeriesInstanceUID

  - id: values-disagree
    message: a report must not be in one series with images
    section: PS3.3 A.1.2.3
    note: The pattern fits the image storage classes.
    keyword: SeriesInstanceUID
    tables: [sr_document_general, key_object_document]
    within: [CurrentRequestedProcedureEvidenceSequence, ReferencedSeriesSequence]
    when: this == top.SeriesInstanceUID
    require: >-
      not any(matches(x.ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.(1(\.[1-3](\.1)?)?|2(\.[12])?|3\.1|4(\.[134])?|6\.[1-3]|7(\.[1-4])?|12\.[12](\.1)?|13\.1\.[1-5]|14\.[12]|20|77\.1\.([1-46-9]|[124]\.1|5\.[124-7])|128(\.1)?|130|481\.(1|23|24))")
      for x in item.ReferencedSOPSequence)

  - id: values-disagree
    message: a report must not be in one series with images
    section: PS3.3 A.1.2.3
    note: The pattern fits the image storage classes.
    keyword: SeriesInstanceUID
    tables: sr_document_general
    within: [PertinentOtherEvidenceSequence, ReferencedSeriesSequence]
    when: this == top.SeriesInstanceUID
    require: >-
      not any(matches(x.ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.(1(\.[1-3](\.1)?)?|2(\.[12])?|3\.1|4(\.[134])?|6\.[1-3]|7(\.[1-4])?|12\.[12](\.1)?|13\.1\.[1-5]|14\.[12]|20|77\.1\.([1-46-9]|[124]\.1|5\.[124-7])|128(\.1)?|130|481\.(1|23|24))")
      for x in item.ReferencedSOPSequence)
