# SOP Common and the other general modules (PS3.3 C.12).
version: 1
rules:
  - id: value-count
    message: OperatorIdentificationSequence must have one item for each Value of OperatorsName
    section: PS3.3 Table C.12-1
    keyword: OperatorIdentificationSequence
    tables: sop_common
    within: ContributingEquipmentSequence
    when: has_value(this) and has_value(OperatorsName)
    require: count(this) == count(OperatorsName)

  - id: value-fixed
    message: this transfer syntax must be little endian with explicit VRs
    section: PS3.3 Table C.12-1
    keyword: EncryptedContentTransferSyntaxUID
    tables: sop_common
    within: EncryptedAttributesSequence
    when: has_value(this)
    require: this not in ("1.2.840.10008.1.2", "1.2.840.10008.1.2.2", "1.2.840.10008.1.20")

  - id: value-fixed
    message: this transfer syntax must be little endian with explicit VRs
    section: PS3.3 Table C.12-6
    keyword: MACCalculationTransferSyntaxUID
    tables: digital_signatures
    within: MACParametersSequence
    when: has_value(this)
    require: this not in ("1.2.840.10008.1.2", "1.2.840.10008.1.2.2", "1.2.840.10008.1.20")

  - id: item-reference
    message: HL7StructuredDocumentReferenceSequence has no item for this HL7 document
    section: PS3.3 Table C.12-1
    note: >-
      The classes are CDA Release 1 and 2, and SPL. An item with its own identifier needs no
      mapping.
    keyword: ReferencedSOPInstanceUID
    tables: sop_instance_reference
    when: >-
      ReferencedSOPClassUID in ("2.16.840.1.113883.1.7.1", "2.16.840.1.113883.1.7.2",
      "2.16.840.1.113883.1.7.3") and has_value(this) and absent(item.HL7InstanceIdentifier)
    require: >-
      any(x.ReferencedSOPInstanceUID == this for x in top.HL7StructuredDocumentReferenceSequence)

  - id: value-fixed
    message: an HL7 document is named by the OID of its message description, not by a DICOM UID
    section: PS3.3 C.12.1.1.6
    keyword: ReferencedSOPClassUID
    tables: sop_common
    within: HL7StructuredDocumentReferenceSequence
    when: has_value(this)
    require: not matches(this, r"1\.2\.840\.10008\..*")

  - id: value-form
    message: HL7InstanceIdentifier must be an OID or a UUID, with any extension after a caret
    section: PS3.3 Table C.12-1
    keyword: HL7InstanceIdentifier
    tables: sop_common
    within: HL7StructuredDocumentReferenceSequence
    when: has_value(this)
    require: >-
      matches(this, r"(\d+(\.\d+)+|[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12})(\^.*)?")

  - id: value-range
    message: PrivateGroupReference must be odd
    section: PS3.3 Table C.12-1
    keyword: PrivateGroupReference
    tables: sop_common
    within: PrivateDataElementCharacteristicsSequence
    when: has_value(this)
    require: this % 2 == 1

  - id: value-range
    message: PrivateDataElement must be at most 255
    section: PS3.3 Table C.12-1
    keyword: PrivateDataElement
    tables: sop_common
    within: [PrivateDataElementCharacteristicsSequence, PrivateDataElementDefinitionSequence]
    when: has_value(this)
    require: this <= 255

  - id: item-key-repeated
    message: two items have the same PrivateDataElement or the same PrivateDataElementKeyword
    section: PS3.3 C.12.1.1.7
    keyword: PrivateDataElementDefinitionSequence
    tables: sop_common
    within: PrivateDataElementCharacteristicsSequence
    require: >-
      unique(x.PrivateDataElement for x in PrivateDataElementDefinitionSequence) and
      unique(x.PrivateDataElementKeyword for x in PrivateDataElementDefinitionSequence)

  - id: value-fixed
    message: PrivateDataElementValueRepresentation must name a VR
    section: PS3.3 Table C.12-1
    keyword: PrivateDataElementValueRepresentation
    tables: sop_common
    within: [PrivateDataElementCharacteristicsSequence, PrivateDataElementDefinitionSequence]
    when: has_value(this)
    require: >-
      this in ("AE", "AS", "AT", "CS", "DA", "DS", "DT", "FD", "FL", "IS", "LO", "LT", "OB", "OD",
      "OF", "OL", "OV", "OW", "PN", "SH", "SL", "SQ", "SS", "ST", "SV", "TM", "UC", "UI", "UL",
      "UN", "UR", "US", "UT", "UV")

  - id: value-range
    message: each Value of NonidentifyingPrivateElements must be at most 255
    section: PS3.3 Table C.12-1
    keyword: NonidentifyingPrivateElements
    tables: sop_common
    within: PrivateDataElementCharacteristicsSequence
    when: has_value(this)
    require: highest(this) <= 255

  - id: value-range
    message: each Value of IdentifyingPrivateElements must be at most 255
    section: PS3.3 Table C.12-1
    keyword: IdentifyingPrivateElements
    tables: sop_common
    within: [PrivateDataElementCharacteristicsSequence, DeidentificationActionSequence]
    when: has_value(this)
    require: highest(this) <= 255

  - id: values-disagree
    message: an element is listed both as identifying and as not identifying
    section: PS3.3 Table C.12-1
    keyword: IdentifyingPrivateElements
    tables: sop_common
    within: [PrivateDataElementCharacteristicsSequence, DeidentificationActionSequence]
    when: has_value(this) and has_value(parent.NonidentifyingPrivateElements)
    require: all(v != w for v in values(this) for w in values(parent.NonidentifyingPrivateElements))

  - id: value-count
    message: a fixed multiplicity must be given as one Value
    section: PS3.3 C.12.1.1.7.1
    keyword: PrivateDataElementValueMultiplicity
    tables: sop_common
    within: [PrivateDataElementCharacteristicsSequence, PrivateDataElementDefinitionSequence]
    when: count(this) > 1 and PrivateDataElementValueMultiplicity[2] > 0
    require: PrivateDataElementValueMultiplicity[1] != PrivateDataElementValueMultiplicity[2]

  - id: value-order
    message: the maximum cannot be below the minimum, unless it is 0
    section: PS3.3 C.12.1.1.7.1
    keyword: PrivateDataElementValueMultiplicity
    tables: sop_common
    within: [PrivateDataElementCharacteristicsSequence, PrivateDataElementDefinitionSequence]
    when: count(this) > 1 and PrivateDataElementValueMultiplicity[2] > 0
    require: PrivateDataElementValueMultiplicity[1] <= PrivateDataElementValueMultiplicity[2]

  - id: value-count
    message: a fixed number of items must be given as one Value
    section: PS3.3 C.12.1.1.7.2
    keyword: PrivateDataElementNumberOfItems
    tables: sop_common
    within: [PrivateDataElementCharacteristicsSequence, PrivateDataElementDefinitionSequence]
    when: count(this) > 1 and PrivateDataElementNumberOfItems[2] > 0
    require: PrivateDataElementNumberOfItems[1] != PrivateDataElementNumberOfItems[2]

  - id: value-order
    message: the maximum cannot be below the minimum, unless it is 0
    section: PS3.3 Table C.12-1
    keyword: PrivateDataElementNumberOfItems
    tables: sop_common
    within: [PrivateDataElementCharacteristicsSequence, PrivateDataElementDefinitionSequence]
    when: count(this) > 1 and PrivateDataElementNumberOfItems[2] > 0
    require: PrivateDataElementNumberOfItems[1] <= PrivateDataElementNumberOfItems[2]

  - id: value-range
    message: the stride, Value 3, cannot be 0
    section: PS3.3 C.12.1.1.7.1
    keyword: PrivateDataElementValueMultiplicity
    tables: sop_common
    within: [PrivateDataElementCharacteristicsSequence, PrivateDataElementDefinitionSequence]
    when: count(this) == 3
    require: PrivateDataElementValueMultiplicity[3] != 0

  - id: value-fixed
    message: the multiplicity of a sequence must be 1
    section: PS3.3 C.12.1.1.7.1
    keyword: PrivateDataElementValueMultiplicity
    tables: sop_common
    within: [PrivateDataElementCharacteristicsSequence, PrivateDataElementDefinitionSequence]
    when: has_value(this) and PrivateDataElementValueRepresentation == "SQ"
    require: lowest(this) == 1 and highest(this) == 1

  - id: implied-value
    message: a multi-byte set with code extensions should not be Value 1
    section: PS3.3 C.12.1.1.2
    severity: warning
    keyword: SpecificCharacterSet
    tables: sop_common
    when: has_value(this)
    require: >-
      not SpecificCharacterSet[1] in ("ISO 2022 IR 87", "ISO 2022 IR 159", "ISO 2022 IR 149", "ISO
      2022 IR 58")

  - id: item-key-repeated
    message: two items of MACParametersSequence have the same MACIDNumber
    section: PS3.3 Table C.12-6
    keyword: MACParametersSequence
    tables: digital_signatures
    require: unique(x.MACIDNumber for x in MACParametersSequence)

  - id: item-reference
    message: no item of MACParametersSequence has this MACIDNumber
    section: PS3.3 Table C.12-6
    keyword: MACIDNumber
    tables: digital_signatures
    within: DigitalSignaturesSequence
    when: has_value(this)
    require: any(x.MACIDNumber == this for x in parent.MACParametersSequence)

  - id: item-key-repeated
    message: two signatures have the same DigitalSignatureUID
    section: PS3.3 Table C.12-6
    keyword: DigitalSignaturesSequence
    tables: digital_signatures
    require: unique(x.DigitalSignatureUID for x in DigitalSignaturesSequence)

  - id: value-form
    message: DigitalSignatureDateTime must end with an offset from UTC
    section: PS3.3 Table C.12-6
    keyword: DigitalSignatureDateTime
    tables: digital_signatures
    within: DigitalSignaturesSequence
    when: has_value(this)
    require: matches(this, r".*[+-]\d{4}")

  - id: value-fixed
    message: LengthToEnd and group lengths cannot be signed
    section: PS3.3 C.12.1.1.3.1.1
    keyword: DataElementsSigned
    tables: digital_signatures
    within: MACParametersSequence
    when: has_value(this)
    require: all(tag_number(t) % 65536 != 0 and t != tag(LengthToEnd) for t in values(this))

  - id: value-fixed
    message: a tag of a group below 0008 cannot be signed
    section: PS3.3 C.12.1.1.3.1.1
    keyword: DataElementsSigned
    tables: digital_signatures
    within: MACParametersSequence
    when: has_value(this)
    require: all(tag_number(t) // 65536 >= 8 for t in values(this))

  - id: value-fixed
    message: a tag of group FFFA, such as DigitalSignaturesSequence, cannot be signed
    section: PS3.3 C.12.1.1.3.1.1
    keyword: DataElementsSigned
    tables: digital_signatures
    within: MACParametersSequence
    when: has_value(this)
    require: all(tag_number(t) // 65536 != 65530 for t in values(this))

  - id: value-fixed
    message: MACParametersSequence cannot be signed
    section: PS3.3 C.12.1.1.3.1.1
    keyword: DataElementsSigned
    tables: digital_signatures
    within: MACParametersSequence
    when: has_value(this)
    require: this != tag(MACParametersSequence)

  - id: value-fixed
    message: DataSetTrailingPadding cannot be signed
    section: PS3.3 C.12.1.1.3.1.1
    keyword: DataElementsSigned
    tables: digital_signatures
    within: MACParametersSequence
    when: has_value(this)
    require: this != tag(DataSetTrailingPadding)

  - id: value-fixed
    message: the item delimiter cannot be signed
    section: PS3.3 C.12.1.1.3.1.1
    note: The number is the tag (FFFE,E00D).
    keyword: DataElementsSigned
    tables: digital_signatures
    within: MACParametersSequence
    when: has_value(this)
    require: all(tag_number(t) != 4294893581 for t in values(this))

  - id: value-order
    message: the tags in DataElementsSigned must rise, as they do in the data set
    section: PS3.3 C.12.1.1.3.1.1
    note: A formula cannot step through tags, so the first nine are compared.
    keyword: DataElementsSigned
    tables: digital_signatures
    within: MACParametersSequence
    when: has_value(this)
    require: >-
      unique(t for t in values(this)) and tag_number(this[1]) < tag_number(this[2]) and
      tag_number(this[2]) < tag_number(this[3]) and tag_number(this[3]) < tag_number(this[4]) and
      tag_number(this[4]) < tag_number(this[5]) and tag_number(this[5]) < tag_number(this[6]) and
      tag_number(this[6]) < tag_number(this[7]) and tag_number(this[7]) < tag_number(this[8]) and
      tag_number(this[8]) < tag_number(this[9])

  - id: item-reference
    message: DataElementsSigned names an attribute that the data set lacks
    section: PS3.3 C.12.1.1.3.1.1
    note: Tags that cannot be signed have rules of their own.
    keyword: DataElementsSigned
    tables: sop_common
    within: MACParametersSequence
    when: has_value(this)
    require: >-
      all(target_present(t) for t in values(this) if tag_number(t) // 65536 >= 8 and tag_number(t)
      // 65536 < 65530 and t != tag(LengthToEnd))

  - id: value-fixed
    message: a length, a group below 0008, signature data, padding or a delimiter cannot be signed
    section: PS3.3 C.12.1.1.3.1.1
    note: 65530 is group FFFA, and 4294893581 the tag (FFFE,E00D).
    keyword: DataElementsSigned
    tables: hierarchical_series_reference
    within: [ReferencedSOPSequence, ReferencedSOPInstanceMACSequence]
    when: has_value(this)
    require: >-
      all(tag_number(t) % 65536 != 0 and t != tag(LengthToEnd) and tag_number(t) // 65536 >= 8 and
      tag_number(t) // 65536 != 65530 and t not in (tag(MACParametersSequence),
      tag(DataSetTrailingPadding)) and tag_number(t) != 4294893581 for t in values(this))

  - id: value-order
    message: the tags in DataElementsSigned must rise, as they do in the data set
    section: PS3.3 C.12.1.1.3.1.1
    note: A formula cannot step through tags, so the first nine are compared.
    keyword: DataElementsSigned
    tables: hierarchical_series_reference
    within: [ReferencedSOPSequence, ReferencedSOPInstanceMACSequence]
    when: has_value(this)
    require: >-
      unique(t for t in values(this)) and tag_number(this[1]) < tag_number(this[2]) and
      tag_number(this[2]) < tag_number(this[3]) and tag_number(this[3]) < tag_number(this[4]) and
      tag_number(this[4]) < tag_number(this[5]) and tag_number(this[5]) < tag_number(this[6]) and
      tag_number(this[6]) < tag_number(this[7]) and tag_number(this[7]) < tag_number(this[8]) and
      tag_number(this[8]) < tag_number(this[9])

  - id: value-form
    message: TimezoneOffsetFromUTC must be a sign, then hours and minutes, as in -0500
    section: PS3.3 C.12.1.1.8
    keyword: TimezoneOffsetFromUTC
    tables: sop_common
    when: has_value(this)
    require: matches(this, r"[+-]([01]\d|2[0-3])[0-5]\d") and not length(this) > 6

  - id: implied-value
    message: TimezoneOffsetFromUTC should be from -1200 to +1400
    section: PS3.3 C.12.1.1.8
    note: A warning, as only a note ties it to the range that PS3.5 gives for DT.
    severity: warning
    keyword: TimezoneOffsetFromUTC
    tables: sop_common
    when: matches(this, r"[+-]([01]\d|2[0-3])[0-5]\d")
    require: matches(this, r"[+-](0\d|1[01])\d\d|-1200|\+1[23]\d\d|\+1400")

  - id: value-fixed
    message: UTC must be written +0000
    section: PS3.3 C.12.1.1.8
    keyword: TimezoneOffsetFromUTC
    tables: sop_common
    when: has_value(this)
    require: this != "-0000"

  - id: value-form
    message: TimezoneOffsetFromUTC must be a sign, then hours and minutes, as in -0500
    section: PS3.3 C.12.1.1.8
    keyword: TimezoneOffsetFromUTC
    tables: scope_of_inventory
    within: ScopeOfInventorySequence
    when: has_value(this)
    require: matches(this, r"[+-]([01]\d|2[0-3])[0-5]\d") and not length(this) > 6

  - id: implied-value
    message: TimezoneOffsetFromUTC should be from -1200 to +1400
    section: PS3.3 C.12.1.1.8
    note: A warning, as only a note ties it to the range that PS3.5 gives for DT.
    severity: warning
    keyword: TimezoneOffsetFromUTC
    tables: scope_of_inventory
    within: ScopeOfInventorySequence
    when: matches(this, r"[+-]([01]\d|2[0-3])[0-5]\d")
    require: matches(this, r"[+-](0\d|1[01])\d\d|-1200|\+1[23]\d\d|\+1400")

  - id: value-fixed
    message: UTC must be written +0000
    section: PS3.3 C.12.1.1.8
    keyword: TimezoneOffsetFromUTC
    tables: scope_of_inventory
    within: ScopeOfInventorySequence
    when: has_value(this)
    require: this != "-0000"

  - id: value-form
    message: TimezoneOffsetFromUTC must be a sign, then hours and minutes, as in -0500
    section: PS3.3 C.12.1.1.8
    keyword: TimezoneOffsetFromUTC
    tables: inventory
    within: [InventoriedStudiesSequence, InventoriedSeriesSequence, InventoriedInstancesSequence]
    when: has_value(this)
    require: matches(this, r"[+-]([01]\d|2[0-3])[0-5]\d") and not length(this) > 6

  - id: implied-value
    message: TimezoneOffsetFromUTC should be from -1200 to +1400
    section: PS3.3 C.12.1.1.8
    note: A warning, as only a note ties it to the range that PS3.5 gives for DT.
    severity: warning
    keyword: TimezoneOffsetFromUTC
    tables: inventory
    within: [InventoriedStudiesSequence, InventoriedSeriesSequence, InventoriedInstancesSequence]
    when: matches(this, r"[+-]([01]\d|2[0-3])[0-5]\d")
    require: matches(this, r"[+-](0\d|1[01])\d\d|-1200|\+1[23]\d\d|\+1400")

  - id: value-fixed
    message: UTC must be written +0000
    section: PS3.3 C.12.1.1.8
    keyword: TimezoneOffsetFromUTC
    tables: inventory
    within: [InventoriedStudiesSequence, InventoriedSeriesSequence, InventoriedInstancesSequence]
    when: has_value(this)
    require: this != "-0000"

  - id: attribute-demanded
    message: SelectorAttribute must name the nonconforming attribute
    section: PS3.3 C.12.1.1.9.2
    keyword: SelectorAttribute
    tables: original_attributes
    within: [OriginalAttributesSequence, NonconformingModifiedAttributesSequence]
    require: present(this)

  - id: value-fixed
    message: the path starts within ModifiedAttributesSequence, so it cannot begin with it
    section: PS3.3 C.12.1.1.9.2
    keyword: SelectorSequencePointer
    tables: original_attributes
    within: [OriginalAttributesSequence, NonconformingModifiedAttributesSequence]
    when: has_value(this)
    require: SelectorSequencePointer[1] != tag(ModifiedAttributesSequence)

  - id: values-disagree
    message: this instance is listed under two different series
    section: PS3.3 Table C.12-8
    keyword: ReferencedSOPInstanceUID
    tables: common_instance_reference
    within: [ReferencedSeriesSequence, ReferencedInstanceSequence]
    when: has_value(this) and count(top.ReferencedSeriesSequence) > 1
    require: >-
      all(s.SeriesInstanceUID == parent.SeriesInstanceUID for s in top.ReferencedSeriesSequence for
      x in s.ReferencedInstanceSequence if x.ReferencedSOPInstanceUID == this)

  - id: values-disagree
    message: this sequence is for other studies, but names the study of this instance
    section: PS3.3 Table C.12-8
    keyword: StudyInstanceUID
    tables: common_instance_reference
    within: StudiesContainingOtherReferencedInstancesSequence
    when: has_value(this)
    require: this != top.StudyInstanceUID

  - id: value-range
    message: each triplet needs a first frame from 1, a limit not below it, and a step from 1
    section: PS3.4 Y.3.2.1.2
    keyword: CalculatedFrameList
    tables: frame_extraction
    within: FrameExtractionSequence
    when: has_value(this)
    require: >-
      lowest(this) >= 1 and all(value_at(this, i) <= value_at(this, i + 1) for i in positions(this)
      if i % 3 == 1)

  - id: value-order
    message: the frame numbers must rise, from 1 or more
    section: PS3.4 Y.3.2.1.1
    keyword: SimpleFrameList
    tables: frame_extraction
    within: FrameExtractionSequence
    when: has_value(this)
    require: lowest(this) >= 1 and increasing(this)

  - id: value-order
    message: the range ends before it starts
    section: PS3.3 Table C.12-9
    keyword: TimeRange
    tables: frame_extraction
    within: FrameExtractionSequence
    when: count(this) == 2
    require: TimeRange[1] <= TimeRange[2]

  - id: implied-value
    message: an instance should not be its own source
    section: PS3.3 Table C.12-9
    severity: warning
    keyword: MultiFrameSourceSOPInstanceUID
    tables: frame_extraction
    within: FrameExtractionSequence
    when: has_value(this)
    require: this != top.SOPInstanceUID

  - id: value-fixed
    message: ReferencedInstanceSequence is not for images
    section: PS3.3 Table C.12-10
    note: >-
      The pattern fits the image storage classes. The IODs left out define this sequence in another
      module too.
    keyword: ReferencedSOPClassUID
    tables: general_reference
    within: ReferencedInstanceSequence
    when: has_value(this) and not iod(enhanced_us_volume, ophthalmic_thickness_map)
    require: >-
      not matches(this,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.(1(\.[1-3](\.1)?)?|2(\.[12])?|3\.1|4(\.[134])?|6\.[1-3]|7(\.[1-4])?|12\.[12](\.1)?|13\.1\.[1-5]|14\.[12]|20|77\.1\.([1-46-9]|[124]\.1|5\.[124-7])|128(\.1)?|130|481\.(1|23|24))")

  - id: value-fixed
    message: SourceInstanceSequence is not for images
    section: PS3.3 C.12.4.1.2
    note: The pattern fits the image storage classes.
    keyword: ReferencedSOPClassUID
    tables: general_reference
    within: SourceInstanceSequence
    when: has_value(this)
    require: >-
      not matches(this,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.(1(\.[1-3](\.1)?)?|2(\.[12])?|3\.1|4(\.[134])?|6\.[1-3]|7(\.[1-4])?|12\.[12](\.1)?|13\.1\.[1-5]|14\.[12]|20|77\.1\.([1-46-9]|[124]\.1|5\.[124-7])|128(\.1)?|130|481\.(1|23|24))")

  - id: value-form
    message: RetrieveURI must be a full URI that begins with its scheme
    section: PS3.3 Table C.12-1
    keyword: RetrieveURI
    tables: sop_common
    within: HL7StructuredDocumentReferenceSequence
    when: has_value(this)
    require: matches(this, r"[A-Za-z][A-Za-z0-9+.-]*:.+")
