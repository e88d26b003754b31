# SOP Common and the other general modules (PS3.3 C.12).
cases:
  - of: sop_common/ContributingEquipmentSequence/OperatorIdentificationSequence/value-count
    given: {OperatorIdentificationSequence: [{InstitutionName: X}]}
    keeps: {OperatorsName: A^B}
    breaks: {OperatorsName: [A^B, C^D]}

  - of: sop_common/EncryptedAttributesSequence/EncryptedContentTransferSyntaxUID/value-fixed
    keeps: {EncryptedContentTransferSyntaxUID: 1.2.840.10008.1.2.1}
    breaks: {EncryptedContentTransferSyntaxUID: 1.2.840.10008.1.2}

  - of: digital_signatures/MACParametersSequence/MACCalculationTransferSyntaxUID/value-fixed
    keeps: {MACCalculationTransferSyntaxUID: 1.2.840.10008.1.2.1}
    breaks: {MACCalculationTransferSyntaxUID: 1.2.840.10008.1.2}

  - of: sop_instance_reference/ReferencedSOPInstanceUID/item-reference
    at: iod/ct_image
    keeps: {ReferencedInstanceSequence: [{ReferencedSOPClassUID: 2.16.840.1.113883.1.7.2,
      ReferencedSOPInstanceUID: 1.2.3.4}],
      HL7StructuredDocumentReferenceSequence: [{ReferencedSOPClassUID: 2.16.840.1.113883.1.7.2,
      ReferencedSOPInstanceUID: 1.2.3.4, HL7InstanceIdentifier: 1.2.3}]}
    breaks: {ReferencedInstanceSequence: [{ReferencedSOPClassUID: 2.16.840.1.113883.1.7.2,
      ReferencedSOPInstanceUID: 1.2.9}],
      HL7StructuredDocumentReferenceSequence: [{ReferencedSOPClassUID: 2.16.840.1.113883.1.7.2,
      ReferencedSOPInstanceUID: 1.2.3.4, HL7InstanceIdentifier: 1.2.3}]}

  - of: sop_common/HL7StructuredDocumentReferenceSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 2.16.840.1.113883.1.7.2}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.104.2}

  - of: sop_common/HL7StructuredDocumentReferenceSequence/HL7InstanceIdentifier/value-form
    keeps: {HL7InstanceIdentifier: 1.2.3^ab}
    breaks: {HL7InstanceIdentifier: report 7}

  - of: sop_common/PrivateDataElementCharacteristicsSequence/PrivateGroupReference/value-range
    keeps: {PrivateGroupReference: 9}
    breaks: {PrivateGroupReference: 16}

  - of: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElement/value-range
    keeps: {PrivateDataElement: 1}
    breaks: {PrivateDataElement: 4097}

  - of: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/item-key-repeated
    keeps: {PrivateDataElementDefinitionSequence: [{PrivateDataElement: 1,
      PrivateDataElementKeyword: A}, {PrivateDataElement: 2, PrivateDataElementKeyword: B}]}
    breaks: {PrivateDataElementDefinitionSequence: [{PrivateDataElement: 1,
      PrivateDataElementKeyword: A}, {PrivateDataElement: 1, PrivateDataElementKeyword: B}]}

  - of: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementValueRepresentation/value-fixed
    keeps: {PrivateDataElementValueRepresentation: LO}
    breaks: {PrivateDataElementValueRepresentation: STRING}

  - of: sop_common/PrivateDataElementCharacteristicsSequence/NonidentifyingPrivateElements/value-order
    keeps: {NonidentifyingPrivateElements: [1, 2]}
    breaks: {NonidentifyingPrivateElements: [2, 1]}

  - of: sop_common/PrivateDataElementCharacteristicsSequence/NonidentifyingPrivateElements/value-range
    keeps: {NonidentifyingPrivateElements: [1, 2]}
    breaks: {NonidentifyingPrivateElements: [1, 4097]}

  - of: sop_common/PrivateDataElementCharacteristicsSequence/DeidentificationActionSequence/IdentifyingPrivateElements/value-order
    keeps: {IdentifyingPrivateElements: [1, 2]}
    breaks: {IdentifyingPrivateElements: [2, 1]}

  - of: sop_common/PrivateDataElementCharacteristicsSequence/DeidentificationActionSequence/IdentifyingPrivateElements/value-range
    keeps: {IdentifyingPrivateElements: [1, 2]}
    breaks: {IdentifyingPrivateElements: [1, 4097]}

  - of: sop_common/PrivateDataElementCharacteristicsSequence/DeidentificationActionSequence/IdentifyingPrivateElements/values-disagree
    given: {parent.NonidentifyingPrivateElements: [1, 2]}
    keeps: {IdentifyingPrivateElements: [3]}
    breaks: {IdentifyingPrivateElements: [2]}

  - of: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementValueMultiplicity/value-count
    keeps: {PrivateDataElementValueMultiplicity: [1, 3]}
    breaks: {PrivateDataElementValueMultiplicity: [3, 3]}

  - of: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementValueMultiplicity/value-order
    keeps: {PrivateDataElementValueMultiplicity: [1, 3]}
    breaks: {PrivateDataElementValueMultiplicity: [3, 1]}

  - of: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementNumberOfItems/value-count
    keeps: {PrivateDataElementNumberOfItems: [1, 3]}
    breaks: {PrivateDataElementNumberOfItems: [3, 3]}

  - of: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementNumberOfItems/value-order
    keeps: {PrivateDataElementNumberOfItems: [1, 3]}
    breaks: {PrivateDataElementNumberOfItems: [3, 1]}

  - of: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementValueMultiplicity/value-range
    keeps: {PrivateDataElementValueMultiplicity: [3, 0, 3]}
    breaks: {PrivateDataElementValueMultiplicity: [1, 0, 0]}

  - of: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementValueMultiplicity/value-fixed
    given: {PrivateDataElementValueRepresentation: SQ}
    keeps: {PrivateDataElementValueMultiplicity: 1}
    breaks: {PrivateDataElementValueMultiplicity: [1, 0]}

  - of: sop_common/SpecificCharacterSet/implied-value
    keeps: {SpecificCharacterSet: [ISO 2022 IR 6, ISO 2022 IR 87]}
    breaks: {SpecificCharacterSet: [ISO 2022 IR 87, ISO 2022 IR 6]}

  - of: digital_signatures/MACParametersSequence/item-key-repeated
    keeps: {MACParametersSequence: [{MACIDNumber: 1}, {MACIDNumber: 2}]}
    breaks: {MACParametersSequence: [{MACIDNumber: 1}, {MACIDNumber: 1}]}

  - of: digital_signatures/DigitalSignaturesSequence/MACIDNumber/item-reference
    given: {parent.MACParametersSequence: [{MACIDNumber: 1}]}
    keeps: {MACIDNumber: 1}
    breaks: {MACIDNumber: 2}

  - of: digital_signatures/DigitalSignaturesSequence/item-key-repeated
    keeps: {DigitalSignaturesSequence: [{DigitalSignatureUID: 1.2}, {DigitalSignatureUID: 1.3}]}
    breaks: {DigitalSignaturesSequence: [{DigitalSignatureUID: 1.2}, {DigitalSignatureUID: 1.2}]}

  - of: digital_signatures/DigitalSignaturesSequence/DigitalSignatureDateTime/value-form
    keeps: {DigitalSignatureDateTime: 20240101120000+0100}
    breaks: {DigitalSignatureDateTime: 20240101120000}

  - of: digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed
    given: {top.PatientName: A^B}
    keeps: {DataElementsSigned: [SOPClassUID, PatientName]}
    breaks: {DataElementsSigned: [0x00100000, PatientName]}

  - of: digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed.2
    given: {top.PatientName: A^B}
    keeps: {DataElementsSigned: [SOPClassUID, PatientName]}
    breaks: {DataElementsSigned: [TransferSyntaxUID, PatientName]}

  - of: digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed.3
    given: {top.PatientName: A^B}
    keeps: {DataElementsSigned: [SOPClassUID, PatientName]}
    breaks: {DataElementsSigned: [PatientName, DigitalSignaturesSequence]}

  - of: digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed.4
    given: {top.PatientName: A^B}
    keeps: {DataElementsSigned: [SOPClassUID, PatientName]}
    breaks: {DataElementsSigned: [PatientName, MACParametersSequence]}

  - of: digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed.5
    given: {top.PatientName: A^B}
    keeps: {DataElementsSigned: [SOPClassUID, PatientName]}
    breaks: {DataElementsSigned: [PatientName, DataSetTrailingPadding]}

  - of: digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed.6
    given: {top.PatientName: A^B}
    keeps: {DataElementsSigned: [SOPClassUID, PatientName]}
    breaks: {DataElementsSigned: [PatientName, 0xFFFEE00D]}

  - of: digital_signatures/MACParametersSequence/DataElementsSigned/value-order
    given: {top.PatientName: A^B}
    keeps: {DataElementsSigned: [SOPClassUID, PatientName]}
    breaks: {DataElementsSigned: [PatientName, SOPClassUID]}

  - of: sop_common/MACParametersSequence/DataElementsSigned/item-reference
    given: {top.PatientName: A^B}
    keeps: {DataElementsSigned: [PatientName]}
    breaks: {DataElementsSigned: [PatientName, PatientComments]}

  - of: hierarchical_series_reference/ReferencedSOPSequence/ReferencedSOPInstanceMACSequence/DataElementsSigned/value-fixed
    given: {top.PatientName: A^B}
    keeps: {DataElementsSigned: [SOPClassUID, PatientName]}
    breaks: {DataElementsSigned: [PatientName, DataSetTrailingPadding]}

  - of: hierarchical_series_reference/ReferencedSOPSequence/ReferencedSOPInstanceMACSequence/DataElementsSigned/value-order
    given: {top.PatientName: A^B}
    keeps: {DataElementsSigned: [SOPClassUID, PatientName]}
    breaks: {DataElementsSigned: [PatientName, SOPClassUID]}

  - of: sop_common/TimezoneOffsetFromUTC/value-form
    keeps: {TimezoneOffsetFromUTC: -0500}
    breaks: {TimezoneOffsetFromUTC: EST}

  - of: sop_common/TimezoneOffsetFromUTC/implied-value
    keeps: {TimezoneOffsetFromUTC: "+1400"}
    breaks: {TimezoneOffsetFromUTC: "+1500"}

  - of: sop_common/TimezoneOffsetFromUTC/value-fixed
    keeps: {TimezoneOffsetFromUTC: "+0000"}
    breaks: {TimezoneOffsetFromUTC: -0000}

  - of: scope_of_inventory/ScopeOfInventorySequence/TimezoneOffsetFromUTC/value-form
    given: {ExtendedMatchingMechanisms: TIMEZONE_ADJUST}
    keeps: {TimezoneOffsetFromUTC: -0500}
    breaks: {TimezoneOffsetFromUTC: EST}

  - of: scope_of_inventory/ScopeOfInventorySequence/TimezoneOffsetFromUTC/implied-value
    given: {ExtendedMatchingMechanisms: TIMEZONE_ADJUST}
    keeps: {TimezoneOffsetFromUTC: "+1400"}
    breaks: {TimezoneOffsetFromUTC: "+1500"}

  - of: scope_of_inventory/ScopeOfInventorySequence/TimezoneOffsetFromUTC/value-fixed
    given: {ExtendedMatchingMechanisms: TIMEZONE_ADJUST}
    keeps: {TimezoneOffsetFromUTC: "+0000"}
    breaks: {TimezoneOffsetFromUTC: -0000}

  - of: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/TimezoneOffsetFromUTC/value-form
    keeps: {TimezoneOffsetFromUTC: -0500}
    breaks: {TimezoneOffsetFromUTC: EST}

  - of: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/TimezoneOffsetFromUTC/implied-value
    keeps: {TimezoneOffsetFromUTC: "+1400"}
    breaks: {TimezoneOffsetFromUTC: "+1500"}

  - of: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/TimezoneOffsetFromUTC/value-fixed
    keeps: {TimezoneOffsetFromUTC: "+0000"}
    breaks: {TimezoneOffsetFromUTC: -0000}

  - of: original_attributes/OriginalAttributesSequence/NonconformingModifiedAttributesSequence/SelectorAttribute/attribute-demanded
    keeps: {SelectorAttribute: BodyPartExamined}
    breaks: {SelectorSequencePointer: ViewCodeSequence, SelectorSequencePointerItems: 1}

  - of: original_attributes/OriginalAttributesSequence/NonconformingModifiedAttributesSequence/SelectorSequencePointer/value-fixed
    keeps: {SelectorSequencePointer: ViewCodeSequence}
    breaks: {SelectorSequencePointer: ModifiedAttributesSequence}

  - of: common_instance_reference/ReferencedSeriesSequence/ReferencedInstanceSequence/ReferencedSOPInstanceUID/values-disagree
    at: common_instance_reference
    keeps: {ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.1,
      ReferencedInstanceSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.3}]}, {SeriesInstanceUID: 1.2.2,
      ReferencedInstanceSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.4}]}]}
    breaks: {ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.1,
      ReferencedInstanceSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.3}]}, {SeriesInstanceUID: 1.2.2,
      ReferencedInstanceSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.3}]}]}

  - of: common_instance_reference/StudiesContainingOtherReferencedInstancesSequence/StudyInstanceUID/values-disagree
    given: {top.StudyInstanceUID: 1.2.3}
    keeps: {StudyInstanceUID: 1.2.4}
    breaks: {StudyInstanceUID: 1.2.3}

  - of: frame_extraction/FrameExtractionSequence/CalculatedFrameList/value-range
    keeps: {CalculatedFrameList: [1, 9, 2]}
    breaks: {CalculatedFrameList: [9, 1, 2]}

  - of: frame_extraction/FrameExtractionSequence/SimpleFrameList/value-order
    keeps: {SimpleFrameList: [1, 3]}
    breaks: {SimpleFrameList: [3, 1]}

  - of: frame_extraction/FrameExtractionSequence/TimeRange/value-order
    keeps: {TimeRange: [1, 3]}
    breaks: {TimeRange: [3, 1]}

  - of: frame_extraction/FrameExtractionSequence/MultiFrameSourceSOPInstanceUID/implied-value
    given: {top.SOPInstanceUID: 1.2.3}
    keeps: {MultiFrameSourceSOPInstanceUID: 1.2.4}
    breaks: {MultiFrameSourceSOPInstanceUID: 1.2.3}

  - of: general_reference/ReferencedInstanceSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.67}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: general_reference/SourceInstanceSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.67}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: sop_common/HL7StructuredDocumentReferenceSequence/RetrieveURI/value-form
    keeps: {RetrieveURI: "https://example.org/cda"}
    breaks: {RetrieveURI: "/cda"}

  - of: sop_common/SOPInstanceUID/required
    keeps: {SOPInstanceUID: 1.2.3}
    breaks: {}

  - of:
      - sop_instance_reference/ReferencedSOPInstanceUID/required
      - sop_instance_reference/ReferencedSOPClassUID/required
    at: sop_common
    keeps:
      {HL7StructuredDocumentReferenceSequence: [{ReferencedSOPClassUID: 2.16.840.1.113883.1.7.2,
      ReferencedSOPInstanceUID: 1.2.3.4, HL7InstanceIdentifier: 1.2.3}]}
    breaks: {HL7StructuredDocumentReferenceSequence: [{HL7InstanceIdentifier: 1.2.3}]}

  - of: character-set-terms
    at: sop_common
    keeps: {SpecificCharacterSet: [ISO 2022 IR 6, ISO 2022 IR 100]}
    breaks: {SpecificCharacterSet: [ISO_IR 100, ISO 2022 IR 100]}

  - of: character-set-terms
    at: sop_common
    keeps: {SpecificCharacterSet: ISO_IR 192}
    breaks: {SpecificCharacterSet: [ISO_IR 192, ISO 2022 IR 100]}

  - of: value-format
    at: original_attributes/OriginalAttributesSequence/ModifiedAttributesSequence
    keeps: {StudyDate: ~}
    breaks: {StudyDate: 1 May 99}

  - of: wrong-vm
    at: frame_extraction/FrameExtractionSequence
    keeps: {CalculatedFrameList: [1, 9, 2]}
    breaks: {CalculatedFrameList: [1, 9]}
