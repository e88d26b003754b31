# IODs and modules of the second generation of RT objects (PS3.3 A.86, C.36.3 to C.36.29).
version: 1
rules:
  - id: iod-value
    message: EquipmentFrameOfReferenceUID must be 1.2.840.10008.1.4.3.1
    section: PS3.3 A.86.1.5.4.2
    keyword: EquipmentFrameOfReferenceUID
    iods: c_arm_photon_electron_radiation
    when: has_value(this)
    require: this == "1.2.840.10008.1.4.3.1"

  - id: implied-value
    message: the technique is one for another kind of device, not from CID 9511
    section: PS3.3 A.86.1.5.4.3
    note: A warning, because the group is extensible.
    severity: warning
    keyword: RTTreatmentTechniqueCodeSequence
    iods: c_arm_photon_electron_radiation
    require: >-
      not any(x.CodingSchemeDesignator == "DCM" and x.CodeValue in ("130108", "130109", "130139",
      "130140") for x in this)

  - id: iod-value
    message: EquipmentFrameOfReferenceUID must be 1.2.840.10008.1.4.3.1
    section: PS3.3 A.86.1.6.4.2
    keyword: EquipmentFrameOfReferenceUID
    iods: tomotherapeutic_radiation
    when: has_value(this)
    require: this == "1.2.840.10008.1.4.3.1"

  - id: implied-value
    message: the technique is one for another kind of device, not from CID 9512
    section: PS3.3 A.86.1.6.4.3
    note: A warning, because the group is extensible.
    severity: warning
    keyword: RTTreatmentTechniqueCodeSequence
    iods: tomotherapeutic_radiation
    require: >-
      not any(x.CodingSchemeDesignator == "DCM" and x.CodeValue in ("130102", "130103", "130104",
      "130105", "130106", "130107", "130139", "130140") for x in this)

  - id: iod-value
    message: EquipmentFrameOfReferenceUID must be 1.2.840.10008.1.4.3.2
    section: PS3.3 A.86.1.7.4.2
    keyword: EquipmentFrameOfReferenceUID
    iods: robotic_arm_radiation
    when: has_value(this)
    require: this == "1.2.840.10008.1.4.3.2"

  - id: implied-value
    message: the technique is one for another kind of device, not from CID 9523
    section: PS3.3 A.86.1.7.4.3
    note: A warning, because the group is extensible.
    severity: warning
    keyword: RTTreatmentTechniqueCodeSequence
    iods: robotic_arm_radiation
    require: >-
      not any(x.CodingSchemeDesignator == "DCM" and x.CodeValue in ("130102", "130103", "130104",
      "130105", "130106", "130107", "130108", "130109") for x in this)

  - id: iod-value
    message: EquipmentFrameOfReferenceUID must be 1.2.840.10008.1.4.3.1
    section: PS3.3 A.86.1.10.4.2
    keyword: EquipmentFrameOfReferenceUID
    iods: c_arm_photon_electron_radiation_record
    when: has_value(this)
    require: this == "1.2.840.10008.1.4.3.1"

  - id: implied-value
    message: the technique is one for another kind of device, not from CID 9511
    section: PS3.3 A.86.1.10.4.3
    note: A warning, because the group is extensible.
    severity: warning
    keyword: RTTreatmentTechniqueCodeSequence
    iods: c_arm_photon_electron_radiation_record
    require: >-
      not any(x.CodingSchemeDesignator == "DCM" and x.CodeValue in ("130108", "130109", "130139",
      "130140") for x in this)

  - id: iod-value
    message: EquipmentFrameOfReferenceUID must be 1.2.840.10008.1.4.3.1
    section: PS3.3 A.86.1.11.4.2
    keyword: EquipmentFrameOfReferenceUID
    iods: tomotherapeutic_radiation_record
    when: has_value(this)
    require: this == "1.2.840.10008.1.4.3.1"

  - id: implied-value
    message: the technique is one for another kind of device, not from CID 9512
    section: PS3.3 A.86.1.11.4.3
    note: A warning, because the group is extensible.
    severity: warning
    keyword: RTTreatmentTechniqueCodeSequence
    iods: tomotherapeutic_radiation_record
    require: >-
      not any(x.CodingSchemeDesignator == "DCM" and x.CodeValue in ("130102", "130103", "130104",
      "130105", "130106", "130107", "130139", "130140") for x in this)

  - id: iod-value
    message: EquipmentFrameOfReferenceUID must be 1.2.840.10008.1.4.3.2
    section: PS3.3 A.86.1.12.4.2
    note: The text doubles a dot in this UID. C.36.12.2.2 has it right.
    keyword: EquipmentFrameOfReferenceUID
    iods: robotic_arm_radiation_record
    when: has_value(this)
    require: this == "1.2.840.10008.1.4.3.2"

  - id: implied-value
    message: the technique is one for another kind of device, not from CID 9523
    section: PS3.3 A.86.1.12.4.3
    note: A warning, because the group is extensible.
    severity: warning
    keyword: RTTreatmentTechniqueCodeSequence
    iods: robotic_arm_radiation_record
    require: >-
      not any(x.CodingSchemeDesignator == "DCM" and x.CodeValue in ("130102", "130103", "130104",
      "130105", "130106", "130107", "130108", "130109") for x in this)

  - id: iod-value
    message: >-
      EquipmentFrameOfReferenceUID must be 1.2.840.10008.1.4.3.1, as in the referenced radiation
    section: PS3.3 A.86.1.9.4.2
    keyword: EquipmentFrameOfReferenceUID
    iods: rt_radiation_salvage_record
    when: >-
      has_value(this) and ReferencedRTInstanceSequence[1].ReferencedSOPClassUID in
      ("1.2.840.10008.5.1.4.1.1.481.13", "1.2.840.10008.5.1.4.1.1.481.14")
    require: this == "1.2.840.10008.1.4.3.1"

  - id: iod-value
    message: >-
      EquipmentFrameOfReferenceUID must be 1.2.840.10008.1.4.3.2, as in the referenced radiation
    section: PS3.3 A.86.1.9.4.2
    keyword: EquipmentFrameOfReferenceUID
    iods: rt_radiation_salvage_record
    when: >-
      has_value(this) and ReferencedRTInstanceSequence[1].ReferencedSOPClassUID ==
      "1.2.840.10008.5.1.4.1.1.481.15"
    require: this == "1.2.840.10008.1.4.3.2"

  - id: iod-value
    message: the dosimeter unit must be monitor units for the referenced radiation
    section: PS3.3 A.86.1.9.4.2
    keyword: RadiationDosimeterUnitSequence
    iods: rt_radiation_salvage_record
    when: >-
      has_value(this) and ReferencedRTInstanceSequence[1].ReferencedSOPClassUID in
      ("1.2.840.10008.5.1.4.1.1.481.13", "1.2.840.10008.5.1.4.1.1.481.15")
    require: has_code(this, "{MU}", "UCUM")

  - id: iod-value
    message: the dosimeter unit must be monitor units or seconds for the referenced radiation
    section: PS3.3 A.86.1.9.4.2
    keyword: RadiationDosimeterUnitSequence
    iods: rt_radiation_salvage_record
    when: >-
      has_value(this) and ReferencedRTInstanceSequence[1].ReferencedSOPClassUID ==
      "1.2.840.10008.5.1.4.1.1.481.14"
    require: (has_code(this, "{MU}", "UCUM") or has_code(this, "s", "UCUM"))

  - id: attribute-barred
    message: the General Image Module is not allowed in this IOD
    section: PS3.3 A.86.1.15.4.2
    keyword: PatientOrientation
    iods: enhanced_rt_image
    require: absent(top.PatientOrientation)

  - id: attribute-barred
    message: the Overlay Plane Module is not allowed in this IOD
    section: PS3.3 A.86.1.15.4.2
    keyword: OverlayData
    iods: enhanced_rt_image
    require: absent(top.OverlayData) and absent(top.OverlayRows)

  - id: attribute-barred
    message: the Modality LUT Module is not allowed in this IOD
    section: PS3.3 A.86.1.15.4.2
    keyword: RescaleIntercept
    iods: enhanced_rt_image
    require: absent(top.RescaleIntercept) and absent(top.RescaleSlope)

  - id: attribute-barred
    message: the Modality LUT Module is not allowed in this IOD
    section: PS3.3 A.86.1.15.4.2
    keyword: ModalityLUTSequence
    iods: enhanced_rt_image
    require: absent(top.ModalityLUTSequence)

  - id: attribute-barred
    message: the VOI LUT Module is not allowed in this IOD
    section: PS3.3 A.86.1.15.4.2
    keyword: WindowCenter
    iods: enhanced_rt_image
    require: absent(top.WindowCenter) and absent(top.WindowWidth)

  - id: attribute-barred
    message: the VOI LUT Module is not allowed in this IOD
    section: PS3.3 A.86.1.15.4.2
    keyword: VOILUTSequence
    iods: enhanced_rt_image
    require: absent(top.VOILUTSequence)

  - id: implied-presence
    message: attributes of the General Image Module are present, which this IOD bars
    section: PS3.3 A.86.1.15.4.2
    note: A warning, because an extension may add single attributes without their module.
    severity: warning
    keyword: ImageComments
    iods: enhanced_rt_image
    when: absent(top.PatientOrientation)
    require: >-
      absent(top.ImageComments) and absent(top.QualityControlImage) and
      absent(top.BurnedInAnnotation) and absent(top.RecognizableVisualFeatures) and
      absent(top.IconImageSequence) and absent(top.PresentationLUTShape) and
      absent(top.ImageLaterality)

  - id: attribute-barred
    message: ImagerPixelSpacing is not allowed in this IOD
    section: PS3.3 A.86.1.15.5.1
    keyword: ImagerPixelSpacing
    iods: enhanced_rt_image
    require: absent(item.ImagerPixelSpacing)

  - id: attribute-barred
    message: ImagerPixelSpacing is not allowed in this IOD
    section: PS3.3 A.86.1.15.5.1
    keyword: ImagerPixelSpacing
    tables: pixel_measures
    iods: enhanced_rt_image
    within: PixelMeasuresSequence
    require: absent(item.ImagerPixelSpacing)

  - id: attribute-barred
    message: ImagerPixelSpacing is not allowed in the functional groups of this IOD
    section: PS3.3 A.86.1.15.5.1
    keyword: ImagerPixelSpacing
    iods: enhanced_rt_image
    require: >-
      not any(present(x.ImagerPixelSpacing) or
      present(x.FramePixelDataPropertiesSequence[1].ImagerPixelSpacing) for x in
      top.SharedFunctionalGroupsSequence) and not any(present(x.ImagerPixelSpacing) or
      present(x.FramePixelDataPropertiesSequence[1].ImagerPixelSpacing) for x in
      top.PerFrameFunctionalGroupsSequence)

  - id: iod-value
    message: SamplesPerPixel must be 1
    section: PS3.3 A.86.1.15.4.3
    note: The samples-per-pixel rule has the other interpretations.
    keyword: SamplesPerPixel
    iods: enhanced_rt_image
    when: >-
      has_value(this) and not PhotometricInterpretation in ("MONOCHROME1", "MONOCHROME2", "PALETTE
      COLOR")
    require: this == 1

  - id: iod-value
    message: PhotometricInterpretation must be MONOCHROME2
    section: PS3.3 A.86.1.15.4.3
    keyword: PhotometricInterpretation
    iods: enhanced_rt_image
    when: has_value(this)
    require: this == "MONOCHROME2"

  - id: iod-value
    message: BitsAllocated must be 8 or 16
    section: PS3.3 A.86.1.15.4.3
    keyword: BitsAllocated
    iods: enhanced_rt_image
    when: has_value(this)
    require: this in (8, 16)

  - id: iod-value
    message: BitsStored must equal BitsAllocated
    section: PS3.3 A.86.1.15.4.3
    keyword: BitsStored
    iods: enhanced_rt_image
    when: this <= BitsAllocated
    require: this == BitsAllocated

  - id: iod-value
    message: PixelRepresentation must be 0
    section: PS3.3 A.86.1.15.4.3
    keyword: PixelRepresentation
    iods: enhanced_rt_image
    when: has_value(this)
    require: this == 0

  - id: attribute-barred
    message: the General Image Module is not allowed in this IOD
    section: PS3.3 A.86.1.16.4.2
    keyword: PatientOrientation
    iods: enhanced_continuous_rt_image
    require: absent(top.PatientOrientation)

  - id: attribute-barred
    message: the Overlay Plane Module is not allowed in this IOD
    section: PS3.3 A.86.1.16.4.2
    keyword: OverlayData
    iods: enhanced_continuous_rt_image
    require: absent(top.OverlayData) and absent(top.OverlayRows)

  - id: attribute-barred
    message: the Modality LUT Module is not allowed in this IOD
    section: PS3.3 A.86.1.16.4.2
    keyword: RescaleIntercept
    iods: enhanced_continuous_rt_image
    require: absent(top.RescaleIntercept) and absent(top.RescaleSlope)

  - id: attribute-barred
    message: the Modality LUT Module is not allowed in this IOD
    section: PS3.3 A.86.1.16.4.2
    keyword: ModalityLUTSequence
    iods: enhanced_continuous_rt_image
    require: absent(top.ModalityLUTSequence)

  - id: attribute-barred
    message: the VOI LUT Module is not allowed in this IOD
    section: PS3.3 A.86.1.16.4.2
    keyword: WindowCenter
    iods: enhanced_continuous_rt_image
    require: absent(top.WindowCenter) and absent(top.WindowWidth)

  - id: attribute-barred
    message: the VOI LUT Module is not allowed in this IOD
    section: PS3.3 A.86.1.16.4.2
    keyword: VOILUTSequence
    iods: enhanced_continuous_rt_image
    require: absent(top.VOILUTSequence)

  - id: attribute-barred
    message: the Multi-frame Dimension Module is not allowed in this IOD
    section: PS3.3 A.86.1.16.4.2
    keyword: DimensionOrganizationSequence
    iods: enhanced_continuous_rt_image
    require: absent(top.DimensionOrganizationSequence) and absent(top.DimensionIndexSequence)

  - id: implied-presence
    message: attributes of the General Image Module are present, which this IOD bars
    section: PS3.3 A.86.1.16.4.2
    note: A warning, because an extension may add single attributes without their module.
    severity: warning
    keyword: ImageComments
    iods: enhanced_continuous_rt_image
    when: absent(top.PatientOrientation)
    require: >-
      absent(top.ImageComments) and absent(top.QualityControlImage) and
      absent(top.BurnedInAnnotation) and absent(top.RecognizableVisualFeatures) and
      absent(top.IconImageSequence) and absent(top.PresentationLUTShape) and
      absent(top.ImageLaterality)

  - id: attribute-barred
    message: ImagerPixelSpacing is not allowed in this IOD
    section: PS3.3 A.86.1.16.5.1
    keyword: ImagerPixelSpacing
    iods: enhanced_continuous_rt_image
    require: absent(item.ImagerPixelSpacing)

  - id: attribute-barred
    message: ImagerPixelSpacing is not allowed in this IOD
    section: PS3.3 A.86.1.16.5.1
    keyword: ImagerPixelSpacing
    tables: pixel_measures
    iods: enhanced_continuous_rt_image
    within: PixelMeasuresSequence
    require: absent(item.ImagerPixelSpacing)

  - id: attribute-barred
    message: ImagerPixelSpacing is not allowed in the functional groups of this IOD
    section: PS3.3 A.86.1.16.5.1
    keyword: ImagerPixelSpacing
    iods: enhanced_continuous_rt_image
    require: >-
      not any(present(x.ImagerPixelSpacing) or
      present(x.FramePixelDataPropertiesSequence[1].ImagerPixelSpacing) for x in
      top.SharedFunctionalGroupsSequence) and not any(present(x.ImagerPixelSpacing) or
      present(x.FramePixelDataPropertiesSequence[1].ImagerPixelSpacing) for x in
      top.SelectedFrameFunctionalGroupsSequence)

  - id: iod-value
    message: SamplesPerPixel must be 1
    section: PS3.3 A.86.1.16.4.3
    note: The samples-per-pixel rule has the other interpretations.
    keyword: SamplesPerPixel
    iods: enhanced_continuous_rt_image
    when: >-
      has_value(this) and not PhotometricInterpretation in ("MONOCHROME1", "MONOCHROME2", "PALETTE
      COLOR")
    require: this == 1

  - id: iod-value
    message: PhotometricInterpretation must be MONOCHROME2
    section: PS3.3 A.86.1.16.4.3
    keyword: PhotometricInterpretation
    iods: enhanced_continuous_rt_image
    when: has_value(this)
    require: this == "MONOCHROME2"

  - id: iod-value
    message: BitsAllocated must be 8 or 16
    section: PS3.3 A.86.1.16.4.3
    keyword: BitsAllocated
    iods: enhanced_continuous_rt_image
    when: has_value(this)
    require: this in (8, 16)

  - id: iod-value
    message: BitsStored must equal BitsAllocated
    section: PS3.3 A.86.1.16.4.3
    keyword: BitsStored
    iods: enhanced_continuous_rt_image
    when: this <= BitsAllocated
    require: this == BitsAllocated

  - id: iod-value
    message: PixelRepresentation must be 0
    section: PS3.3 A.86.1.16.4.3
    keyword: PixelRepresentation
    iods: enhanced_continuous_rt_image
    when: has_value(this)
    require: this == 0

  - id: value-fixed
    message: ObserverType must be PSN
    section: PS3.3 Table C.36.4-1
    keyword: ObserverType
    tables: radiotherapy_common_instance
    within: AuthorIdentificationSequence
    when: has_value(this)
    require: this == "PSN"

  - id: value-fixed
    message: ObserverType must be PSN
    section: PS3.3 Table C.36.22-1
    keyword: ObserverType
    tables: rt_radiation_record_common
    within: [TreatmentToleranceViolationSequence, OverrideSequence, OperatorIdentificationSequence]
    when: has_value(this)
    require: this == "PSN"

  - id: item-reference
    message: no item of RTPhysicianIntentSequence has this RTPhysicianIntentIndex
    section: PS3.3 Table C.36.6-1
    keyword: ReferencedRTPhysicianIntentIndex
    tables: rt_enhanced_prescription
    within: RTPrescriptionSequence
    when: has_value(this) and has_value(top.RTPhysicianIntentSequence)
    require: any(x.RTPhysicianIntentIndex == this for x in top.RTPhysicianIntentSequence)

  - id: item-reference
    message: no item of RTPrescriptionSequence has this RTPrescriptionIndex
    section: PS3.3 Table C.36.6-1
    keyword: ReferencedParentRTPrescriptionIndex
    tables: rt_enhanced_prescription
    within: RTPrescriptionSequence
    when: has_value(this)
    require: any(x.RTPrescriptionIndex == this for x in top.RTPrescriptionSequence)

  - id: item-reference
    message: the parent prescription must refer to an intent, not to a further parent
    section: PS3.3 Table C.36.6-1
    keyword: ReferencedParentRTPrescriptionIndex
    tables: rt_enhanced_prescription
    within: RTPrescriptionSequence
    when: any(x.RTPrescriptionIndex == this for x in top.RTPrescriptionSequence)
    require: >-
      any(x.RTPrescriptionIndex == this and present(x.ReferencedRTPhysicianIntentIndex) for x in
      top.RTPrescriptionSequence)

  - id: item-reference
    message: no item of DosimetricObjectiveSequence has this DosimetricObjectiveUID
    section: PS3.3 Table C.36.6-1
    keyword: ReferencedDosimetricObjectiveUID
    tables: rt_enhanced_prescription
    within: [RTPrescriptionSequence, ReferencedDosimetricObjectivesSequence]
    when: has_value(this) and has_value(top.DosimetricObjectiveSequence)
    require: any(x.DosimetricObjectiveUID == this for x in top.DosimetricObjectiveSequence)

  - id: item-reference
    message: no prescription refers to this objective
    section: PS3.3 Table C.36.6-1
    keyword: DosimetricObjectiveUID
    tables: rt_enhanced_prescription
    within: DosimetricObjectiveSequence
    when: >-
      has_value(this) and any(has_value(p.ReferencedDosimetricObjectivesSequence) for p in
      top.RTPrescriptionSequence) and all(any(o.DosimetricObjectiveUID ==
      r.ReferencedDosimetricObjectiveUID for o in top.DosimetricObjectiveSequence) for p in
      top.RTPrescriptionSequence for r in p.ReferencedDosimetricObjectivesSequence)
    require: >-
      any(x.ReferencedDosimetricObjectiveUID == this for p in top.RTPrescriptionSequence for x in
      p.ReferencedDosimetricObjectivesSequence)

  - id: item-key-repeated
    message: two items have the same DosimetricObjectiveUID
    section: PS3.3 C.36.2.1.4.1.1
    keyword: DosimetricObjectiveSequence
    tables: rt_enhanced_prescription
    require: unique(x.DosimetricObjectiveUID for x in this)

  - id: item-key-repeated
    message: two items have the same ConceptualVolumeUID
    section: PS3.3 Table C.36.6-1
    keyword: RTAnatomicPrescriptionSequence
    tables: rt_enhanced_prescription
    within: RTPrescriptionSequence
    require: unique(v.ConceptualVolumeUID for x in this for v in x.ConceptualVolumeSequence)

  - id: item-reference
    message: no item of RTAnatomicPrescriptionSequence has this ConceptualVolumeUID
    section: PS3.3 Table C.36.6-1
    keyword: ReferencedConceptualVolumeUID
    tables: rt_enhanced_prescription
    within: DosimetricObjectiveSequence
    when: >-
      has_value(this) and has_value(top.RTPrescriptionSequence) and
      all(has_value(p.RTAnatomicPrescriptionSequence) and all(has_value(a.ConceptualVolumeSequence)
      for a in p.RTAnatomicPrescriptionSequence) for p in top.RTPrescriptionSequence)
    require: >-
      any(v.ConceptualVolumeUID == this for p in top.RTPrescriptionSequence for x in
      p.RTAnatomicPrescriptionSequence for v in x.ConceptualVolumeSequence)

  - id: item-reference
    message: no item of IntendedRTTreatmentPhaseSequence has this RTTreatmentPhaseIndex
    section: PS3.3 Table C.36.6-1
    keyword: ReferencedRTTreatmentPhaseIndex
    tables: rt_enhanced_prescription
    within: [RTPrescriptionSequence, ReferencedRTTreatmentPhaseSequence]
    when: has_value(this) and has_value(top.IntendedRTTreatmentPhaseSequence)
    require: any(x.RTTreatmentPhaseIndex == this for x in top.IntendedRTTreatmentPhaseSequence)

  - id: item-reference
    message: no item of RTPrescriptionSequence has this RTPrescriptionIndex
    section: PS3.3 Table C.36.6-1
    keyword: ReferencedRTPrescriptionIndex
    tables: rt_enhanced_prescription
    within: [RTPrescriptionSequence, FractionBasedRelationshipSequence]
    when: has_value(this)
    require: any(x.RTPrescriptionIndex == this for x in top.RTPrescriptionSequence)

  - id: implied-reference
    message: the prescription is related to itself
    section: PS3.3 Table C.36.6-1
    severity: warning
    keyword: ReferencedRTPrescriptionIndex
    tables: rt_enhanced_prescription
    within: [RTPrescriptionSequence, FractionBasedRelationshipSequence]
    require: this != parent.RTPrescriptionIndex

  - id: value-range
    message: NumberOfIntervalFractions may not be negative when the anchor is START
    section: PS3.3 Table C.36.6-1
    keyword: NumberOfIntervalFractions
    tables: rt_enhanced_prescription
    within: [RTPrescriptionSequence, FractionBasedRelationshipSequence]
    when: FractionBasedRelationshipIntervalAnchor == "START"
    require: not this < 0

  - id: value-range
    message: NumberOfIntervalFractions may not be positive when the anchor is END
    section: PS3.3 Table C.36.6-1
    keyword: NumberOfIntervalFractions
    tables: rt_enhanced_prescription
    within: [RTPrescriptionSequence, FractionBasedRelationshipSequence]
    when: FractionBasedRelationshipIntervalAnchor == "END"
    require: not this > 0

  - id: attribute-barred
    message: TeletherapyRadiationType is allowed only when RadiotherapyTreatmentType is TELETHERAPY
    section: PS3.3 Table C.36.6-1
    keyword: TeletherapyRadiationType
    tables: rt_enhanced_prescription
    within: RTPrescriptionSequence
    when: present(this)
    require: RadiotherapyTreatmentType == "TELETHERAPY"

  - id: attribute-barred
    message: BrachytherapySourceType is allowed only when RadiotherapyTreatmentType is BRACHYTHERAPY
    section: PS3.3 Table C.36.6-1
    keyword: BrachytherapySourceType
    tables: rt_enhanced_prescription
    within: RTPrescriptionSequence
    when: present(this)
    require: RadiotherapyTreatmentType == "BRACHYTHERAPY"

  - id: implied-value
    message: the type is from CID 9534, which goes with the category (130041, DCM)
    section: PS3.3 C.36.6.1.1
    note: A warning, because the groups are extensible.
    severity: warning
    keyword: TherapeuticRoleTypeCodeSequence
    tables: rt_enhanced_prescription
    within: [RTPrescriptionSequence, RTAnatomicPrescriptionSequence]
    when: >-
      (has_code(TherapeuticRoleCategoryCodeSequence, "130042", "DCM") or
      has_code(TherapeuticRoleCategoryCodeSequence, "130746", "DCM"))
    require: >-
      not ((TherapeuticRoleTypeCodeSequence[1].CodingSchemeDesignator == "DCM" and
      TherapeuticRoleTypeCodeSequence[1].CodeValue in ("130049", "130050", "130051", "130052",
      "130053", "130054", "130056", "130059", "130055", "130063", "130064")) or
      (TherapeuticRoleTypeCodeSequence[1].CodingSchemeDesignator == "SCT" and
      TherapeuticRoleTypeCodeSequence[1].CodeValue in ("228792002", "228791009", "228793007",
      "228790005")))

  - id: implied-value
    message: the type is from CID 9535, which goes with the category (130042, DCM)
    section: PS3.3 C.36.6.1.1
    note: A warning, because the groups are extensible.
    severity: warning
    keyword: TherapeuticRoleTypeCodeSequence
    tables: rt_enhanced_prescription
    within: [RTPrescriptionSequence, RTAnatomicPrescriptionSequence]
    when: >-
      (has_code(TherapeuticRoleCategoryCodeSequence, "130041", "DCM") or
      has_code(TherapeuticRoleCategoryCodeSequence, "130746", "DCM"))
    require: >-
      not ((TherapeuticRoleTypeCodeSequence[1].CodingSchemeDesignator == "DCM" and
      TherapeuticRoleTypeCodeSequence[1].CodeValue in ("130057", "130058", "130060", "130061",
      "130062", "130065", "130066")))

  - id: implied-value
    message: the type is from CID 9581, which goes with the category (130746, DCM)
    section: PS3.3 C.36.6.1.1
    note: A warning, because the groups are extensible.
    severity: warning
    keyword: TherapeuticRoleTypeCodeSequence
    tables: rt_enhanced_prescription
    within: [RTPrescriptionSequence, RTAnatomicPrescriptionSequence]
    when: >-
      (has_code(TherapeuticRoleCategoryCodeSequence, "130041", "DCM") or
      has_code(TherapeuticRoleCategoryCodeSequence, "130042", "DCM"))
    require: not (has_code(TherapeuticRoleTypeCodeSequence, "112171", "DCM"))

  - id: implied-value
    message: the phase starts before one with a lower index
    section: PS3.3 Table C.36.7-1
    note: A warning, because C.36.2.1.3.1 lets a phase start before its basis starts.
    severity: warning
    keyword: IntendedPhaseStartDate
    tables: rt_treatment_phase_intent
    within: IntendedRTTreatmentPhaseSequence
    require: >-
      latest(this) >= earliest(previous.IntendedPhaseStartDate) and
      (has_value(previous.IntendedPhaseStartDate) or latest(this) >=
      earliest(first.IntendedPhaseStartDate))

  - id: item-number
    message: RTTreatmentPhaseIndex must count up from 1
    section: PS3.3 Table C.36.7-1
    keyword: RTTreatmentPhaseIndex
    tables: rt_treatment_phase_intent
    within: IntendedRTTreatmentPhaseSequence
    when: has_value(this)
    require: this == item_number()

  - id: item-reference
    message: no item of SegmentReferenceSequence has this SegmentReferenceIndex
    section: PS3.3 Table C.36.8-1
    keyword: ReferencedSegmentReferenceIndex
    tables: rt_segment_annotation
    within: RTSegmentAnnotationSequence
    when: has_value(this) and has_value(top.SegmentReferenceSequence)
    require: any(x.SegmentReferenceIndex == this for x in top.SegmentReferenceSequence)

  - id: implied-value
    message: the type is from CID 9534, which goes with the category (130041, DCM)
    section: PS3.3 C.36.8.1.1
    note: A warning, because the groups are extensible.
    severity: warning
    keyword: SegmentAnnotationTypeCodeSequence
    tables: rt_segment_annotation
    within: RTSegmentAnnotationSequence
    when: >-
      (SegmentAnnotationCategoryCodeSequence[1].CodingSchemeDesignator == "DCM" and
      SegmentAnnotationCategoryCodeSequence[1].CodeValue in ("130042", "130043", "130045", "130046",
      "130047"))
    require: >-
      not ((SegmentAnnotationTypeCodeSequence[1].CodingSchemeDesignator == "DCM" and
      SegmentAnnotationTypeCodeSequence[1].CodeValue in ("130049", "130050", "130051", "130052",
      "130053", "130054", "130056", "130059", "130055", "130063", "130064")) or
      (SegmentAnnotationTypeCodeSequence[1].CodingSchemeDesignator == "SCT" and
      SegmentAnnotationTypeCodeSequence[1].CodeValue in ("228792002", "228791009", "228793007",
      "228790005")))

  - id: implied-value
    message: the type is from CID 9535, which goes with the category (130042, DCM)
    section: PS3.3 C.36.8.1.1
    note: A warning, because the groups are extensible.
    severity: warning
    keyword: SegmentAnnotationTypeCodeSequence
    tables: rt_segment_annotation
    within: RTSegmentAnnotationSequence
    when: >-
      (SegmentAnnotationCategoryCodeSequence[1].CodingSchemeDesignator == "DCM" and
      SegmentAnnotationCategoryCodeSequence[1].CodeValue in ("130041", "130043", "130045", "130046",
      "130047"))
    require: >-
      not ((SegmentAnnotationTypeCodeSequence[1].CodingSchemeDesignator == "DCM" and
      SegmentAnnotationTypeCodeSequence[1].CodeValue in ("130057", "130058", "130060", "130061",
      "130062", "130065", "130066")))

  - id: implied-value
    message: the type is from CID 9504, which goes with the category (130043, DCM)
    section: PS3.3 C.36.8.1.1
    note: A warning, because the groups are extensible.
    severity: warning
    keyword: SegmentAnnotationTypeCodeSequence
    tables: rt_segment_annotation
    within: RTSegmentAnnotationSequence
    when: >-
      (SegmentAnnotationCategoryCodeSequence[1].CodingSchemeDesignator == "DCM" and
      SegmentAnnotationCategoryCodeSequence[1].CodeValue in ("130041", "130042", "130045", "130046",
      "130047"))
    require: >-
      not ((SegmentAnnotationTypeCodeSequence[1].CodingSchemeDesignator == "DCM" and
      SegmentAnnotationTypeCodeSequence[1].CodeValue in ("130069", "130070", "130071", "130072",
      "130073")))

  - id: implied-value
    message: the type is from CID 9506, which goes with the category (130045, DCM)
    section: PS3.3 C.36.8.1.1
    note: A warning, because the groups are extensible.
    severity: warning
    keyword: SegmentAnnotationTypeCodeSequence
    tables: rt_segment_annotation
    within: RTSegmentAnnotationSequence
    when: >-
      (SegmentAnnotationCategoryCodeSequence[1].CodingSchemeDesignator == "DCM" and
      SegmentAnnotationCategoryCodeSequence[1].CodeValue in ("130041", "130042", "130043", "130046",
      "130047"))
    require: >-
      not ((SegmentAnnotationTypeCodeSequence[1].CodingSchemeDesignator == "DCM" and
      SegmentAnnotationTypeCodeSequence[1].CodeValue in ("130078", "130079", "130080")))

  - id: implied-value
    message: the type is from CID 9508, which goes with the category (130046, DCM)
    section: PS3.3 C.36.8.1.1
    note: A warning, because the groups are extensible.
    severity: warning
    keyword: SegmentAnnotationTypeCodeSequence
    tables: rt_segment_annotation
    within: RTSegmentAnnotationSequence
    when: >-
      (SegmentAnnotationCategoryCodeSequence[1].CodingSchemeDesignator == "DCM" and
      SegmentAnnotationCategoryCodeSequence[1].CodeValue in ("130041", "130042", "130043", "130045",
      "130047"))
    require: >-
      not ((has_code(SegmentAnnotationTypeCodeSequence, "130048", "DCM") or
      has_code(SegmentAnnotationTypeCodeSequence, "130081", "DCM")))

  - id: implied-value
    message: the type is from CID 9507, which goes with the category (130047, DCM)
    section: PS3.3 C.36.8.1.1
    note: A warning, because the groups are extensible.
    severity: warning
    keyword: SegmentAnnotationTypeCodeSequence
    tables: rt_segment_annotation
    within: RTSegmentAnnotationSequence
    when: >-
      (SegmentAnnotationCategoryCodeSequence[1].CodingSchemeDesignator == "DCM" and
      SegmentAnnotationCategoryCodeSequence[1].CodeValue in ("130041", "130042", "130043", "130045",
      "130046"))
    require: >-
      not ((has_code(SegmentAnnotationTypeCodeSequence, "130067", "DCM") or
      has_code(SegmentAnnotationTypeCodeSequence, "130068", "DCM")))

  - id: value-range
    message: RecommendedPresentationOpacity must be from 0 to 1
    section: PS3.3 C.27.1.1.3
    keyword: RecommendedPresentationOpacity
    tables: rt_segment_annotation
    within: RTSegmentAnnotationSequence
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-count
    message: ReferencedSegmentNumber must name one segment
    section: PS3.3 Table C.36.9-1
    note: The row says item where it means Value. Its sequence names one specific segment.
    keyword: ReferencedSegmentNumber
    tables: segment_reference
    within: [SegmentReferenceSequence, DirectSegmentReferenceSequence]
    when: has_value(this)
    require: count(this) == 1

  - id: value-fixed
    message: a segment must be in a segmentation, fiducials, a structure set or a surface scan
    section: PS3.3 C.36.9.1.1
    keyword: ReferencedSOPClassUID
    tables: segment_reference
    within: [SegmentReferenceSequence, DirectSegmentReferenceSequence, ReferencedSOPSequence]
    when: has_value(this)
    require: >-
      this in ("1.2.840.10008.5.1.4.1.1.66.2", "1.2.840.10008.5.1.4.1.1.66.4",
      "1.2.840.10008.5.1.4.1.1.66.5", "1.2.840.10008.5.1.4.1.1.68.1",
      "1.2.840.10008.5.1.4.1.1.68.2", "1.2.840.10008.5.1.4.1.1.481.3")

  - id: value-fixed
    message: ConceptualVolumeCombinationFlag must be YES
    section: PS3.3 C.36.9.1.2
    keyword: ConceptualVolumeCombinationFlag
    tables: segment_reference
    within: [SegmentReferenceSequence, CombinationSegmentReferenceSequence]
    when: has_value(this)
    require: this == "YES"

  - id: value-fixed
    message: ConceptualVolumeSegmentationDefinedFlag must be NO
    section: PS3.3 C.36.9.1.2
    keyword: ConceptualVolumeSegmentationDefinedFlag
    tables: segment_reference
    within: [SegmentReferenceSequence, CombinationSegmentReferenceSequence]
    when: has_value(this)
    require: this == "NO"

  - id: item-reference
    message: no item of SegmentReferenceSequence defines this volume
    section: PS3.3 C.36.9.1.2
    keyword: ConstituentConceptualVolumeUID
    tables: segment_reference
    within:
      - SegmentReferenceSequence
      - CombinationSegmentReferenceSequence
      - ConceptualVolumeConstituentSequence
    when: has_value(this)
    require: >-
      any(v.ConceptualVolumeUID == this for x in top.SegmentReferenceSequence for v in
      x.DirectSegmentReferenceSequence) or any(v.ConceptualVolumeUID == this for x in
      top.SegmentReferenceSequence for v in x.CombinationSegmentReferenceSequence)

  - id: implied-reference
    message: the constituent is a combination, not a direct segment
    section: PS3.3 C.36.9.1.2
    note: A warning, because the list earlier in the section allows a nested combination.
    severity: warning
    keyword: ConstituentConceptualVolumeUID
    tables: segment_reference
    within:
      - SegmentReferenceSequence
      - CombinationSegmentReferenceSequence
      - ConceptualVolumeConstituentSequence
    when: >-
      any(v.ConceptualVolumeUID == this for x in top.SegmentReferenceSequence for v in
      x.CombinationSegmentReferenceSequence)
    require: >-
      any(v.ConceptualVolumeUID == this for x in top.SegmentReferenceSequence for v in
      x.DirectSegmentReferenceSequence)

  - id: item-key-repeated
    message: two items have the same ConceptualVolumeUID
    section: PS3.3 C.36.9.1.3
    keyword: SegmentReferenceSequence
    tables: segment_reference
    require: >-
      unique(v.ConceptualVolumeUID for x in this for v in x.DirectSegmentReferenceSequence) and
      unique(v.ConceptualVolumeUID for x in this for v in x.CombinationSegmentReferenceSequence)

  - id: item-key-repeated
    message: a direct segment has the same ConceptualVolumeUID
    section: PS3.3 C.36.9.1.3
    keyword: ConceptualVolumeUID
    tables: segment_reference
    within: [SegmentReferenceSequence, CombinationSegmentReferenceSequence]
    when: has_value(this)
    require: >-
      not any(v.ConceptualVolumeUID == this for x in top.SegmentReferenceSequence for v in
      x.DirectSegmentReferenceSequence)

  - id: item-key-repeated
    message: an instance is referenced more than once
    section: PS3.3 Table C.36.10-1
    keyword: TreatmentPositionGroupSequence
    tables: rt_radiation_set
    require: >-
      unique(r.ReferencedSOPInstanceUID for x in this for r in x.ReferencedRTRadiationSequence)

  - id: item-reference
    message: no item of RTRadiationSequence has this ReferencedSOPInstanceUID
    section: PS3.3 Table C.36.10-1
    keyword: ReferencedSOPInstanceUID
    tables: rt_radiation_set
    within: [TreatmentPositionGroupSequence, ReferencedRTRadiationSequence]
    when: has_value(this) and has_value(top.RTRadiationSequence)
    require: any(x.ReferencedSOPInstanceUID == this for x in top.RTRadiationSequence)

  - id: implied-reference
    message: the radiation is in none of the position groups
    section: PS3.3 Table C.36.10-1
    note: A warning, because the text may speak only of the radiations that the groups name.
    severity: warning
    keyword: ReferencedSOPInstanceUID
    tables: rt_radiation_set
    within: RTRadiationSequence
    when: >-
      has_value(this) and has_value(top.TreatmentPositionGroupSequence) and
      all(has_value(g.ReferencedRTRadiationSequence) and any(o.ReferencedSOPInstanceUID ==
      g.ReferencedRTRadiationSequence[1].ReferencedSOPInstanceUID for o in top.RTRadiationSequence)
      for g in top.TreatmentPositionGroupSequence)
    require: >-
      any(r.ReferencedSOPInstanceUID == this for x in top.TreatmentPositionGroupSequence for r in
      x.ReferencedRTRadiationSequence)

  - id: item-key-repeated
    message: two items have the same TreatmentPositionGroupUID
    section: PS3.3 Table C.36.10-1
    keyword: TreatmentPositionGroupSequence
    tables: rt_radiation_set
    require: unique(x.TreatmentPositionGroupUID for x in this)

  - id: value-fixed
    message: ReferencedSOPClassUID must be 1.2.840.10008.5.1.4.1.1.481.5
    section: PS3.3 Table C.36.10-1
    keyword: ReferencedSOPClassUID
    tables: rt_radiation_set
    within: DefinitionSourceSequence
    when: has_value(this)
    require: this == "1.2.840.10008.5.1.4.1.1.481.5"

  - id: value-fixed
    message: the reference must be to an RT Radiation
    section: PS3.3 C.36.10.1.2
    note: Private classes pass, and so do RT classes newer than this edition.
    keyword: ReferencedSOPClassUID
    tables: rt_radiation_set
    within: RTRadiationSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.481\.(13|14|15|2[6-9]|[3-9][0-9])")

  - id: value-fixed
    message: the reference must be to an RT Radiation
    section: PS3.3 Table C.36.22-1
    note: Private classes pass, and so do RT classes newer than this edition.
    keyword: ReferencedSOPClassUID
    tables: rt_radiation_record_common
    within: ReferencedRTInstanceSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.481\.(13|14|15|2[6-9]|[3-9][0-9])")

  - id: value-fixed
    message: the reference must be to an RT Radiation Record
    section: PS3.3 C.36.20.1.1
    note: Private classes pass, and so do RT classes newer than this edition.
    keyword: ReferencedSOPClassUID
    tables: rt_radiation_record_set
    within: ReferencedRTRadiationRecordSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.481\.(17|18|19|20|2[6-9]|[3-9][0-9])")

  - id: value-fixed
    message: the reference must be to an RT Radiation
    section: PS3.3 Table C.36.24-1
    note: Private classes pass, and so do RT classes newer than this edition.
    keyword: ReferencedSOPClassUID
    tables: rt_radiation_set_delivery_instruction
    within: [RTRadiationTaskSequence, ReferencedRTRadiationSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.481\.(13|14|15|2[6-9]|[3-9][0-9])")

  - id: value-fixed
    message: the reference must be to an RT Radiation
    section: PS3.3 Table C.36.24-1
    note: Private classes pass, and so do RT classes newer than this edition.
    keyword: ReferencedSOPClassUID
    tables: rt_radiation_set_delivery_instruction
    within: [OmittedRadiationSequence, ReferencedRTRadiationSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.481\.(13|14|15|2[6-9]|[3-9][0-9])")

  - id: implied-value
    message: the reference should be to an RT Physician Intent
    section: PS3.3 Table C.36.10-1
    severity: warning
    keyword: ReferencedSOPClassUID
    tables: rt_radiation_set
    within: ReferencedRTPhysicianIntentSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.10"

  - id: implied-value
    message: the reference should be to an RT Physician Intent
    section: PS3.3 Table C.36.5-1
    severity: warning
    keyword: ReferencedSOPClassUID
    tables: rt_physician_intent
    within: [RTPhysicianIntentSequence, RTPhysicianIntentPredecessorSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.10"

  - id: implied-value
    message: the reference should be to an RT Radiation Set
    section: PS3.3 Table C.36.20-1
    severity: warning
    keyword: ReferencedSOPClassUID
    tables: rt_radiation_record_set
    within: ReferencedRTRadiationSetSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.12"

  - id: implied-value
    message: the reference should be to an RT Radiation Set
    section: PS3.3 Table C.36.24-1
    severity: warning
    keyword: ReferencedSOPClassUID
    tables: rt_radiation_set_delivery_instruction
    within: ReferencedRTRadiationSetSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.12"

  - id: implied-value
    message: the reference should be to an RT Treatment Preparation
    section: PS3.3 Table C.36.24-1
    severity: warning
    keyword: ReferencedSOPClassUID
    tables: rt_radiation_set_delivery_instruction
    within: [RTRadiationTaskSequence, ReferencedRTTreatmentPreparationSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.22"

  - id: item-key-repeated
    message: two items have the same ConceptualVolumeUID
    section: PS3.3 Table C.36.11-1
    keyword: RadiationDoseIdentificationSequence
    tables: rt_dose_contribution
    require: unique(v.ConceptualVolumeUID for x in this for v in x.ConceptualVolumeSequence)

  - id: item-key-repeated
    message: an instance is referenced more than once
    section: PS3.3 Table C.36.11-1
    keyword: RadiationDoseSequence
    tables: rt_dose_contribution
    require: >-
      unique(r.ReferencedSOPInstanceUID for x in this for r in x.ReferencedRTRadiationSequence)

  - id: item-reference
    message: no item of RadiationDoseSequence refers to this instance
    section: PS3.3 Table C.36.11-1
    keyword: ReferencedSOPInstanceUID
    tables: rt_radiation_set
    within: RTRadiationSequence
    when: >-
      has_value(this) and has_value(top.RadiationDoseSequence) and
      all(any(o.ReferencedSOPInstanceUID ==
      d.ReferencedRTRadiationSequence[1].ReferencedSOPInstanceUID for o in top.RTRadiationSequence)
      and has_value(d.ReferencedRTRadiationSequence) for d in top.RadiationDoseSequence)
    require: >-
      any(r.ReferencedSOPInstanceUID == this for x in top.RadiationDoseSequence for r in
      x.ReferencedRTRadiationSequence)

  - id: item-reference
    message: no item of RTRadiationSequence has this ReferencedSOPInstanceUID
    section: PS3.3 Table C.36.11-1
    keyword: ReferencedSOPInstanceUID
    tables: rt_dose_contribution
    within: [RadiationDoseSequence, ReferencedRTRadiationSequence]
    when: has_value(this) and has_value(top.RTRadiationSequence)
    require: any(x.ReferencedSOPInstanceUID == this for x in top.RTRadiationSequence)

  - id: item-reference
    message: >-
      no item of RadiationDoseIdentificationSequence has this RadiationDoseIdentificationIndex
    section: PS3.3 Table C.36.11-1
    keyword: ReferencedRadiationDoseIdentificationIndex
    tables: rt_dose_contribution
    within: [RadiationDoseSequence, RadiationDoseValuesParametersSequence]
    when: has_value(this) and has_value(top.RadiationDoseIdentificationSequence)
    require: >-
      any(x.RadiationDoseIdentificationIndex == this for x in
      top.RadiationDoseIdentificationSequence)

  - id: implied-value
    message: two items have the same ReferencedRadiationDoseIdentificationIndex
    section: PS3.3 Table C.36.11-1
    severity: warning
    keyword: RadiationDoseValuesParametersSequence
    tables: rt_dose_contribution
    within: RadiationDoseSequence
    require: unique(x.ReferencedRadiationDoseIdentificationIndex for x in this)

  - id: item-key-repeated
    message: an instance is referenced more than once
    section: PS3.3 Table C.36.21-1
    keyword: RadiationDoseSequence
    tables: rt_dose_contribution_record
    require: >-
      unique(r.ReferencedSOPInstanceUID for x in this for r in
      x.ReferencedRTRadiationRecordSequence)

  - id: item-reference
    message: no item of RadiationDoseSequence refers to this instance
    section: PS3.3 Table C.36.21-1
    keyword: ReferencedSOPInstanceUID
    tables: rt_radiation_record_set
    within: ReferencedRTRadiationRecordSequence
    when: >-
      has_value(this) and has_value(top.RadiationDoseSequence) and
      all(any(o.ReferencedSOPInstanceUID ==
      d.ReferencedRTRadiationRecordSequence[1].ReferencedSOPInstanceUID for o in
      top.ReferencedRTRadiationRecordSequence) and has_value(d.ReferencedRTRadiationRecordSequence)
      for d in top.RadiationDoseSequence)
    require: >-
      any(r.ReferencedSOPInstanceUID == this for x in top.RadiationDoseSequence for r in
      x.ReferencedRTRadiationRecordSequence)

  - id: item-reference
    message: no item of ReferencedRTRadiationRecordSequence has this ReferencedSOPInstanceUID
    section: PS3.3 Table C.36.21-1
    keyword: ReferencedSOPInstanceUID
    tables: rt_dose_contribution_record
    within: [RadiationDoseSequence, ReferencedRTRadiationRecordSequence]
    when: has_value(this) and has_value(top.ReferencedRTRadiationRecordSequence)
    require: >-
      any(x.ReferencedSOPInstanceUID == this for x in top.ReferencedRTRadiationRecordSequence)

  - id: item-reference
    message: >-
      no item of RadiationDoseIdentificationSequence has this RadiationDoseIdentificationIndex
    section: PS3.3 Table C.36.21-1
    keyword: ReferencedRadiationDoseIdentificationIndex
    tables: rt_dose_contribution_record
    within: [RadiationDoseSequence, RadiationDoseValuesParametersSequence]
    when: has_value(this) and has_value(top.RadiationDoseIdentificationSequence)
    require: >-
      any(x.RadiationDoseIdentificationIndex == this for x in
      top.RadiationDoseIdentificationSequence)

  - id: implied-value
    message: two items have the same ReferencedRadiationDoseIdentificationIndex
    section: PS3.3 Table C.36.21-1
    severity: warning
    keyword: RadiationDoseValuesParametersSequence
    tables: rt_dose_contribution_record
    within: RadiationDoseSequence
    require: unique(x.ReferencedRadiationDoseIdentificationIndex for x in this)

  - id: value-count
    message: exactly one item must have PrimaryDoseValueIndicator YES
    section: PS3.3 Table C.36.11-1
    keyword: RadiationDoseValuesParametersSequence
    tables: rt_dose_contribution
    within: RadiationDoseSequence
    when: has_value(this) and all(has_value(x.PrimaryDoseValueIndicator) for x in this)
    require: count(x for x in this if x.PrimaryDoseValueIndicator == "YES") == 1

  - id: item-key-repeated
    message: two items have the same RadiobiologicalDoseEffectFlag
    section: PS3.3 Table C.36.11-1
    keyword: DoseValuesSequence
    tables: rt_dose_contribution
    within: [RadiationDoseSequence, RadiationDoseValuesParametersSequence]
    require: unique(x.RadiobiologicalDoseEffectFlag for x in this)

  - id: value-fixed
    message: CumulativeMeterset must be 0 in the first item
    section: PS3.3 C.36.11.1.1
    keyword: CumulativeMeterset
    tables: rt_dose_contribution
    within:
      - RadiationDoseSequence
      - RadiationDoseValuesParametersSequence
      - DoseValuesSequence
      - MetersetToDoseMappingSequence
    when: has_value(this) and item_number() == 1
    require: this == 0

  - id: value-fixed
    message: RadiationDoseValue must be 0 in the first item
    section: PS3.3 C.36.11.1.1
    keyword: RadiationDoseValue
    tables: rt_dose_contribution
    within:
      - RadiationDoseSequence
      - RadiationDoseValuesParametersSequence
      - DoseValuesSequence
      - MetersetToDoseMappingSequence
    when: has_value(this) and item_number() == 1
    require: this == 0

  - id: value-order
    message: CumulativeMeterset must rise from item to item
    section: PS3.3 C.36.11.1.1
    keyword: CumulativeMeterset
    tables: rt_dose_contribution
    within:
      - RadiationDoseSequence
      - RadiationDoseValuesParametersSequence
      - DoseValuesSequence
      - MetersetToDoseMappingSequence
    require: this > previous.CumulativeMeterset

  - id: value-order
    message: RadiationDoseValue may not fall from item to item
    section: PS3.3 C.36.11.1.1
    keyword: RadiationDoseValue
    tables: rt_dose_contribution
    within:
      - RadiationDoseSequence
      - RadiationDoseValuesParametersSequence
      - DoseValuesSequence
      - MetersetToDoseMappingSequence
    require: this >= previous.RadiationDoseValue

  - id: value-fixed
    message: CumulativeMeterset must be 0 in the first item
    section: PS3.3 C.36.11.1.1
    note: This sequence may have a lone item, which is then the final one.
    keyword: CumulativeMeterset
    tables: rt_dose_contribution
    within:
      - RadiationDoseSequence
      - ExpectedInVivoMeasurementValuesSequence
      - MetersetToDoseMappingSequence
    when: has_value(this) and item_number() == 1 and item_count() > 1
    require: this == 0

  - id: value-fixed
    message: RadiationDoseValue must be 0 in the first item
    section: PS3.3 C.36.11.1.1
    note: This sequence may have a lone item, which is then the final one.
    keyword: RadiationDoseValue
    tables: rt_dose_contribution
    within:
      - RadiationDoseSequence
      - ExpectedInVivoMeasurementValuesSequence
      - MetersetToDoseMappingSequence
    when: has_value(this) and item_number() == 1 and item_count() > 1
    require: this == 0

  - id: value-order
    message: CumulativeMeterset must rise from item to item
    section: PS3.3 C.36.11.1.1
    keyword: CumulativeMeterset
    tables: rt_dose_contribution
    within:
      - RadiationDoseSequence
      - ExpectedInVivoMeasurementValuesSequence
      - MetersetToDoseMappingSequence
    require: this > previous.CumulativeMeterset

  - id: value-order
    message: RadiationDoseValue may not fall from item to item
    section: PS3.3 C.36.11.1.1
    keyword: RadiationDoseValue
    tables: rt_dose_contribution
    within:
      - RadiationDoseSequence
      - ExpectedInVivoMeasurementValuesSequence
      - MetersetToDoseMappingSequence
    require: this >= previous.RadiationDoseValue

  - id: value-fixed
    message: CumulativeMeterset must be 0 in the first item
    section: PS3.3 C.36.11.1.1
    keyword: CumulativeMeterset
    tables: rt_dose_contribution_record
    within:
      - RadiationDoseSequence
      - RadiationDoseValuesParametersSequence
      - MetersetToDoseMappingSequence
    when: has_value(this) and item_number() == 1
    require: this == 0

  - id: value-fixed
    message: RadiationDoseValue must be 0 in the first item
    section: PS3.3 C.36.11.1.1
    keyword: RadiationDoseValue
    tables: rt_dose_contribution_record
    within:
      - RadiationDoseSequence
      - RadiationDoseValuesParametersSequence
      - MetersetToDoseMappingSequence
    when: has_value(this) and item_number() == 1
    require: this == 0

  - id: value-order
    message: CumulativeMeterset must rise from item to item
    section: PS3.3 C.36.11.1.1
    keyword: CumulativeMeterset
    tables: rt_dose_contribution_record
    within:
      - RadiationDoseSequence
      - RadiationDoseValuesParametersSequence
      - MetersetToDoseMappingSequence
    require: this > previous.CumulativeMeterset

  - id: value-order
    message: RadiationDoseValue may not fall from item to item
    section: PS3.3 C.36.11.1.1
    keyword: RadiationDoseValue
    tables: rt_dose_contribution_record
    within:
      - RadiationDoseSequence
      - RadiationDoseValuesParametersSequence
      - MetersetToDoseMappingSequence
    require: this >= previous.RadiationDoseValue

  - id: values-disagree
    message: the mappings of one radiation end at different metersets, {least} and {most}
    section: PS3.3 C.36.11.1.1
    keyword: RadiationDoseValuesParametersSequence
    tables: rt_dose_contribution
    within: RadiationDoseSequence
    let:
      least: >-
        min(m.CumulativeMeterset for p in this for d in p.DoseValuesSequence for m in
        d.MetersetToDoseMappingSequence if number_of(m) == count(d.MetersetToDoseMappingSequence))
      most: >-
        max(m.CumulativeMeterset for p in this for d in p.DoseValuesSequence for m in
        d.MetersetToDoseMappingSequence if number_of(m) == count(d.MetersetToDoseMappingSequence))
    require: most - least <= 0.01 + 0.001 * abs(most)

  - id: item-reference
    message: no item of RadiationGenerationModeSequence has this RadiationGenerationModeIndex
    section: PS3.3 Table C.36.15-1
    keyword: ReferencedRadiationGenerationModeIndex
    tables: c_arm_photon_electron_beam
    within: CArmPhotonElectronControlPointSequence
    when: has_value(this) and has_value(top.RadiationGenerationModeSequence)
    require: >-
      any(x.RadiationGenerationModeIndex == this for x in top.RadiationGenerationModeSequence)

  - id: item-reference
    message: no item of RadiationGenerationModeSequence has this RadiationGenerationModeIndex
    section: PS3.3 Table C.36.17-1
    keyword: ReferencedRadiationGenerationModeIndex
    tables: tomotherapeutic_beam
    within: TomotherapeuticControlPointSequence
    when: has_value(this) and has_value(top.RadiationGenerationModeSequence)
    require: >-
      any(x.RadiationGenerationModeIndex == this for x in top.RadiationGenerationModeSequence)

  - id: item-reference
    message: no item of RadiationGenerationModeSequence has this RadiationGenerationModeIndex
    section: PS3.3 Table C.36.19-1
    keyword: ReferencedRadiationGenerationModeIndex
    tables: robotic_arm_path
    within: RoboticPathControlPointSequence
    when: has_value(this) and has_value(top.RadiationGenerationModeSequence)
    require: >-
      any(x.RadiationGenerationModeIndex == this for x in top.RadiationGenerationModeSequence)

  - id: item-reference
    message: no item of RadiationGenerationModeSequence has this RadiationGenerationModeIndex
    section: PS3.3 Table C.36.23-1
    keyword: ReferencedRadiationGenerationModeIndex
    tables: rt_radiation_salvage_record
    within: RTRadiationSalvageRecordControlPointSequence
    when: has_value(this) and has_value(top.RadiationGenerationModeSequence)
    require: >-
      any(x.RadiationGenerationModeIndex == this for x in top.RadiationGenerationModeSequence)

  - id: attribute-barred
    message: >-
      a parameter of a control point is at the top level, not in
      RTRadiationSalvageRecordControlPointSequence
    section: PS3.3 C.36.23.1.1
    keyword: RTRadiationSalvageRecordControlPointSequence
    tables: rt_radiation_salvage_record
    require: >-
      absent(top.SourceRollAngle) and absent(top.RTBeamLimitingDeviceAngle) and
      absent(top.DeliveryRate) and absent(top.RTBeamLimitingDeviceOpeningSequence) and
      absent(top.ParallelRTBeamDelimiterPositions) and absent(top.WedgePositionSequence) and
      absent(top.TomotherapeuticLeafOpenDurations) and absent(top.RTTreatmentSourceCoordinates)

  - id: attribute-barred
    message: >-
      ParallelRTBeamDelimiterPositions must be in an item of RTBeamLimitingDeviceOpeningSequence
    section: PS3.3 C.36.23.1.1
    keyword: ParallelRTBeamDelimiterPositions
    tables: rt_radiation_salvage_record
    within: RTRadiationSalvageRecordControlPointSequence
    require: absent(item.ParallelRTBeamDelimiterPositions)

  - id: value-count
    message: TomotherapeuticLeafOpenDurations must have one Value for each leaf
    section: PS3.3 Table C.36.17-1
    keyword: TomotherapeuticLeafOpenDurations
    tables: tomotherapeutic_beam
    within: TomotherapeuticControlPointSequence
    let:
      binary: >-
        any(b.ParallelRTBeamDelimiterOpeningMode == "BINARY" for d in
        top.RTBeamLimitingDeviceDefinitionSequence for b in d.ParallelRTBeamDelimiterDeviceSequence)
    when: >-
      has_value(this) and any(has_value(x.ParallelRTBeamDelimiterDeviceSequence) for x in
      top.RTBeamLimitingDeviceDefinitionSequence)
    require: >-
      any(p.NumberOfParallelRTBeamDelimiters == count(this) and
      (p.ParallelRTBeamDelimiterOpeningMode == "BINARY" or not binary) for x in
      top.RTBeamLimitingDeviceDefinitionSequence for p in x.ParallelRTBeamDelimiterDeviceSequence)

  - id: value-count
    message: TomotherapeuticLeafInitialClosedDurations must have one Value for each leaf
    section: PS3.3 Table C.36.17-1
    keyword: TomotherapeuticLeafInitialClosedDurations
    tables: tomotherapeutic_beam
    within: TomotherapeuticControlPointSequence
    let:
      binary: >-
        any(b.ParallelRTBeamDelimiterOpeningMode == "BINARY" for d in
        top.RTBeamLimitingDeviceDefinitionSequence for b in d.ParallelRTBeamDelimiterDeviceSequence)
    when: >-
      has_value(this) and any(has_value(x.ParallelRTBeamDelimiterDeviceSequence) for x in
      top.RTBeamLimitingDeviceDefinitionSequence)
    require: >-
      any(p.NumberOfParallelRTBeamDelimiters == count(this) and
      (p.ParallelRTBeamDelimiterOpeningMode == "BINARY" or not binary) for x in
      top.RTBeamLimitingDeviceDefinitionSequence for p in x.ParallelRTBeamDelimiterDeviceSequence)

  - id: values-disagree
    message: the interval that ends here lasts {interval} s, but a leaf is given {busy} s in it
    section: PS3.3 C.36.17.1
    keyword: CumulativeMeterset
    tables: tomotherapeutic_beam
    within: TomotherapeuticControlPointSequence
    let:
      busy: >-
        max(value_at(previous.TomotherapeuticLeafOpenDurations, i) +
        (value_at(previous.TomotherapeuticLeafInitialClosedDurations, i) if
        present(previous.TomotherapeuticLeafInitialClosedDurations) else 0) for i in
        positions(previous.TomotherapeuticLeafOpenDurations))
      interval: this - previous.CumulativeMeterset
    when: has_code(top.RadiationDosimeterUnitSequence, "s", "UCUM") and interval >= 0
    require: busy <= interval * 1.01 + 0.001

  - id: values-disagree
    message: the interval that ends here lasts {interval} s, but a leaf is given {busy} s in it
    section: PS3.3 C.36.17.1
    note: The rate is nominal, so the slowest one is used, 5% is allowed, and records are left out.
    keyword: CumulativeMeterset
    tables: tomotherapeutic_beam
    within: TomotherapeuticControlPointSequence
    let:
      busy: >-
        max(value_at(previous.TomotherapeuticLeafOpenDurations, i) +
        (value_at(previous.TomotherapeuticLeafInitialClosedDurations, i) if
        present(previous.TomotherapeuticLeafInitialClosedDurations) else 0) for i in
        positions(previous.TomotherapeuticLeafOpenDurations))
      slowest: >-
        min(y.DeliveryRate for y in top.TomotherapeuticControlPointSequence if
        has_value(y.DeliveryRate))
      interval: (this - previous.CumulativeMeterset) / slowest
    when: >-
      top.RTRecordFlag == "NO" and has_code(top.RadiationDosimeterUnitSequence, "{MU}", "UCUM") and
      slowest > 0 and interval > 0 and all(has_code(x.DeliveryRateUnitSequence, "{MU}/s", "UCUM")
      and has_value(x.DeliveryRate) for x in top.TomotherapeuticControlPointSequence if
      present(x.DeliveryRate))
    require: busy <= interval * 1.05 + 0.001

  - id: implied-value
    message: ClinicalFractionNumber should count from 1
    section: PS3.3 C.36.20.1.2
    severity: warning
    keyword: ClinicalFractionNumber
    tables: rt_radiation_record_set
    when: has_value(this)
    require: this >= 1

  - id: implied-value
    message: RTRadiationSetDeliveryNumber should count from 1
    section: PS3.3 C.36.20.1.2
    severity: warning
    keyword: RTRadiationSetDeliveryNumber
    tables: rt_radiation_record_set
    when: has_value(this)
    require: this >= 1

  - id: implied-value
    message: ClinicalFractionNumber should count from 1
    section: PS3.3 C.36.20.1.2
    severity: warning
    keyword: ClinicalFractionNumber
    tables: rt_radiation_set_delivery_instruction
    when: has_value(this)
    require: this >= 1

  - id: implied-value
    message: RTRadiationSetDeliveryNumber should count from 1
    section: PS3.3 C.36.20.1.2
    severity: warning
    keyword: RTRadiationSetDeliveryNumber
    tables: rt_radiation_set_delivery_instruction
    when: has_value(this)
    require: this >= 1

  - id: item-key-repeated
    message: an instance is referenced more than once
    section: PS3.3 Table C.36.24-1
    keyword: RTRadiationTaskSequence
    tables: rt_radiation_set_delivery_instruction
    require: >-
      unique(r.ReferencedSOPInstanceUID for x in this for r in x.ReferencedRTRadiationSequence)

  - id: item-key-repeated
    message: an instance is referenced more than once
    section: PS3.3 Table C.36.24-1
    keyword: OmittedRadiationSequence
    tables: rt_radiation_set_delivery_instruction
    require: >-
      unique(r.ReferencedSOPInstanceUID for x in this for r in x.ReferencedRTRadiationSequence)

  - id: values-disagree
    message: the radiation is both omitted and a task
    section: PS3.3 Table C.36.24-1
    keyword: ReferencedSOPInstanceUID
    tables: rt_radiation_set_delivery_instruction
    within: [OmittedRadiationSequence, ReferencedRTRadiationSequence]
    when: has_value(this)
    require: >-
      not any(r.ReferencedSOPInstanceUID == this for x in top.RTRadiationTaskSequence for r in
      x.ReferencedRTRadiationSequence)

  - id: values-disagree
    message: the continuation ends before it starts
    section: PS3.3 Table C.36.24-1
    keyword: ContinuationEndMeterset
    tables: rt_radiation_set_delivery_instruction
    within: RTRadiationTaskSequence
    require: this >= ContinuationStartMeterset

  - id: attribute-barred
    message: ReferencedDefinedDeviceIndex has no instance to refer to in this IOD
    section: PS3.3 Table C.36.26-1
    keyword: ReferencedDefinedDeviceIndex
    tables: enhanced_rt_image_device
    within: AcquisitionDeviceSequence
    require: absent(this)

  - id: implied-value
    message: >-
      BeamModifierCoordinatesPresenceFlag is NO, but beam limiting devices with coordinates are
      defined
    section: PS3.3 Table C.36.26-1
    severity: warning
    keyword: BeamModifierCoordinatesPresenceFlag
    tables: enhanced_rt_image_device
    when: >-
      any(present(x.ParallelRTBeamDelimiterDeviceSequence) or
      present(x.FixedRTBeamDelimiterDeviceSequence) for x in
      top.RTBeamLimitingDeviceDefinitionSequence)
    require: not this == "NO"

  - id: values-disagree
    message: StopCumulativeMeterset is below StartCumulativeMeterset
    section: PS3.3 Table C.36.27-1
    keyword: StopCumulativeMeterset
    tables: enhanced_rt_image
    require: this >= item.StartCumulativeMeterset

  - id: values-disagree
    message: Value 1 of ImageType must be that of every frame, or MIXED if they differ
    section: PS3.3 C.36.27.1.1
    keyword: ImageType
    tables: enhanced_rt_image
    when: present(this[1]) and this[1] != "MIXED"
    require: all(f.FrameType[1] == this[1] for f in frames)

  - id: values-disagree
    message: Value 1 of ImageType is MIXED, but the frames agree in it
    section: PS3.3 C.36.27.1.1
    keyword: ImageType
    tables: enhanced_rt_image
    when: >-
      this[1] == "MIXED" and absent(top.ConcatenationUID) and
      (has_value(top.PerFrameFunctionalGroupsSequence) or present(shared.FrameType))
    require: >-
      absent(shared.FrameType) and any(f.FrameType[1] !=
      top.PerFrameFunctionalGroupsSequence[1].RTImageFrameGeneralContentSequence[1].FrameType[1] for
      f in frames)

  - id: values-disagree
    message: Value 3 of ImageType is that of no frame
    section: PS3.3 C.36.27.1.1
    note: Where the frames differ, C.8.16.1.3 lets Value 3 be a summary of them.
    keyword: ImageType
    tables: enhanced_rt_image
    let:
      differ: >-
        has_value(top.PerFrameFunctionalGroupsSequence) and absent(shared.FrameType) and
        any(f.FrameType[3] !=
        top.PerFrameFunctionalGroupsSequence[1].RTImageFrameGeneralContentSequence[1].FrameType[3]
        for f in frames)
    when: >-
      present(this[3]) and this[3] != "MIXED" and any(present(f.FrameType[3]) for f in frames) and
      absent(top.ConcatenationUID) and not differ
    require: any(f.FrameType[3] == this[3] for f in frames)

  - id: implied-value
    message: Value 3 of ImageType should be MIXED, as the frames differ in it
    section: PS3.3 C.36.27.1.1
    note: A warning, because C.8.16.1 bars MIXED from Value 3.
    severity: warning
    keyword: ImageType
    tables: enhanced_rt_image
    let:
      differ: >-
        has_value(top.PerFrameFunctionalGroupsSequence) and absent(shared.FrameType) and
        any(f.FrameType[3] !=
        top.PerFrameFunctionalGroupsSequence[1].RTImageFrameGeneralContentSequence[1].FrameType[3]
        for f in frames)
    when: >-
      present(this[3]) and this[3] != "MIXED" and (differ or any(f.FrameType[3] == this[3] for f in
      frames))
    require: all(f.FrameType[3] == this[3] for f in frames)

  - id: values-disagree
    message: Value 3 of ImageType is MIXED, but the frames agree in it
    section: PS3.3 C.36.27.1.1
    keyword: ImageType
    tables: enhanced_rt_image
    when: >-
      this[3] == "MIXED" and absent(top.ConcatenationUID) and
      (has_value(top.PerFrameFunctionalGroupsSequence) or present(shared.FrameType))
    require: >-
      absent(shared.FrameType) and any(f.FrameType[3] !=
      top.PerFrameFunctionalGroupsSequence[1].RTImageFrameGeneralContentSequence[1].FrameType[3] for
      f in frames)

  - id: values-disagree
    message: Value 4 of ImageType must be that of every frame, or MIXED if they differ
    section: PS3.3 C.36.27.1.1
    keyword: ImageType
    tables: enhanced_rt_image
    when: present(this[4]) and this[4] != "MIXED"
    require: all(f.FrameType[4] == this[4] for f in frames)

  - id: values-disagree
    message: Value 4 of ImageType is MIXED, but the frames agree in it
    section: PS3.3 C.36.27.1.1
    keyword: ImageType
    tables: enhanced_rt_image
    when: >-
      this[4] == "MIXED" and absent(top.ConcatenationUID) and
      (has_value(top.PerFrameFunctionalGroupsSequence) or present(shared.FrameType))
    require: >-
      absent(shared.FrameType) and any(f.FrameType[4] !=
      top.PerFrameFunctionalGroupsSequence[1].RTImageFrameGeneralContentSequence[1].FrameType[4] for
      f in frames)

  - id: values-disagree
    message: Value 5 of ImageType must be that of every frame, or MIXED if they differ
    section: PS3.3 C.36.27.1.1
    keyword: ImageType
    tables: enhanced_rt_image
    when: present(this[5]) and this[5] != "MIXED"
    require: all(f.FrameType[5] == this[5] for f in frames)

  - id: values-disagree
    message: Value 5 of ImageType is MIXED, but the frames agree in it
    section: PS3.3 C.36.27.1.1
    keyword: ImageType
    tables: enhanced_rt_image
    when: >-
      this[5] == "MIXED" and absent(top.ConcatenationUID) and
      (has_value(top.PerFrameFunctionalGroupsSequence) or present(shared.FrameType))
    require: >-
      absent(shared.FrameType) and any(f.FrameType[5] !=
      top.PerFrameFunctionalGroupsSequence[1].RTImageFrameGeneralContentSequence[1].FrameType[5] for
      f in frames)

  - id: value-count
    message: ImageType must have Values 3 and 4, as the frames do
    section: PS3.3 C.36.27.1.1
    keyword: ImageType
    tables: enhanced_rt_image
    when: count(this) >= 2 and any(present(f.FrameType[4]) for f in frames)
    require: present(this[3]) and present(this[4])

  - id: value-fixed
    message: Value 2 of FrameType must be PRIMARY
    section: PS3.3 C.36.27.1.1
    keyword: FrameType
    tables: rt_image_frame_general_content
    within: RTImageFrameGeneralContentSequence
    when: count(this) >= 2
    require: present(this[2]) and this[2] == "PRIMARY"

  - id: value-count
    message: this workitem needs one subtask
    section: PS3.3 C.36.29.1
    keyword: AcquisitionSubtaskSequence
    tables: rt_patient_position_acquisition_instruction
    within: AcquisitionTaskSequence
    when: >-
      has_value(this) and (AcquisitionTaskWorkitemCodeSequence[1].CodingSchemeDesignator == "DCM"
      and AcquisitionTaskWorkitemCodeSequence[1].CodeValue in ("121702", "121704", "121707",
      "121708", "130782", "130783", "130785", "130786", "130787", "130788"))
    require: count(this) == 1

  - id: value-count
    message: this workitem needs two subtasks
    section: PS3.3 C.36.29.1
    keyword: AcquisitionSubtaskSequence
    tables: rt_patient_position_acquisition_instruction
    within: AcquisitionTaskSequence
    when: >-
      has_value(this) and (AcquisitionTaskWorkitemCodeSequence[1].CodingSchemeDesignator == "DCM"
      and AcquisitionTaskWorkitemCodeSequence[1].CodeValue in ("121703", "121705", "121706"))
    require: count(this) == 2

  - id: item-reference
    message: no item of AcquisitionDeviceSequence has this DeviceIndex
    section: PS3.3 Table C.36.29-1
    keyword: ReferencedDeviceIndex
    tables: rt_patient_position_acquisition_instruction
    within: [AcquisitionTaskSequence, AcquisitionSubtaskSequence]
    when: >-
      has_value(this) and (has_value(top.AcquisitionDeviceSequence) or not
      top.NumberOfAcquisitionDevices > 0)
    require: any(x.DeviceIndex == this for x in top.AcquisitionDeviceSequence)

  - id: item-reference
    message: no item of GeneralAccessoryDefinitionSequence has this DeviceIndex
    section: PS3.3 Table C.36.29-1
    keyword: ReferencedDeviceIndex
    tables: rt_patient_position_acquisition_instruction
    within:
      - AcquisitionTaskSequence
      - AcquisitionSubtaskSequence
      - AdditionalRTAccessoryDeviceSequence
    when: >-
      has_value(this) and (has_value(top.GeneralAccessoryDefinitionSequence) or not
      top.NumberOfGeneralAccessories > 0)
    require: any(x.DeviceIndex == this for x in top.GeneralAccessoryDefinitionSequence)
