# SOP Common and the other general modules (PS3.3 C.12).
version: 1
ledger:
  C.12:
    015c964b7626:
      checked: sop_common/SOPInstanceUID/required
  C.12.1:
    ec30cbe22297: {not_for_a_file: explains}
  sop_common/ContributingEquipmentSequence/OperatorIdentificationSequence:
    417acca1d0f2:
      checked: sop_common/ContributingEquipmentSequence/OperatorIdentificationSequence/value-count
      note: the order is not checked
  sop_common/ContributingEquipmentSequence/DateOfInstallation:
    bda60aa19523: {not_for_a_file: explains}
  sop_common/EncryptedAttributesSequence/EncryptedContentTransferSyntaxUID:
    a8981c7f49ca:
      checked: sop_common/EncryptedAttributesSequence/EncryptedContentTransferSyntaxUID/value-fixed
  sop_common/HL7StructuredDocumentReferenceSequence:
    65fde4c16111:
      checked: sop_instance_reference/ReferencedSOPInstanceUID/item-reference
  sop_common/HL7StructuredDocumentReferenceSequence/HL7InstanceIdentifier:
    2044c4545c74:
      checked: sop_common/HL7StructuredDocumentReferenceSequence/HL7InstanceIdentifier/value-form
  sop_common/HL7StructuredDocumentReferenceSequence/RetrieveURI:
    58efc5230825:
      checked: sop_common/HL7StructuredDocumentReferenceSequence/RetrieveURI/value-form
  sop_common/ConversionSourceAttributesSequence:
    af4077875804: {not_for_a_file: outside}
  sop_common/PrivateDataElementCharacteristicsSequence/PrivateGroupReference:
    4327e782f2a9:
      checked: sop_common/PrivateDataElementCharacteristicsSequence/PrivateGroupReference/value-range
  sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElement:
    16392c8eecb0:
      checked: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElement/value-range
  sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementValueRepresentation:
    e4752725c008:
      checked: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementValueRepresentation/value-fixed
  sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementNumberOfItems:
    655a3a825c0f:
      checked: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementNumberOfItems/value-order
  sop_common/PrivateDataElementCharacteristicsSequence/NonidentifyingPrivateElements:
    4437ec65ff86:
      checked: sop_common/PrivateDataElementCharacteristicsSequence/NonidentifyingPrivateElements/value-range
  sop_common/PrivateDataElementCharacteristicsSequence/DeidentificationActionSequence/IdentifyingPrivateElements:
    7d6fc401838f:
      checked: sop_common/PrivateDataElementCharacteristicsSequence/DeidentificationActionSequence/IdentifyingPrivateElements/values-disagree
    73d7c3795395:
      checked: sop_common/PrivateDataElementCharacteristicsSequence/DeidentificationActionSequence/IdentifyingPrivateElements/value-range
  C.12.1.1.1:
    13eb29901289:
      checked: file-meta-mismatch
  C.12.1.1.2:
    4c5c49cf7347:
      checked: character-set-terms
    5135ed91b36e:
      checked: sop_common/SpecificCharacterSet/implied-value
    21a729b08116:
      checked: character-set-terms
    b86bbf92f973:
      checked: character-set-terms
    486352db032c:
      checked: character-set
  digital_signatures/MACParametersSequence/MACIDNumber:
    f41990205da9:
      checked: digital_signatures/MACParametersSequence/item-key-repeated
      note: signatures in nested items are not compared
  digital_signatures/MACParametersSequence/MACCalculationTransferSyntaxUID:
    a8981c7f49ca:
      checked: digital_signatures/MACParametersSequence/MACCalculationTransferSyntaxUID/value-fixed
  digital_signatures/DigitalSignaturesSequence/MACIDNumber:
    bfca66edae74:
      checked: digital_signatures/DigitalSignaturesSequence/MACIDNumber/item-reference
  digital_signatures/DigitalSignaturesSequence/DigitalSignatureUID:
    212f5b65116f:
      checked: digital_signatures/DigitalSignaturesSequence/item-key-repeated
  digital_signatures/DigitalSignaturesSequence/DigitalSignatureDateTime:
    12f52cf8ba3e:
      checked: digital_signatures/DigitalSignaturesSequence/DigitalSignatureDateTime/value-form
  digital_signatures/DigitalSignaturesSequence/CertifiedTimestamp:
    76f5caecbaa0: {not_for_a_file: outside}
  C.12.1.1.3.1.1:
    af158b6bd5b1:
      not_for_a_file: pixels
      note: shows only in the signature, which is not verified
    d79fbc63677c:
      checked: sop_common/MACParametersSequence/DataElementsSigned/item-reference
      note: private tags are not looked for
    2f1aa57d5679:
      checked:
        - digital_signatures/MACParametersSequence/DataElementsSigned/value-order
        - hierarchical_series_reference/ReferencedSOPSequence/ReferencedSOPInstanceMACSequence/DataElementsSigned/value-order
      note: only the order of the first nine tags is checked
    f23b85ed82db:
      checked:
        - digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed
        - digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed.2
        - digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed.3
        - digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed.4
        - digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed.5
        - digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed.6
        - hierarchical_series_reference/ReferencedSOPSequence/ReferencedSOPInstanceMACSequence/DataElementsSigned/value-fixed
    11d95fdc179d:
      checked:
        - digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed
        - hierarchical_series_reference/ReferencedSOPSequence/ReferencedSOPInstanceMACSequence/DataElementsSigned/value-fixed
    84383f6f3a80:
      checked:
        - digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed.2
        - hierarchical_series_reference/ReferencedSOPSequence/ReferencedSOPInstanceMACSequence/DataElementsSigned/value-fixed
    030ebc735c6f:
      open: needs the VR with which an element is encoded, given its tag as a value
    0d679afb485a:
      open: >-
        needs the VRs with which the elements of a sequence are encoded, given its tag as a value
    2f4bea20146e:
      checked:
        - digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed.3
        - hierarchical_series_reference/ReferencedSOPSequence/ReferencedSOPInstanceMACSequence/DataElementsSigned/value-fixed
    054b2b184a28:
      checked:
        - digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed.4
        - hierarchical_series_reference/ReferencedSOPSequence/ReferencedSOPInstanceMACSequence/DataElementsSigned/value-fixed
    dce4bcbf15c0:
      checked:
        - digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed.5
        - hierarchical_series_reference/ReferencedSOPSequence/ReferencedSOPInstanceMACSequence/DataElementsSigned/value-fixed
    e67e4e2f4551:
      checked:
        - digital_signatures/MACParametersSequence/DataElementsSigned/value-fixed.6
        - hierarchical_series_reference/ReferencedSOPSequence/ReferencedSOPInstanceMACSequence/DataElementsSigned/value-fixed
    35f05897d6fc:
      not_for_a_file: pixels
      note: shows only in the signature, which is not verified
    4b158d63ce6a:
      not_for_a_file: pixels
      note: shows only in the signature, which is not verified
    74fd9c8cc30b:
      not_for_a_file: pixels
      note: shows only in the signature, which is not verified
  C.12.1.1.3.1.2:
    84f966a72809:
      not_for_a_file: pixels
      note: shows only in the signature, which is not verified
    879e119cccea:
      not_for_a_file: pixels
      note: shows only in the signature, which is not verified
    "0bafaff7dc5e":
      not_for_a_file: pixels
      note: shows only in the signature, which is not verified
    eb7bab449802:
      not_for_a_file: pixels
      note: shows only in the signature, which is not verified
    c52b595dd0ad:
      not_for_a_file: pixels
      note: shows only in the signature, which is not verified
    72e2707a72d0:
      not_for_a_file: pixels
      note: shows only in the signature, which is not verified
  C.12.1.1.4.1:
    f9efb5624506:
      not_for_a_file: pixels
      note: lies within the encrypted content
  C.12.1.1.4.2:
    10cf9d2ccdbb:
      not_for_a_file: pixels
      note: lies within the encrypted content
  C.12.1.1.6:
    41b6db413399:
      checked:
        - sop_instance_reference/ReferencedSOPInstanceUID/required
        - sop_instance_reference/ReferencedSOPClassUID/required
    dab6caa3734a:
      checked: sop_common/HL7StructuredDocumentReferenceSequence/ReferencedSOPClassUID/value-fixed
    5e254d0b3ef9:
      checked:
        - sop_instance_reference/ReferencedSOPInstanceUID/item-reference
        - sop_instance_reference/ReferencedSOPInstanceUID/required
        - sop_instance_reference/ReferencedSOPClassUID/required
  C.12.1.1.7:
    aa62c8e6a247:
      checked: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/item-key-repeated
  C.12.1.1.7.1:
    858e4b9207d6:
      checked: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementValueMultiplicity/value-count
    42c21232f437:
      checked: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementValueMultiplicity/value-order
    8167cca023ae: {not_for_a_file: explains}
    5ed94c09d6eb:
      checked: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementValueMultiplicity/value-range
    12ab6b4ff20a:
      checked: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementValueMultiplicity/value-fixed
  C.12.1.1.7.2:
    52d34936f522:
      checked: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementNumberOfItems/value-count
    1150e58295c7:
      checked: sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementNumberOfItems/value-order
  C.12.1.1.8:
    dd40bb44fda3:
      checked:
        - sop_common/TimezoneOffsetFromUTC/value-form
        - scope_of_inventory/ScopeOfInventorySequence/TimezoneOffsetFromUTC/value-form
        - inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/TimezoneOffsetFromUTC/value-form
    d634ec2de634:
      checked:
        - sop_common/TimezoneOffsetFromUTC/value-form
        - sop_common/TimezoneOffsetFromUTC/implied-value
        - scope_of_inventory/ScopeOfInventorySequence/TimezoneOffsetFromUTC/value-form
        - scope_of_inventory/ScopeOfInventorySequence/TimezoneOffsetFromUTC/implied-value
        - inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/TimezoneOffsetFromUTC/value-form
        - inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/TimezoneOffsetFromUTC/implied-value
    b9b9cfdad366:
      open: needs the value with its padding; one leading space passes
    eda34e68d4c6:
      checked:
        - sop_common/TimezoneOffsetFromUTC/value-fixed
        - scope_of_inventory/ScopeOfInventorySequence/TimezoneOffsetFromUTC/value-fixed
        - inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/TimezoneOffsetFromUTC/value-fixed
  C.12.1.1.9:
    8c915abe8cd9: {not_for_a_file: outside}
  C.12.1.1.9.1:
    26c37089058d: {not_for_a_file: outside}
    32dfdc049aa8: {not_for_a_file: outside}
    3c595c1a2af6:
      checked: value-format
      note: a replaced attribute that is left out is not seen
    53ba2d7ab0a4:
      checked: private-creator
  C.12.1.1.9.2:
    92f7b0c22bf7:
      checked: original_attributes/OriginalAttributesSequence/NonconformingModifiedAttributesSequence/SelectorAttribute/attribute-demanded
    2999bafa1682:
      checked: original_attributes/OriginalAttributesSequence/NonconformingModifiedAttributesSequence/SelectorSequencePointer/value-fixed
  common_instance_reference/ReferencedSeriesSequence/ReferencedInstanceSequence:
    8ac6af4c033a:
      checked: common_instance_reference/ReferencedSeriesSequence/ReferencedInstanceSequence/ReferencedSOPInstanceUID/values-disagree
  common_instance_reference/StudiesContainingOtherReferencedInstancesSequence:
    aeee1d3ffb25:
      checked: common_instance_reference/StudiesContainingOtherReferencedInstancesSequence/StudyInstanceUID/values-disagree
  frame_extraction/FrameExtractionSequence:
    15a056dd2354:
      checked: instances/frame_extraction/FrameExtractionSequence/MultiFrameSourceSOPInstanceUID/reference-value
      note: the items are only counted
  frame_extraction/FrameExtractionSequence/MultiFrameSourceSOPInstanceUID:
    81299b61c557:
      checked: frame_extraction/FrameExtractionSequence/MultiFrameSourceSOPInstanceUID/implied-value
  frame_extraction/FrameExtractionSequence/SimpleFrameList:
    8a56d1cfd6c7:
      checked: frame_extraction/FrameExtractionSequence/SimpleFrameList/value-order
  frame_extraction/FrameExtractionSequence/CalculatedFrameList:
    2451688bbcfb:
      checked: [frame_extraction/FrameExtractionSequence/CalculatedFrameList/value-range, wrong-vm]
  frame_extraction/FrameExtractionSequence/TimeRange:
    c7dfa7a8154c:
      checked: frame_extraction/FrameExtractionSequence/TimeRange/value-order
  general_reference/ReferencedInstanceSequence:
    2bf5f510aad9:
      checked: general_reference/ReferencedInstanceSequence/ReferencedSOPClassUID/value-fixed
  general_reference/SourceInstanceSequence:
    2ac927da92f4:
      checked: general_reference/SourceInstanceSequence/ReferencedSOPClassUID/value-fixed
  C.12.4.1.2:
    1369dfeb8b64:
      checked: general_reference/SourceInstanceSequence/ReferencedSOPClassUID/value-fixed
  C.12.5:
    78dfd597b4c3: {not_for_a_file: explains}
