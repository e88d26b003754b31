# Imported from the standard. To correct it, write a reading or a patch.
version: 1
rows:
  basic_code_sequence/CodeValue:
    15773543c84e: condition
  basic_code_sequence/CodingSchemeDesignator:
    93b562672591: condition
    c02a45843279: permission
  basic_code_sequence/CodingSchemeVersion:
    309373f03363: condition
    886a26f48723: condition
    c02a45843279: permission
  basic_code_sequence/LongCodeValue:
    6ad75ddceb2e: condition
  basic_code_sequence/URNCodeValue:
    bb0ccefdcc3d: condition
  enhanced_code_sequence/MappingResource:
    c575de694e16: condition
  enhanced_code_sequence/ContextGroupVersion:
    c575de694e16: condition
  enhanced_code_sequence/ContextGroupLocalVersion:
    02f3021b6f7c: condition
  enhanced_code_sequence/ContextGroupExtensionCreatorUID:
    02f3021b6f7c: condition
  code_sequence/EquivalentCodeSequence:
    9c54db524e18: items
  person_identification/PersonIdentificationCodeSequence:
    c81115ad1dda: prose
    9686765f2158: items
  person_identification/InstitutionName:
    61173e056df9: condition
    c02a45843279: permission
  person_identification/InstitutionCodeSequence:
    8c4b8f7edce4: condition
    c02a45843279: permission
    10cf9d2ccdbb: items
  person_identification/InstitutionalDepartmentTypeCodeSequence:
    156912a2795b: items
  content_item/ObservationStartDateTime:
    23ddc26af966: prose
  content_item/ConceptNameCodeSequence:
    10cf9d2ccdbb: items
  content_item/DateTime:
    5d262b85df57: condition
  content_item/Date:
    1372cfab4a0a: condition
  content_item/Time:
    cf24f67f131d: condition
  content_item/PersonName:
    eeebc4b2fb04: condition
  content_item/UID:
    ae13541381d7: condition
  content_item/TextValue:
    4ad1475b9739: condition
  content_item/ConceptCodeSequence:
    10cf9d2ccdbb: items
    4ec7765ad9d3: condition
  content_item/NumericValue:
    8c8e069df2d3: check
    393e263f9921: condition
  content_item/FloatingPointValue:
    476c3579c34e: prose
    101d8cb5945b: check
    a6c033d7ca9e: condition
    c02a45843279: permission
  content_item/RationalNumeratorValue:
    529290f674ae: prose
    101d8cb5945b: check
    47d847d05512: condition
    c02a45843279: permission
  content_item/RationalDenominatorValue:
    f19580ed3a6d: prose
    101d8cb5945b: check
    294931a9dc8b: condition
  content_item/MeasurementUnitsCodeSequence:
    10cf9d2ccdbb: items
    393e263f9921: condition
  content_item/ReferencedSOPSequence:
    10cf9d2ccdbb: items
    53c82eb10d5d: condition
  content_item/ReferencedSOPSequence/ReferencedFrameNumber:
    6e226b3e1644: prose
    2abee447e7b7: condition
  content_item/ReferencedSOPSequence/ReferencedSegmentNumber:
    538d909bbb8e: prose
    029bf583a9b1: condition
  content_item/ReferencedSOPSequence/ReferencedWaveformChannels:
    a122e48f6d71: prose
    466ec1916116: condition
  content_item_with_modifiers/ContentItemModifierSequence:
    9c54db524e18: items
  image_sop_instance_reference/ReferencedFrameNumber:
    38a3dfaada6e: prose
    6e226b3e1644: prose
    2abee447e7b7: condition
  image_sop_instance_reference/ReferencedSegmentNumber:
    52acb01705de: prose
    029bf583a9b1: condition
  referenced_instances_and_access/StudyInstanceUID:
    c6d6ca6c8a57: condition
  referenced_instances_and_access/SeriesInstanceUID:
    c7bd2e6a44e0: condition
  referenced_instances_and_access/ReferencedSOPSequence:
    9686765f2158: items
  referenced_instances_and_access/ReferencedSOPSequence/HL7InstanceIdentifier:
    d06feff0a3fe: condition
  referenced_instances_and_access/ReferencedSOPSequence/ReferencedFrameNumber:
    6e226b3e1644: prose
    2abee447e7b7: condition
  referenced_instances_and_access/ReferencedSOPSequence/ReferencedSegmentNumber:
    1eade7cc1086: condition
  referenced_instances_and_access/DICOMRetrievalSequence:
    dbe91ce2febb: condition
    c02a45843279: permission
    45a6bd74218f: prose
    9686765f2158: items
  referenced_instances_and_access/DICOMMediaRetrievalSequence:
    45785ab6e317: condition
    c02a45843279: permission
    14192e7d9a76: prose
    9686765f2158: items
  referenced_instances_and_access/WADORetrievalSequence:
    2e3558e31bad: condition
    c02a45843279: permission
    9686765f2158: items
  referenced_instances_and_access/WADORetrievalSequence/RetrieveURI:
    58efc5230825: prose
  referenced_instances_and_access/XDSRetrievalSequence:
    0fe7e635e890: condition
    c02a45843279: permission
    4015a90a0b9d: prose
    9686765f2158: items
  referenced_instances_and_access/WADORSRetrievalSequence:
    25935515b5eb: condition
    c02a45843279: permission
    9686765f2158: items
  storage/ReferencedSOPClassUID:
    ef9283b8b47e: condition
  storage/DICOMStorageSequence:
    bdd88197361a: condition
    c02a45843279: permission
    9686765f2158: items
  storage/STOWRSStorageSequence:
    c0984d1038fb: condition
    c02a45843279: permission
    9686765f2158: items
  storage/STOWRSStorageSequence/StorageURL:
    0f6f68aa1508: prose
  storage/XDSStorageSequence:
    8acf92b3029c: condition
    c02a45843279: permission
    9686765f2158: items
  series_and_instance_reference/ReferencedSeriesSequence:
    9686765f2158: items
  series_and_instance_reference/ReferencedSeriesSequence/ReferencedInstanceSequence:
    8ac6af4c033a: prose
    9686765f2158: items
  general_anatomy_mandatory/AnatomicRegionSequence:
    10cf9d2ccdbb: items
  general_anatomy_mandatory/AnatomicRegionSequence/AnatomicRegionModifierSequence:
    9c54db524e18: items
  general_anatomy_required/AnatomicRegionSequence:
    a031c30a0bd3: items
  general_anatomy_required/AnatomicRegionSequence/AnatomicRegionModifierSequence:
    9c54db524e18: items
  general_anatomy_optional/AnatomicRegionSequence:
    156912a2795b: items
  general_anatomy_optional/AnatomicRegionSequence/AnatomicRegionModifierSequence:
    9c54db524e18: items
  multiple_site_general_anatomy_optional/AnatomicRegionSequence:
    9c54db524e18: items
  multiple_site_general_anatomy_optional/AnatomicRegionSequence/AnatomicRegionModifierSequence:
    9c54db524e18: items
  primary_anatomic_structure/PrimaryAnatomicStructureSequence:
    9c54db524e18: items
  primary_anatomic_structure/PrimaryAnatomicStructureSequence/PrimaryAnatomicStructureModifierSequence:
    9c54db524e18: items
  request_attributes/RequestedProcedureID:
    09ca9629941c: condition
    c02a45843279: permission
  request_attributes/IssuerOfAccessionNumberSequence:
    156912a2795b: items
  request_attributes/ReferencedStudySequence:
    9c54db524e18: items
  request_attributes/RequestedProcedureCodeSequence:
    156912a2795b: items
  request_attributes/ReasonForRequestedProcedureCodeSequence:
    9c54db524e18: items
  request_attributes/ScheduledProcedureStepID:
    09ca9629941c: condition
  request_attributes/ScheduledProtocolCodeSequence:
    9c54db524e18: items
  request_attributes/ScheduledProtocolCodeSequence/ProtocolContextSequence:
    9c54db524e18: items
  request_attributes/ScheduledProtocolCodeSequence/ProtocolContextSequence/ContentItemModifierSequence:
    9c54db524e18: items
  basic_pixel_spacing_calibration/PixelSpacing:
    08c47b2d58f4: condition
    c02a45843279: permission
  basic_pixel_spacing_calibration/PixelSpacingCalibrationDescription:
    00d6dc105e79: condition
  content_identification/ConceptNameCodeSequence:
    156912a2795b: items
  content_identification/AlternateContentDescriptionSequence:
    9c54db524e18: items
  content_identification/AlternateContentDescriptionSequence/LanguageCodeSequence:
    9469e64739b2: items
  content_identification/AlternateContentDescriptionSequence/ConceptNameCodeSequence:
    156912a2795b: items
  content_creator/ContentCreatorIdentificationCodeSequence:
    156912a2795b: items
  general_contributing_sources/ContributingSOPInstancesReferenceSequence:
    fbab9bb8a2f1: condition
    9686765f2158: items
  general_contributing_sources/ContributingSOPInstancesReferenceSequence/ReferencedSeriesSequence:
    9686765f2158: items
  general_contributing_sources/ContributingSOPInstancesReferenceSequence/ReferencedSeriesSequence/ReferencedInstanceSequence:
    8ac6af4c033a: prose
    9686765f2158: items
  general_contributing_sources/ManufacturerModelName:
    e57e2a12bfaf: condition
  general_contributing_sources/DeviceSerialNumber:
    e57e2a12bfaf: condition
  general_contributing_sources/SoftwareVersions:
    e57e2a12bfaf: condition
  general_contributing_sources/DateOfInstallation:
    ddc4ccc8d00e: prose
  general_contributing_sources/AcquisitionDateTime:
    814ddcfbb419: prose
    e57e2a12bfaf: condition
  general_contributing_sources/StationName:
    e57e2a12bfaf: condition
  general_contributing_sources/OperatorsName:
    e57e2a12bfaf: condition
  general_contributing_sources/OperatorIdentificationSequence:
    9686765f2158: items
    f429ffbe9330: prose
    e57e2a12bfaf: condition
  general_contributing_sources/ProtocolName:
    e57e2a12bfaf: condition
  general_contributing_sources/PerformedProtocolCodeSequence:
    9686765f2158: items
    e57e2a12bfaf: condition
  general_contributing_sources/AcquisitionProtocolName:
    e57e2a12bfaf: condition
  contributing_image_sources/BitsStored:
    a187afae3913: prose
  contributing_image_sources/LossyImageCompression:
    0a1fbc0ac7ba: condition
  contributing_image_sources/LossyImageCompressionRatio:
    c769c4dc3f61: condition
  contributing_image_sources/LossyImageCompressionMethod:
    c769c4dc3f61: condition
  patient_orientation_macro/PatientOrientationCodeSequence:
    10cf9d2ccdbb: items
  patient_orientation_macro/PatientOrientationCodeSequence/PatientOrientationModifierCodeSequence:
    33c84eb15b8d: condition
    10cf9d2ccdbb: items
  patient_orientation_macro/PatientGantryRelationshipCodeSequence:
    156912a2795b: items
  patient_orientation_and_equipment_relationship/PatientOrientationCodeSequence:
    10cf9d2ccdbb: items
  patient_orientation_and_equipment_relationship/PatientOrientationCodeSequence/PatientOrientationModifierCodeSequence:
    33c84eb15b8d: condition
    10cf9d2ccdbb: items
  patient_orientation_and_equipment_relationship/PatientEquipmentRelationshipCodeSequence:
    10cf9d2ccdbb: items
  performed_procedure_step_summary/PerformedProcedureStepEndDate:
    67ab6958f809: prose
  performed_procedure_step_summary/PerformedProtocolCodeSequence:
    9c54db524e18: items
  performed_procedure_step_summary/PerformedProtocolCodeSequence/ProtocolContextSequence:
    9c54db524e18: items
  performed_procedure_step_summary/PerformedProtocolCodeSequence/ProtocolContextSequence/ContentItemModifierSequence:
    9c54db524e18: items
  hl7v2_hierarchic_designator/LocalNamespaceEntityID:
    6b92dc3225f2: condition
    c02a45843279: permission
  hl7v2_hierarchic_designator/UniversalEntityID:
    87e5a7887fcb: condition
    c02a45843279: permission
  hl7v2_hierarchic_designator/UniversalEntityIDType:
    40fd98c4f2b2: prose
    b1416f9e6468: condition
  issuer_of_patient_id/IssuerOfPatientIDQualifiersSequence:
    156912a2795b: items
  issuer_of_patient_id/IssuerOfPatientIDQualifiersSequence/UniversalEntityID:
    24a12aec2f9a: prose
  issuer_of_patient_id/IssuerOfPatientIDQualifiersSequence/UniversalEntityIDType:
    358161554d2f: prose
    b1416f9e6468: condition
  issuer_of_patient_id/IssuerOfPatientIDQualifiersSequence/AssigningFacilitySequence:
    156912a2795b: items
  issuer_of_patient_id/IssuerOfPatientIDQualifiersSequence/AssigningJurisdictionCodeSequence:
    156912a2795b: items
  issuer_of_patient_id/IssuerOfPatientIDQualifiersSequence/AssigningAgencyOrDepartmentCodeSequence:
    156912a2795b: items
  algorithm_identification/AlgorithmFamilyCodeSequence:
    10cf9d2ccdbb: items
  algorithm_identification/AlgorithmNameCodeSequence:
    156912a2795b: items
  selector_attribute/SelectorAttribute:
    1be108c3f6fd: condition
  selector_attribute/SelectorValueNumber:
    48fe0529e8fb: prose
    d590854b3fa5: condition
  selector_attribute/SelectorSequencePointer:
    64c19970c69c: prose
    b8043537f5a2: prose
    7fe62a5b55fd: condition
  selector_attribute/SelectorSequencePointerPrivateCreator:
    7df9c402c67c: check
    e47d7b5cec99: prose
    0d2f98795459: condition
  selector_attribute/SelectorSequencePointerItems:
    f16034acfcdb: check
    ff339a2d1c75: prose
    137e7c1a0e74: condition
  selector_attribute/SelectorAttributePrivateCreator:
    c977ac877b87: condition
  extended_selector_attribute/SelectorAttributeName:
    beecdfa919e6: prose
  extended_selector_attribute/SelectorAttributeKeyword:
    77c305b91f3e: prose
  extended_selector_attribute/SelectorAttributeVR:
    905be7b8251f: prose
    3be58c810bcf: prose
  mandatory_view_and_slice_progression_direction/ViewCodeSequence:
    10cf9d2ccdbb: items
  mandatory_view_and_slice_progression_direction/ViewCodeSequence/ViewModifierCodeSequence:
    80878c09abca: condition
    c0baaab9e4f9: items
  mandatory_view_and_slice_progression_direction/SliceProgressionDirection:
    b2f6b1154dbd: condition
    c02a45843279: permission
  optional_view_and_slice_progression_direction/ViewCodeSequence:
    156912a2795b: items
  optional_view_and_slice_progression_direction/ViewCodeSequence/ViewModifierCodeSequence:
    9c54db524e18: items
  numeric_value/ConceptNameCodeSequence:
    10cf9d2ccdbb: items
  numeric_value/MeasurementUnitsCodeSequence:
    10cf9d2ccdbb: items
  device_motion_control/DeviceMotionControlSequence:
    9c54db524e18: items
  device_motion_control/DeviceMotionControlSequence/DeviceMotionParameterCodeSequence:
    aca6f4d179c4: prose
  device_motion_control/DeviceMotionControlSequence/DeviceMotionExecutionMode:
    4fe8dc0abf91: condition
    c02a45843279: permission
  device_motion_control/DeviceMotionControlSequence/DeviceMotionObservationMode:
    a80edd9cabc8: condition
    c02a45843279: permission
  attribute_value_constraint/ConstraintType:
    31617c015e6e: prose
  attribute_value_constraint/ConstraintViolationCondition:
    9d18db8f1299: condition
  attribute_value_constraint/ConstraintValueSequence:
    0efa358579ee: condition
    f8dcc7891f32: check
    932c64f7998c: prose
    cb8b2ef8d030: prose
  attribute_value_constraint/ConstraintValueSequence/attribute_value:
    f834d720082f: prose
    3fef2a16b7e2: prose
    a387d7decc99: prose
  attribute_value_constraint/RecommendedDefaultValueSequence:
    156912a2795b: items
  attribute_value_constraint/MeasurementUnitsCodeSequence:
    156912a2795b: items
  attribute_value/SelectorAEValue:
    ff7353868891: condition
  attribute_value/SelectorASValue:
    89e6e60318c1: condition
  attribute_value/SelectorATValue:
    757a7f587766: condition
  attribute_value/SelectorCSValue:
    bd905440e408: condition
  attribute_value/SelectorDAValue:
    3da08086bd5a: condition
  attribute_value/SelectorDSValue:
    92cde0618089: condition
  attribute_value/SelectorDTValue:
    e09053140e3f: condition
  attribute_value/SelectorFDValue:
    531dd6dc6f7a: condition
  attribute_value/SelectorFLValue:
    ce053a0a2c2e: condition
  attribute_value/SelectorISValue:
    5f12b56b86f9: condition
  attribute_value/SelectorLOValue:
    3f2e3246a1e6: condition
  attribute_value/SelectorLTValue:
    a7978725a147: condition
  attribute_value/SelectorOBValue:
    3cac081dbfe9: condition
  attribute_value/SelectorODValue:
    e7aa512bfdae: condition
  attribute_value/SelectorOFValue:
    72937d094a96: condition
  attribute_value/SelectorOLValue:
    c3066c5520ae: condition
  attribute_value/SelectorOVValue:
    47d5144331c7: condition
  attribute_value/SelectorOWValue:
    434e955d257a: condition
  attribute_value/SelectorPNValue:
    137eb9d6b41a: condition
  attribute_value/SelectorSHValue:
    222542f91ada: condition
  attribute_value/SelectorSLValue:
    041628b3007c: condition
  attribute_value/SelectorSSValue:
    82ac81840916: condition
  attribute_value/SelectorSTValue:
    b1b410c1e22d: condition
  attribute_value/SelectorSVValue:
    ab0849ef0b10: condition
  attribute_value/SelectorTMValue:
    0391217785ac: condition
  attribute_value/SelectorUCValue:
    ae086563069f: condition
  attribute_value/SelectorUIValue:
    14dad8301710: condition
  attribute_value/SelectorULValue:
    e9ad22830d95: condition
  attribute_value/SelectorUNValue:
    0605d64603c5: condition
  attribute_value/SelectorURValue:
    86f79db27a44: condition
  attribute_value/SelectorUSValue:
    1bacb8ed51ac: condition
  attribute_value/SelectorUTValue:
    4e14ba5a310e: condition
  attribute_value/SelectorUVValue:
    7531aad70371: condition
  attribute_value/SelectorCodeSequenceValue:
    9686765f2158: items
    5e4a3152b562: condition
  reference_location/ReferenceBasisCodeSequence:
    10cf9d2ccdbb: items
  reference_location/ReferenceGeometryCodeSequence:
    10cf9d2ccdbb: items
  reference_location/OffsetDistance:
    175315bee1f9: prose
  reference_location/OffsetDirection:
    eed93b60735e: condition
  protocol_element_identification/ProtocolElementNumber:
    a052c0555587: check
  assertion/AssertionCodeSequence:
    10cf9d2ccdbb: items
  assertion/AsserterIdentificationSequence:
    10cf9d2ccdbb: items
  assertion/AssertionExpirationDateTime:
    6ac494c14e23: prose
  assertion/PertinentDocumentsSequence:
    a7906c651c11: prose
    9c54db524e18: items
  assertion/PertinentDocumentsSequence/RetrieveURI:
    58efc5230825: prose
  assertion/RelatedAssertionSequence:
    9c54db524e18: items
  conceptual_volume/OriginatingSOPInstanceReferenceSequence:
    1c44fb8c8691: prose
    0f123fa64714: condition
    10cf9d2ccdbb: items
  conceptual_volume/EquivalentConceptualVolumesSequence:
    9c54db524e18: items
  conceptual_volume/EquivalentConceptualVolumesSequence/EquivalentConceptualVolumeInstanceReferenceSequence:
    10cf9d2ccdbb: items
  conceptual_volume/DerivationConceptualVolumeSequence:
    156912a2795b: items
  conceptual_volume/DerivationConceptualVolumeSequence/SourceConceptualVolumeSequence:
    9686765f2158: items
  conceptual_volume/DerivationConceptualVolumeSequence/SourceConceptualVolumeSequence/ConceptualVolumeConstituentIndex:
    a052c0555587: check
  conceptual_volume/DerivationConceptualVolumeSequence/SourceConceptualVolumeSequence/ConceptualVolumeConstituentSegmentationReferenceSequence:
    a031c30a0bd3: items
  conceptual_volume/DerivationConceptualVolumeSequence/SourceConceptualVolumeSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedDirectSegmentInstanceSequence:
    10cf9d2ccdbb: items
  conceptual_volume/DerivationConceptualVolumeSequence/SourceConceptualVolumeSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedSegmentReferenceIndex:
    150ffc2711a6: prose
    cf5dda6fd360: prose
  conceptual_volume/DerivationConceptualVolumeSequence/ConceptualVolumeDerivationAlgorithmSequence:
    9c54db524e18: items
  conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence:
    469493ca4e30: condition
    9686765f2158: items
    d3b0c572671f: prose
  conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentIndex:
    a052c0555587: check
  conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/OriginatingSOPInstanceReferenceSequence:
    7d32e5c38f99: prose
    10cf9d2ccdbb: items
  conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentSegmentationReferenceSequence:
    e4e4304fa323: condition
    10cf9d2ccdbb: items
  conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedDirectSegmentInstanceSequence:
    10cf9d2ccdbb: items
  conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedSegmentReferenceIndex:
    150ffc2711a6: prose
    cf5dda6fd360: prose
  conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeCombinationExpression:
    469493ca4e30: condition
  conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeCombinationDescription:
    687a57bf64ba: prose
    469493ca4e30: condition
  conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeSegmentationReferenceSequence:
    5f99c528a288: condition
    10cf9d2ccdbb: items
  conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeSegmentationReferenceSequence/ReferencedDirectSegmentInstanceSequence:
    10cf9d2ccdbb: items
  conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeSegmentationReferenceSequence/ReferencedSegmentReferenceIndex:
    150ffc2711a6: prose
    "1905901e0722": prose
  device_identification/DeviceTypeCodeSequence:
    10cf9d2ccdbb: items
  device_identification/DateOfInstallation:
    ddc4ccc8d00e: prose
  device_identification/UDISequence:
    9c54db524e18: items
  device_identification/DeviceAlternateIdentifierType:
    1e92e20786e1: condition
  device_identification/DeviceAlternateIdentifierFormat:
    1e92e20786e1: condition
  related_information_entities/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
  related_information_entities/ReferencedStudySequence:
    9686765f2158: items
  related_information_entities/ReferencedStudySequence/ReferencedSeriesSequence:
    9c54db524e18: items
  related_information_entities/ReferencedStudySequence/ReferencedSeriesSequence/ReferencedImageSequence:
    ba1f9c62819e: items
  related_information_entities/ReferencedStudySequence/ReferencedSeriesSequence/ReferencedInstanceSequence:
    ba1f9c62819e: items
  outline_definition/OutlineLeftVerticalEdge:
    ddd6de4d600a: prose
    8e1672caaeee: condition
  outline_definition/OutlineRightVerticalEdge:
    8e1672caaeee: condition
  outline_definition/OutlineUpperHorizontalEdge:
    f54cc6767a9a: prose
    8e1672caaeee: condition
  outline_definition/OutlineLowerHorizontalEdge:
    8e1672caaeee: condition
  outline_definition/CenterOfCircularOutline:
    c7292c885113: condition
  outline_definition/DiameterOfCircularOutline:
    bc0aa55a3367: prose
    c7292c885113: condition
  outline_definition/NumberOfPolygonalVertices:
    538a17dd80c1: condition
  outline_definition/VerticesOfThePolygonalOutline:
    58f1be0744a4: prose
    c8dccb83c2b3: prose
    538a17dd80c1: condition
    903595c618de: check
  patient_to_equipment_relationship/ImageToEquipmentMappingMatrix:
    65e62e139058: prose
    d86335133fc8: prose
  patient_to_equipment_relationship/FrameOfReferenceTransformationComment:
    539feede54b5: prose
  patient_to_equipment_relationship/PatientLocationCoordinatesSequence:
    c0baaab9e4f9: items
  patient_to_equipment_relationship/PatientLocationCoordinatesSequence/PatientLocationCoordinatesCodeSequence:
    9686765f2158: items
  patient_to_equipment_relationship/PatientSupportPositionSequence:
    dd4c803e253c: prose
    a031c30a0bd3: items
  patient_support_position/PatientSupportPositionDeviceParameterSequence:
    7e6590c81259: condition
    fadce549b3d2: prose
    014535fcb434: check
  patient_support_position/PatientSupportPositionDeviceParameterSequence/ReferencedDeviceIndex:
    0642f41a1f8a: prose
    375972f60dcf: condition
  patient_support_position/PatientSupportPositionDeviceParameterSequence/DeviceOrderIndex:
    a052c0555587: check
    375972f60dcf: condition
  patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence:
    9686765f2158: items
  patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/PatientSupportPositionParameterOrderIndex:
    a052c0555587: check
    375972f60dcf: condition
  general_procedure_protocol_reference/ReferencedDefinedProtocolSequence:
    80bfc5bc2c3b: condition
    c02a45843279: permission
    9686765f2158: items
  general_procedure_protocol_reference/ReferencedDefinedProtocolSequence/SourceAcquisitionProtocolElementNumber:
    8f755f29a4d1: prose
    6413c6a46f54: condition
  general_procedure_protocol_reference/ReferencedDefinedProtocolSequence/SourceReconstructionProtocolElementNumber:
    0aa8045114bb: prose
    432cca7bd5a8: condition
  general_procedure_protocol_reference/ReferencedPerformedProtocolSequence:
    c4838bd5ae73: condition
    9686765f2158: items
  general_procedure_protocol_reference/ReferencedPerformedProtocolSequence/SourceAcquisitionProtocolElementNumber:
    86cb68435f7f: prose
    6413c6a46f54: condition
  general_procedure_protocol_reference/ReferencedPerformedProtocolSequence/SourceReconstructionProtocolElementNumber:
    9d4bbe425b52: prose
    432cca7bd5a8: condition
  hierarchical_evidence_reference/ReferencedRawDataSequence:
    9c54db524e18: items
  hierarchical_evidence_reference/ReferencedWaveformSequence:
    9bf13e1e91ce: prose
    9c54db524e18: items
  hierarchical_evidence_reference/ReferencedImageEvidenceSequence:
    187e8353167e: prose
    9686765f2158: items
    8fd06a5baed3: condition
    c02a45843279: permission
  hierarchical_evidence_reference/SourceImageEvidenceSequence:
    201e83e1c36a: prose
    9686765f2158: items
    87f6fcabd2be: condition
    c02a45843279: permission
  hierarchical_evidence_reference/ReferencedPresentationStateSequence:
    9686765f2158: items
    8ebf02b95ecf: condition
  iod/computed_radiography_image/contrast_bolus:
    760834c116c5: condition
  iod/ct_image/synchronization:
    07c92d0381b3: condition
  iod/ct_image/contrast_bolus:
    760834c116c5: condition
  iod/ct_image/multi_energy_ct_image:
    362ecf42236c: condition
  iod/mr_image/contrast_bolus:
    760834c116c5: condition
  iod/nuclear_medicine_image/synchronization:
    07c92d0381b3: condition
  iod/nuclear_medicine_image/nm_tomo_acquisition:
    44d8a4e786ac: condition
  iod/nuclear_medicine_image/nm_multi_gated_acquisition:
    fbed5c95cdc7: condition
  iod/nuclear_medicine_image/nm_phase:
    f8bba8981a69: condition
  iod/nuclear_medicine_image/nm_reconstruction:
    646d8f27913e: condition
  iod/nuclear_medicine_image/frame_extraction:
    29dee818406e: condition
  iod/ultrasound_image/contrast_bolus:
    760834c116c5: condition
  iod/ultrasound_image/palette_color_lookup_table:
    e421a5a1867b: condition
  iod/ultrasound_multi_frame_image/synchronization:
    8b4628a1958b: condition
    c02a45843279: permission
  iod/ultrasound_multi_frame_image/contrast_bolus:
    760834c116c5: condition
  iod/ultrasound_multi_frame_image/palette_color_lookup_table:
    e421a5a1867b: condition
  iod/ultrasound_multi_frame_image/frame_extraction:
    29dee818406e: condition
  iod/secondary_capture_image/frame_of_reference:
    bba2e78ef619: condition
    c02a45843279: permission
  iod/multi_frame_single_bit_secondary_capture_image/cine:
    7581c7e5b2bf: condition
  iod/multi_frame_single_bit_secondary_capture_image/sc_multi_frame_vector:
    12fac7fa6ded: condition
  iod/multi_frame_single_bit_secondary_capture_image/frame_extraction:
    29dee818406e: condition
  iod/multi_frame_grayscale_byte_secondary_capture_image/frame_of_reference:
    b53dd359a6e6: condition
  iod/multi_frame_grayscale_byte_secondary_capture_image/cine:
    7581c7e5b2bf: condition
  iod/multi_frame_grayscale_byte_secondary_capture_image/sc_multi_frame_vector:
    12fac7fa6ded: condition
  iod/multi_frame_grayscale_byte_secondary_capture_image/voi_lut:
    e4a235dd5219: condition
  iod/multi_frame_grayscale_byte_secondary_capture_image/frame_extraction:
    29dee818406e: condition
  iod/multi_frame_grayscale_byte_secondary_capture_image/pixel_measures:
    4b7cd2280582: condition
  iod/multi_frame_grayscale_byte_secondary_capture_image/plane_position_patient:
    7aab5be0c801: condition
  iod/multi_frame_grayscale_byte_secondary_capture_image/plane_orientation_patient:
    2d654c2c5f10: condition
  iod/multi_frame_grayscale_word_secondary_capture_image/frame_of_reference:
    b53dd359a6e6: condition
  iod/multi_frame_grayscale_word_secondary_capture_image/cine:
    7581c7e5b2bf: condition
  iod/multi_frame_grayscale_word_secondary_capture_image/sc_multi_frame_vector:
    12fac7fa6ded: condition
  iod/multi_frame_grayscale_word_secondary_capture_image/voi_lut:
    e4a235dd5219: condition
  iod/multi_frame_grayscale_word_secondary_capture_image/frame_extraction:
    29dee818406e: condition
  iod/multi_frame_grayscale_word_secondary_capture_image/pixel_measures:
    4b7cd2280582: condition
  iod/multi_frame_grayscale_word_secondary_capture_image/plane_position_patient:
    7aab5be0c801: condition
  iod/multi_frame_grayscale_word_secondary_capture_image/plane_orientation_patient:
    2d654c2c5f10: condition
  iod/multi_frame_true_color_secondary_capture_image/frame_of_reference:
    b53dd359a6e6: condition
  iod/multi_frame_true_color_secondary_capture_image/cine:
    7581c7e5b2bf: condition
  iod/multi_frame_true_color_secondary_capture_image/sc_multi_frame_vector:
    12fac7fa6ded: condition
  iod/multi_frame_true_color_secondary_capture_image/frame_extraction:
    29dee818406e: condition
  iod/multi_frame_true_color_secondary_capture_image/pixel_measures:
    4b7cd2280582: condition
  iod/multi_frame_true_color_secondary_capture_image/plane_position_patient:
    7aab5be0c801: condition
  iod/multi_frame_true_color_secondary_capture_image/plane_orientation_patient:
    2d654c2c5f10: condition
  iod/x_ray_angiographic_image/contrast_bolus:
    760834c116c5: condition
  iod/x_ray_angiographic_image/cine:
    20cadf71a7d7: condition
  iod/x_ray_angiographic_image/multi_frame:
    20cadf71a7d7: condition
  iod/x_ray_angiographic_image/mask:
    dccdd1ae350a: condition
  iod/x_ray_angiographic_image/x_ray_table:
    3d1d85eabec0: condition
    c02a45843279: permission
  iod/x_ray_angiographic_image/multi_frame_overlay:
    08880226c091: condition
  iod/x_ray_angiographic_image/modality_lut:
    e68803c1f66b: condition
  iod/x_ray_angiographic_image/frame_extraction:
    29dee818406e: condition
  iod/x_ray_radiofluoroscopic_image/contrast_bolus:
    760834c116c5: condition
  iod/x_ray_radiofluoroscopic_image/cine:
    20cadf71a7d7: condition
  iod/x_ray_radiofluoroscopic_image/multi_frame:
    20cadf71a7d7: condition
  iod/x_ray_radiofluoroscopic_image/mask:
    dccdd1ae350a: condition
  iod/x_ray_radiofluoroscopic_image/x_ray_tomography_acquisition:
    f00ca0d1629e: condition
  iod/x_ray_radiofluoroscopic_image/multi_frame_overlay:
    08880226c091: condition
  iod/x_ray_radiofluoroscopic_image/modality_lut:
    e68803c1f66b: condition
  iod/x_ray_radiofluoroscopic_image/frame_extraction:
    29dee818406e: condition
  iod/rt_image/contrast_bolus:
    760834c116c5: condition
  iod/rt_image/cine:
    8d5616a7700a: condition
  iod/rt_image/multi_frame:
    4fa663ebf046: condition
  iod/rt_image/frame_extraction:
    29dee818406e: condition
  iod/rt_dose/general_image:
    d22979a68d31: condition
  iod/rt_dose/image_plane:
    d22979a68d31: condition
  iod/rt_dose/image_pixel:
    d22979a68d31: condition
  iod/rt_dose/multi_frame:
    cd3b48b0cc0e: condition
  iod/rt_dose/frame_extraction:
    29dee818406e: condition
  iod/rt_plan/rt_beams:
    8e20f37f30a7: condition
    f39236cde14b: condition
    c02a45843279: permission
  iod/rt_plan/rt_brachy_application_setups:
    db39b45a5245: condition
    31f6e02e6450: condition
    c02a45843279: permission
  iod/positron_emission_tomography_image/pet_multi_gated_acquisition:
    1ac4cefdf044: condition
  iod/positron_emission_tomography_image/synchronization:
    07c92d0381b3: condition
  iod/digital_x_ray_image/overlay_plane:
    b9cb4f8f8a1c: condition
  iod/digital_x_ray_image/voi_lut:
    b784279701c0: condition
    f8000c40a613: condition
  iod/digital_mammography_x_ray_image/frame_of_reference:
    4b52ff51f60c: condition
  iod/digital_mammography_x_ray_image/overlay_plane:
    b9cb4f8f8a1c: condition
  iod/digital_mammography_x_ray_image/voi_lut:
    b784279701c0: condition
    f8000c40a613: condition
  iod/digital_intra_oral_x_ray_image/overlay_plane:
    b9cb4f8f8a1c: condition
  iod/digital_intra_oral_x_ray_image/voi_lut:
    b784279701c0: condition
    f8000c40a613: condition
  iod/vl_microscopic_image/specimen:
    9192789466c9: condition
  iod/vl_photographic_image/specimen:
    9192789466c9: condition
  iod/video_endoscopic_image/specimen:
    00d182429a5a: condition
  iod/video_endoscopic_image/frame_extraction:
    29dee818406e: condition
  iod/video_microscopic_image/specimen:
    00d182429a5a: condition
  iod/video_microscopic_image/frame_extraction:
    29dee818406e: condition
  iod/video_photographic_image/specimen:
    00d182429a5a: condition
  iod/video_photographic_image/frame_extraction:
    29dee818406e: condition
  iod/vl_whole_slide_microscopy_image/multi_resolution_pyramid:
    0451848c2679: condition
  iod/vl_whole_slide_microscopy_image/slide_label:
    ca0286acbf66: condition
    c02a45843279: permission
  iod/vl_whole_slide_microscopy_image/frame_extraction:
    29dee818406e: condition
  iod/vl_whole_slide_microscopy_image/pixel_measures:
    b1c3d5c55086: side
  iod/vl_whole_slide_microscopy_image/frame_content:
    81c740825d53: side
  iod/vl_whole_slide_microscopy_image/derivation_image:
    3a7eb75ce08b: condition
  iod/vl_whole_slide_microscopy_image/real_world_value_mapping_macro:
    a4aa45b8d5e3: condition
  iod/vl_whole_slide_microscopy_image/plane_position_slide:
    5a16033b71a3: condition
    c02a45843279: permission
  iod/vl_whole_slide_microscopy_image/optical_path_identification:
    5a16033b71a3: condition
    c02a45843279: permission
  iod/vl_whole_slide_microscopy_image/whole_slide_microscopy_image_frame_type:
    b1c3d5c55086: side
  iod/real_time_video_endoscopic_image/frame_of_reference:
    0f814792ab26: condition
  iod/real_time_video_endoscopic_image/specimen:
    00d182429a5a: condition
  iod/real_time_video_endoscopic_image/time_of_frame:
    70bd7a791aa1: side
  iod/real_time_video_endoscopic_image/frame_content:
    70bd7a791aa1: side
  iod/real_time_video_endoscopic_image/frame_usefulness:
    81c740825d53: side
  iod/real_time_video_photographic_image/frame_of_reference:
    06a60f347cf1: condition
  iod/real_time_video_photographic_image/specimen:
    00d182429a5a: condition
  iod/real_time_video_photographic_image/time_of_frame:
    70bd7a791aa1: side
  iod/real_time_video_photographic_image/frame_content:
    70bd7a791aa1: side
  iod/real_time_video_photographic_image/frame_usefulness:
    81c740825d53: side
  iod/grayscale_softcopy_presentation_state/mask:
    3756da241f5e: condition
  iod/grayscale_softcopy_presentation_state/display_shutter:
    4cee2527638f: condition
  iod/grayscale_softcopy_presentation_state/bitmap_display_shutter:
    c8a950dc4943: condition
  iod/grayscale_softcopy_presentation_state/overlay_plane:
    e5f1c2d9058e: condition
  iod/grayscale_softcopy_presentation_state/overlay_activation:
    781eca806375: condition
  iod/grayscale_softcopy_presentation_state/graphic_annotation:
    d49f8817c70e: condition
  iod/grayscale_softcopy_presentation_state/spatial_transformation:
    232b5e80308a: condition
  iod/grayscale_softcopy_presentation_state/graphic_layer:
    115f61d2bace: condition
  iod/grayscale_softcopy_presentation_state/modality_lut:
    6a73b4137c54: condition
  iod/grayscale_softcopy_presentation_state/softcopy_voi_lut:
    d620c5b72d65: condition
  iod/color_softcopy_presentation_state/display_shutter:
    4cee2527638f: condition
  iod/color_softcopy_presentation_state/bitmap_display_shutter:
    c8a950dc4943: condition
  iod/color_softcopy_presentation_state/overlay_plane:
    e5f1c2d9058e: condition
  iod/color_softcopy_presentation_state/overlay_activation:
    781eca806375: condition
  iod/color_softcopy_presentation_state/graphic_annotation:
    d49f8817c70e: condition
  iod/color_softcopy_presentation_state/spatial_transformation:
    2b60880fedd0: condition
  iod/color_softcopy_presentation_state/graphic_layer:
    115f61d2bace: condition
  iod/pseudo_color_softcopy_presentation_state/mask:
    3756da241f5e: condition
  iod/pseudo_color_softcopy_presentation_state/display_shutter:
    4cee2527638f: condition
  iod/pseudo_color_softcopy_presentation_state/bitmap_display_shutter:
    c8a950dc4943: condition
  iod/pseudo_color_softcopy_presentation_state/overlay_plane:
    e5f1c2d9058e: condition
  iod/pseudo_color_softcopy_presentation_state/overlay_activation:
    781eca806375: condition
  iod/pseudo_color_softcopy_presentation_state/graphic_annotation:
    d49f8817c70e: condition
  iod/pseudo_color_softcopy_presentation_state/spatial_transformation:
    232b5e80308a: condition
  iod/pseudo_color_softcopy_presentation_state/graphic_layer:
    115f61d2bace: condition
  iod/pseudo_color_softcopy_presentation_state/modality_lut:
    6a73b4137c54: condition
  iod/pseudo_color_softcopy_presentation_state/softcopy_voi_lut:
    d620c5b72d65: condition
  iod/blending_softcopy_presentation_state/graphic_annotation:
    3cb851f6c31c: condition
  iod/blending_softcopy_presentation_state/spatial_transformation:
    d202763c3ab9: condition
  iod/blending_softcopy_presentation_state/graphic_layer:
    f02c332ff5ac: condition
  iod/xa_xrf_grayscale_softcopy_presentation_state/bitmap_display_shutter:
    aa1247948404: condition
  iod/xa_xrf_grayscale_softcopy_presentation_state/overlay_plane:
    e5f1c2d9058e: condition
  iod/xa_xrf_grayscale_softcopy_presentation_state/overlay_activation:
    781eca806375: condition
  iod/xa_xrf_grayscale_softcopy_presentation_state/graphic_annotation:
    d49f8817c70e: condition
  iod/xa_xrf_grayscale_softcopy_presentation_state/spatial_transformation:
    232b5e80308a: condition
  iod/xa_xrf_grayscale_softcopy_presentation_state/graphic_layer:
    115f61d2bace: condition
  iod/xa_xrf_grayscale_softcopy_presentation_state/softcopy_voi_lut:
    d620c5b72d65: condition
  iod/xa_xrf_grayscale_softcopy_presentation_state/xa_xrf_presentation_state_mask:
    eb8f85d59281: condition
  iod/xa_xrf_grayscale_softcopy_presentation_state/xa_xrf_presentation_state_shutter:
    4cee2527638f: condition
  iod/xa_xrf_grayscale_softcopy_presentation_state/xa_xrf_presentation_state_presentation:
    c28387a57891: condition
  iod/advanced_blending_presentation_state/spatial_transformation:
    d202763c3ab9: condition
  iod/advanced_blending_presentation_state/graphic_layer:
    f02c332ff5ac: condition
  iod/variable_modality_lut_softcopy_presentation_state/mask:
    3756da241f5e: condition
  iod/variable_modality_lut_softcopy_presentation_state/display_shutter:
    4cee2527638f: condition
  iod/variable_modality_lut_softcopy_presentation_state/bitmap_display_shutter:
    c8a950dc4943: condition
  iod/variable_modality_lut_softcopy_presentation_state/overlay_plane:
    e5f1c2d9058e: condition
  iod/variable_modality_lut_softcopy_presentation_state/overlay_activation:
    781eca806375: condition
  iod/variable_modality_lut_softcopy_presentation_state/graphic_annotation:
    d49f8817c70e: condition
  iod/variable_modality_lut_softcopy_presentation_state/spatial_transformation:
    232b5e80308a: condition
  iod/variable_modality_lut_softcopy_presentation_state/graphic_layer:
    115f61d2bace: condition
  iod/variable_modality_lut_softcopy_presentation_state/variable_modality_lut:
    6a73b4137c54: condition
  iod/variable_modality_lut_softcopy_presentation_state/softcopy_voi_lut:
    d620c5b72d65: condition
  iod/variable_modality_lut_softcopy_presentation_state/softcopy_presentation_lut:
    37c26f544f3d: condition
  iod/variable_modality_lut_softcopy_presentation_state/icc_profile:
    25ffd2b66991: condition
  iod/twelve_lead_ecg/waveform_annotation:
    513f635c676f: condition
  iod/general_ecg/waveform_annotation:
    513f635c676f: condition
  iod/ambulatory_ecg/waveform_annotation:
    513f635c676f: condition
  iod/hemodynamic_waveform/synchronization:
    ace3a4600ef7: condition
    c02a45843279: permission
  iod/hemodynamic_waveform/waveform_annotation:
    513f635c676f: condition
  iod/basic_cardiac_electrophysiology_waveform/synchronization:
    c6b54527157d: condition
    c02a45843279: permission
  iod/basic_cardiac_electrophysiology_waveform/waveform_annotation:
    513f635c676f: condition
  iod/arterial_pulse_waveform/waveform_annotation:
    513f635c676f: condition
  iod/respiratory_waveform/waveform_annotation:
    513f635c676f: condition
  iod/general_audio_waveform/waveform_annotation:
    513f635c676f: condition
  iod/real_time_audio_waveform/time_of_frame:
    70bd7a791aa1: side
  iod/routine_scalp_electroencephalogram/waveform_annotation:
    513f635c676f: condition
  iod/electromyogram/waveform_annotation:
    513f635c676f: condition
  iod/electrooculogram/waveform_annotation:
    513f635c676f: condition
  iod/sleep_electroencephalogram/waveform_annotation:
    513f635c676f: condition
  iod/multi_channel_respiratory_waveform/waveform_annotation:
    513f635c676f: condition
  iod/body_position_waveform/waveform_annotation:
    513f635c676f: condition
  iod/general_32_bit_ecg/waveform_annotation:
    513f635c676f: condition
  iod/x_ray_radiation_dose_sr/synchronization:
    "0b2b8c6398ae": condition
    c02a45843279: permission
  iod/radiopharmaceutical_radiation_dose_sr/synchronization:
    "0b2b8c6398ae": condition
    c02a45843279: permission
  iod/acquisition_context_sr/synchronization:
    07c92d0381b3: condition
  iod/simplified_adult_echo_sr/synchronization:
    07c92d0381b3: condition
  iod/patient_radiation_dose_sr/synchronization:
    "0b2b8c6398ae": condition
    c02a45843279: permission
  iod/enhanced_x_ray_radiation_dose_sr/synchronization:
    "0b2b8c6398ae": condition
    c02a45843279: permission
  iod/waveform_annotation_sr/synchronization:
    "0b2b8c6398ae": condition
    c02a45843279: permission
  iod/enhanced_mr_image/synchronization:
    07c92d0381b3: condition
  iod/enhanced_mr_image/enhanced_contrast_bolus:
    5bf4fdb38a48: condition
  iod/enhanced_mr_image/cardiac_synchronization:
    80e2d4f7d23d: condition
  iod/enhanced_mr_image/respiratory_synchronization:
    537f22afe3f7: condition
  iod/enhanced_mr_image/bulk_motion_synchronization:
    f559ce54d038: condition
  iod/enhanced_mr_image/supplemental_palette_color_lookup_table:
    00540be76c78: condition
  iod/enhanced_mr_image/mr_pulse_sequence:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/enhanced_mr_image/frame_extraction:
    29dee818406e: condition
  iod/enhanced_mr_color_image/frame_content:
    bb67a0b18edf: side
  iod/enhanced_mr_color_image/referenced_image:
    ee00d59ad671: condition
    c02a45843279: permission
  iod/enhanced_mr_color_image/derivation_image:
    3a7eb75ce08b: condition
  iod/enhanced_mr_color_image/cardiac_synchronization_macro:
    4e3ece561e37: condition
    c02a45843279: permission
  iod/enhanced_mr_color_image/pixel_value_transformation:
    96cf6e6f1037: condition
  iod/enhanced_mr_color_image/frame_voi_lut:
    a4aa45b8d5e3: condition
  iod/enhanced_mr_color_image/real_world_value_mapping_macro:
    a4aa45b8d5e3: condition
  iod/enhanced_mr_color_image/contrast_bolus_usage:
    1cdac4d6ef5c: condition
  iod/enhanced_mr_color_image/respiratory_synchronization_macro:
    5c619b463d52: condition
    c02a45843279: permission
  iod/enhanced_mr_color_image/mr_timing_and_related_parameters:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/enhanced_mr_color_image/mr_fov_geometry:
    a9ec38bc2271: condition
    c02a45843279: permission
  iod/enhanced_mr_color_image/mr_echo:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/enhanced_mr_color_image/mr_modifier:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/enhanced_mr_color_image/mr_imaging_modifier:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/enhanced_mr_color_image/mr_receive_coil:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/enhanced_mr_color_image/mr_transmit_coil:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/enhanced_mr_color_image/mr_diffusion:
    a7535d0ded27: condition
    c02a45843279: permission
  iod/enhanced_mr_color_image/mr_averages:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/enhanced_mr_color_image/mr_spatial_saturation:
    c10f8e280508: condition
    c02a45843279: permission
  iod/enhanced_mr_color_image/mr_metabolite_map:
    52ae70e214a3: condition
    c02a45843279: permission
  iod/enhanced_mr_color_image/mr_velocity_encoding:
    a29fdbd88523: condition
    c02a45843279: permission
  iod/enhanced_mr_color_image/mr_arterial_spin_labeling:
    7caa6212392f: condition
    c02a45843279: permission
  iod/mr_spectroscopy/synchronization:
    07c92d0381b3: condition
  iod/mr_spectroscopy/enhanced_contrast_bolus:
    5bf4fdb38a48: condition
  iod/mr_spectroscopy/cardiac_synchronization:
    80e2d4f7d23d: condition
  iod/mr_spectroscopy/respiratory_synchronization:
    537f22afe3f7: condition
  iod/mr_spectroscopy/bulk_motion_synchronization:
    f559ce54d038: condition
  iod/mr_spectroscopy/mr_spectroscopy_pulse_sequence:
    3dbade9b0256: condition
    c02a45843279: permission
  iod/mr_spectroscopy/frame_extraction:
    29dee818406e: condition
  iod/mr_spectroscopy/frame_content:
    bb67a0b18edf: side
  iod/mr_spectroscopy/referenced_image:
    ee00d59ad671: condition
    c02a45843279: permission
  iod/mr_spectroscopy/derivation_image:
    3a7eb75ce08b: condition
  iod/mr_spectroscopy/cardiac_synchronization_macro:
    4e3ece561e37: condition
    c02a45843279: permission
  iod/mr_spectroscopy/contrast_bolus_usage:
    1cdac4d6ef5c: condition
  iod/mr_spectroscopy/respiratory_synchronization_macro:
    5c619b463d52: condition
    c02a45843279: permission
  iod/mr_spectroscopy/mr_timing_and_related_parameters:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/mr_spectroscopy/mr_spectroscopy_fov_geometry:
    a9ec38bc2271: condition
    c02a45843279: permission
  iod/mr_spectroscopy/mr_echo:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/mr_spectroscopy/mr_modifier:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/mr_spectroscopy/mr_receive_coil:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/mr_spectroscopy/mr_transmit_coil:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/mr_spectroscopy/mr_diffusion:
    a7535d0ded27: condition
    c02a45843279: permission
  iod/mr_spectroscopy/mr_averages:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/mr_spectroscopy/mr_spatial_saturation:
    c10f8e280508: condition
    c02a45843279: permission
  iod/mr_spectroscopy/mr_velocity_encoding:
    a29fdbd88523: condition
    c02a45843279: permission
  iod/enhanced_mr_color_image/synchronization:
    07c92d0381b3: condition
  iod/enhanced_mr_color_image/enhanced_contrast_bolus:
    5bf4fdb38a48: condition
  iod/enhanced_mr_color_image/cardiac_synchronization:
    80e2d4f7d23d: condition
  iod/enhanced_mr_color_image/respiratory_synchronization:
    537f22afe3f7: condition
  iod/enhanced_mr_color_image/bulk_motion_synchronization:
    f559ce54d038: condition
  iod/enhanced_mr_color_image/specimen:
    9192789466c9: condition
  iod/enhanced_mr_color_image/mr_pulse_sequence:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/enhanced_mr_color_image/frame_extraction:
    29dee818406e: condition
  iod/raw_data/synchronization:
    07c92d0381b3: condition
  iod/enhanced_ct_image/synchronization:
    07c92d0381b3: condition
  iod/enhanced_ct_image/enhanced_contrast_bolus:
    8392c82c8315: condition
  iod/enhanced_ct_image/cardiac_synchronization:
    80e2d4f7d23d: condition
  iod/enhanced_ct_image/respiratory_synchronization:
    537f22afe3f7: condition
  iod/enhanced_ct_image/supplemental_palette_color_lookup_table:
    6851c228a782: condition
  iod/enhanced_ct_image/enhanced_multi_energy_ct_acquisition:
    362ecf42236c: condition
  iod/enhanced_ct_image/frame_extraction:
    29dee818406e: condition
  iod/enhanced_ct_image/frame_content:
    bb67a0b18edf: side
  iod/enhanced_ct_image/referenced_image:
    ee00d59ad671: condition
    c02a45843279: permission
  iod/enhanced_ct_image/derivation_image:
    3a7eb75ce08b: condition
  iod/enhanced_ct_image/cardiac_synchronization_macro:
    4e3ece561e37: condition
    c02a45843279: permission
  iod/enhanced_ct_image/real_world_value_mapping_macro:
    362ecf42236c: condition
    c02a45843279: permission
  iod/enhanced_ct_image/contrast_bolus_usage:
    1cdac4d6ef5c: condition
  iod/enhanced_ct_image/respiratory_synchronization_macro:
    5c619b463d52: condition
    c02a45843279: permission
  iod/enhanced_ct_image/ct_acquisition_type:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/enhanced_ct_image/ct_acquisition_details:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/enhanced_ct_image/ct_table_dynamics:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/enhanced_ct_image/ct_position:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/enhanced_ct_image/ct_geometry:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/enhanced_ct_image/ct_reconstruction:
    67e6aafd292e: condition
    c02a45843279: permission
  iod/enhanced_ct_image/ct_exposure:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/enhanced_ct_image/ct_x_ray_details:
    33bdd71ba1b9: condition
    c02a45843279: permission
  iod/enhanced_ct_image/ct_additional_x_ray_source:
    1285def4d04a: condition
  iod/enhanced_ct_image/multi_energy_ct_processing:
    a0e57b891499: condition
  iod/ophthalmic_photography_8_bit_image/enhanced_contrast_bolus:
    4305a9c217a2: condition
  iod/ophthalmic_photography_8_bit_image/cine:
    d22a5a7e7b36: condition
  iod/ophthalmic_photography_8_bit_image/frame_extraction:
    29dee818406e: condition
  iod/ophthalmic_photography_16_bit_image/enhanced_contrast_bolus:
    4305a9c217a2: condition
  iod/ophthalmic_photography_16_bit_image/cine:
    d22a5a7e7b36: condition
  iod/ophthalmic_photography_16_bit_image/frame_extraction:
    29dee818406e: condition
  iod/enhanced_xa_image/frame_of_reference:
    5d9843323428: condition
    c02a45843279: permission
  iod/enhanced_xa_image/synchronization:
    5d9843323428: condition
    c02a45843279: permission
  iod/enhanced_xa_image/enhanced_contrast_bolus:
    42eaa6f0de71: condition
  iod/enhanced_xa_image/cardiac_synchronization:
    80e2d4f7d23d: condition
  iod/enhanced_xa_image/respiratory_synchronization:
    537f22afe3f7: condition
  iod/enhanced_xa_image/xa_xrf_acquisition:
    62d44b80a697: condition
    c02a45843279: permission
  iod/enhanced_xa_image/x_ray_image_intensifier:
    caf6ede7d33e: condition
  iod/enhanced_xa_image/x_ray_detector:
    d83af31afe0c: condition
  iod/enhanced_xa_image/frame_extraction:
    29dee818406e: condition
  iod/enhanced_xa_image/frame_content:
    bb67a0b18edf: side
  iod/enhanced_xa_image/derivation_image:
    3a7eb75ce08b: condition
  iod/enhanced_xa_image/contrast_bolus_usage:
    ecb6b9ab64ca: condition
  iod/enhanced_xa_image/pixel_intensity_relationship_lut:
    e76c8b1386bd: condition
    c02a45843279: permission
  iod/enhanced_xa_image/patient_orientation_in_frame:
    36abecfaa34f: condition
    c02a45843279: permission
  iod/enhanced_xa_image/x_ray_field_of_view:
    620530fc4d01: condition
    c02a45843279: permission
  iod/enhanced_xa_image/x_ray_frame_detector_parameters:
    d83af31afe0c: condition
  iod/enhanced_xa_image/x_ray_projection_pixel_calibration:
    36abecfaa34f: condition
  iod/enhanced_xa_image/x_ray_positioner:
    cdef2e59b781: condition
    c02a45843279: permission
  iod/enhanced_xa_image/x_ray_table_position:
    cdef2e59b781: condition
    c02a45843279: permission
  iod/enhanced_xa_image/x_ray_collimator_macro:
    62d44b80a697: condition
    c02a45843279: permission
  iod/enhanced_xa_image/x_ray_isocenter_reference_system:
    f6184468354e: condition
  iod/enhanced_xa_image/x_ray_geometry:
    5e7f00be9f98: condition
    c02a45843279: permission
  iod/enhanced_xrf_image/enhanced_contrast_bolus:
    42eaa6f0de71: condition
  iod/enhanced_xrf_image/cardiac_synchronization:
    80e2d4f7d23d: condition
  iod/enhanced_xrf_image/respiratory_synchronization:
    537f22afe3f7: condition
  iod/enhanced_xrf_image/xa_xrf_acquisition:
    62d44b80a697: condition
    c02a45843279: permission
  iod/enhanced_xrf_image/x_ray_image_intensifier:
    caf6ede7d33e: condition
  iod/enhanced_xrf_image/x_ray_detector:
    d83af31afe0c: condition
  iod/enhanced_xrf_image/frame_extraction:
    29dee818406e: condition
  iod/enhanced_xrf_image/frame_content:
    bb67a0b18edf: side
  iod/enhanced_xrf_image/derivation_image:
    3a7eb75ce08b: condition
  iod/enhanced_xrf_image/contrast_bolus_usage:
    ecb6b9ab64ca: condition
  iod/enhanced_xrf_image/pixel_intensity_relationship_lut:
    e76c8b1386bd: condition
    c02a45843279: permission
  iod/enhanced_xrf_image/x_ray_frame_detector_parameters:
    d83af31afe0c: condition
  iod/rt_ion_plan/rt_ion_beams:
    5bcd624f7a45: condition
  iod/segmentation/frame_of_reference:
    e8efb7fccbc4: condition
    c02a45843279: permission
  iod/segmentation/microscope_slide_layer_tile_organization:
    bccf3b1377f5: condition
    c02a45843279: permission
  iod/segmentation/common_instance_reference:
    32bfcc08666c: condition
  iod/segmentation/frame_extraction:
    29dee818406e: condition
  iod/segmentation/pixel_measures:
    113a1e510b90: condition
    a3d7b48776a4: condition
  iod/segmentation/plane_position_patient:
    113a1e510b90: condition
    a3d7b48776a4: condition
  iod/segmentation/plane_orientation_patient:
    113a1e510b90: condition
    a3d7b48776a4: condition
  iod/segmentation/plane_position_slide:
    28889d81d4e0: condition
    99433116c778: condition
  iod/segmentation/derivation_image:
    a49f12d3a9b4: condition
    c02a45843279: permission
  iod/segmentation/frame_content:
    1740708c5f86: condition
    8477ff3dcffb: side
  iod/segmentation/segmentation:
    5a16033b71a3: condition
  iod/ophthalmic_tomography_image/frame_of_reference:
    64505cd1959c: condition
    c02a45843279: permission
  iod/ophthalmic_tomography_image/synchronization:
    500d85b7fc10: condition
  iod/ophthalmic_tomography_image/enhanced_contrast_bolus:
    4305a9c217a2: condition
  iod/ophthalmic_tomography_image/cardiac_synchronization:
    3cbacba813c1: condition
  iod/ophthalmic_tomography_image/frame_extraction:
    29dee818406e: condition
  iod/ophthalmic_tomography_image/frame_content:
    bb67a0b18edf: side
  iod/ophthalmic_tomography_image/plane_position_patient:
    a0d3d4778280: condition
    c02a45843279: permission
  iod/ophthalmic_tomography_image/plane_orientation_patient:
    a0d3d4778280: condition
    c02a45843279: permission
  iod/ophthalmic_tomography_image/referenced_image:
    1046600cf58e: condition
  iod/ophthalmic_tomography_image/derivation_image:
    3a7eb75ce08b: condition
  iod/ophthalmic_tomography_image/cardiac_synchronization_macro:
    805a094f4967: condition
    c02a45843279: permission
  iod/ophthalmic_tomography_image/contrast_bolus_usage:
    1cdac4d6ef5c: condition
    1287a1793304: side
  iod/x_ray_3d_angiographic_image/enhanced_contrast_bolus:
    8392c82c8315: condition
  iod/x_ray_3d_angiographic_image/cardiac_synchronization:
    80e2d4f7d23d: condition
  iod/x_ray_3d_angiographic_image/respiratory_synchronization:
    537f22afe3f7: condition
  iod/x_ray_3d_angiographic_image/frame_extraction:
    29dee818406e: condition
  iod/x_ray_3d_angiographic_image/frame_content:
    bb67a0b18edf: side
  iod/x_ray_3d_angiographic_image/derivation_image:
    3bba3141910c: condition
  iod/x_ray_3d_angiographic_image/contrast_bolus_usage:
    ecb6b9ab64ca: condition
  iod/x_ray_3d_craniofacial_image/enhanced_contrast_bolus:
    8392c82c8315: condition
  iod/x_ray_3d_craniofacial_image/frame_extraction:
    29dee818406e: condition
  iod/x_ray_3d_craniofacial_image/frame_content:
    bb67a0b18edf: side
  iod/x_ray_3d_craniofacial_image/derivation_image:
    3bba3141910c: condition
  iod/x_ray_3d_craniofacial_image/contrast_bolus_usage:
    ecb6b9ab64ca: condition
  iod/breast_tomosynthesis_image/synchronization:
    07c92d0381b3: condition
  iod/breast_tomosynthesis_image/enhanced_contrast_bolus:
    8392c82c8315: condition
  iod/breast_tomosynthesis_image/frame_extraction:
    29dee818406e: condition
  iod/breast_tomosynthesis_image/frame_content:
    bb67a0b18edf: side
  iod/breast_tomosynthesis_image/derivation_image:
    3bba3141910c: condition
  iod/breast_tomosynthesis_image/contrast_bolus_usage:
    ecb6b9ab64ca: condition
  iod/breast_tomosynthesis_image/x_ray_3d_frame_type:
    bb67a0b18edf: side
  iod/breast_tomosynthesis_image/breast_biopsy_target:
    "4e4761652561": side
  iod/enhanced_pet_image/synchronization:
    07c92d0381b3: condition
  iod/enhanced_pet_image/cardiac_synchronization:
    80e2d4f7d23d: condition
  iod/enhanced_pet_image/respiratory_synchronization:
    537f22afe3f7: condition
  iod/enhanced_pet_image/frame_extraction:
    29dee818406e: condition
  iod/enhanced_pet_image/frame_content:
    bb67a0b18edf: side
  iod/enhanced_pet_image/referenced_image:
    ee00d59ad671: condition
    c02a45843279: permission
  iod/enhanced_pet_image/derivation_image:
    3a7eb75ce08b: condition
  iod/enhanced_pet_image/cardiac_synchronization_macro:
    805a094f4967: condition
    c02a45843279: permission
  iod/enhanced_pet_image/respiratory_synchronization_macro:
    5a2cfeac3a77: condition
    c02a45843279: permission
  iod/enhanced_pet_image/patient_physiological_state:
    f87da3083596: condition
  iod/enhanced_pet_image/pet_frame_acquisition:
    62d44b80a697: condition
    c02a45843279: permission
  iod/enhanced_pet_image/pet_detector_motion_details:
    d1e65258c404: condition
  iod/enhanced_pet_image/pet_position:
    62d44b80a697: condition
    c02a45843279: permission
  iod/enhanced_pet_image/pet_frame_correction_factors:
    62d44b80a697: condition
    c02a45843279: permission
  iod/enhanced_pet_image/pet_reconstruction:
    62d44b80a697: condition
    c02a45843279: permission
  iod/enhanced_pet_image/pet_table_dynamics:
    fb3093664615: condition
  iod/surface_segmentation/common_instance_reference:
    dd26662f41ae: condition
  iod/enhanced_us_volume/enhanced_contrast_bolus:
    8392c82c8315: condition
  iod/enhanced_us_volume/cardiac_synchronization:
    80e2d4f7d23d: condition
  iod/enhanced_us_volume/respiratory_synchronization:
    537f22afe3f7: condition
  iod/enhanced_us_volume/ivus_image:
    97ad009c3bef: condition
  iod/enhanced_us_volume/frame_extraction:
    29dee818406e: condition
  iod/enhanced_us_volume/frame_content:
    bb67a0b18edf: side
  iod/enhanced_us_volume/plane_position_patient:
    9c3926fd434f: condition
    c02a45843279: permission
  iod/enhanced_us_volume/plane_orientation_patient:
    9c3926fd434f: condition
    c02a45843279: permission
  iod/enhanced_us_volume/derivation_image:
    3a7eb75ce08b: condition
  iod/enhanced_us_volume/cardiac_synchronization_macro:
    7f3a8974f011: condition
  iod/enhanced_us_volume/contrast_bolus_usage:
    ecb6b9ab64ca: condition
  iod/enhanced_us_volume/respiratory_synchronization_macro:
    3373a7a52639: condition
  iod/enhanced_us_volume/plane_position_volume:
    bb67a0b18edf: side
  iod/enhanced_us_volume/plane_orientation_volume:
    5c62418eb3f6: side
  iod/enhanced_us_volume/temporal_position:
    ec69ee2bc7a2: condition
  iod/enhanced_us_volume/us_image_description:
    5c62418eb3f6: side
  iod/generic_implant_template/surface_mesh:
    2f14df60ced7: condition
  iod/rt_beams_delivery_instruction/common_instance_reference:
    ba34f32085f9: condition
    c02a45843279: permission
  iod/intravascular_optical_coherence_tomography_image/supplemental_palette_color_lookup_table:
    1e15c429932c: condition
  iod/intravascular_optical_coherence_tomography_image/cardiac_synchronization:
    3cbacba813c1: condition
  iod/intravascular_optical_coherence_tomography_image/intravascular_oct_processing_parameters:
    55dd424d78fb: condition
  iod/intravascular_optical_coherence_tomography_image/frame_extraction:
    29dee818406e: condition
  iod/intravascular_optical_coherence_tomography_image/pixel_measures:
    b784279701c0: condition
  iod/intravascular_optical_coherence_tomography_image/frame_content:
    bb67a0b18edf: side
  iod/intravascular_optical_coherence_tomography_image/derivation_image:
    3a7eb75ce08b: condition
  iod/intravascular_optical_coherence_tomography_image/cardiac_synchronization_macro:
    805a094f4967: condition
    c02a45843279: permission
  iod/intravascular_optical_coherence_tomography_image/pixel_intensity_relationship_lut:
    e76c8b1386bd: condition
    c02a45843279: permission
  iod/intravascular_optical_coherence_tomography_image/intravascular_frame_content:
    8f73a191f2ab: condition
  iod/intravascular_optical_coherence_tomography_image/intravascular_oct_frame_content:
    17de05ad4e1d: condition
  iod/ophthalmic_thickness_map/supplemental_palette_color_lookup_table:
    1c629c5e4b49: condition
  iod/ophthalmic_thickness_map/bitmap_display_shutter:
    94146ef2a73b: condition
  iod/ophthalmic_thickness_map/ophthalmic_thickness_map_quality_rating:
    ed2d23052367: condition
  iod/legacy_converted_enhanced_ct_image/frame_extraction:
    29dee818406e: condition
  iod/legacy_converted_enhanced_ct_image/frame_content:
    bb67a0b18edf: side
  iod/legacy_converted_enhanced_ct_image/referenced_image:
    888385ac9688: condition
  iod/legacy_converted_enhanced_ct_image/derivation_image:
    d9aec30ddb85: condition
  iod/legacy_converted_enhanced_ct_image/frame_anatomy:
    9dada0cc60e2: condition
  iod/legacy_converted_enhanced_ct_image/irradiation_event_identification:
    814355e6ac25: condition
  iod/legacy_converted_enhanced_ct_image/unassigned_shared_converted_attributes:
    5c62418eb3f6: side
  iod/legacy_converted_enhanced_ct_image/unassigned_per_frame_converted_attributes:
    bb67a0b18edf: side
  iod/legacy_converted_enhanced_ct_image/image_frame_conversion_source:
    a7c4fc61f383: condition
    1287a1793304: side
  iod/legacy_converted_enhanced_mr_image/frame_extraction:
    29dee818406e: condition
  iod/legacy_converted_enhanced_mr_image/frame_content:
    bb67a0b18edf: side
  iod/legacy_converted_enhanced_mr_image/referenced_image:
    888385ac9688: condition
  iod/legacy_converted_enhanced_mr_image/derivation_image:
    d9aec30ddb85: condition
  iod/legacy_converted_enhanced_mr_image/frame_anatomy:
    9dada0cc60e2: condition
  iod/legacy_converted_enhanced_mr_image/unassigned_shared_converted_attributes:
    5c62418eb3f6: side
  iod/legacy_converted_enhanced_mr_image/unassigned_per_frame_converted_attributes:
    bb67a0b18edf: side
  iod/legacy_converted_enhanced_mr_image/image_frame_conversion_source:
    a7c4fc61f383: condition
    1287a1793304: side
  iod/legacy_converted_enhanced_pet_image/frame_extraction:
    29dee818406e: condition
  iod/legacy_converted_enhanced_pet_image/frame_content:
    bb67a0b18edf: side
  iod/legacy_converted_enhanced_pet_image/referenced_image:
    888385ac9688: condition
  iod/legacy_converted_enhanced_pet_image/derivation_image:
    d9aec30ddb85: condition
  iod/legacy_converted_enhanced_pet_image/frame_anatomy:
    9dada0cc60e2: condition
  iod/legacy_converted_enhanced_pet_image/irradiation_event_identification:
    814355e6ac25: condition
  iod/legacy_converted_enhanced_pet_image/unassigned_shared_converted_attributes:
    5c62418eb3f6: side
  iod/legacy_converted_enhanced_pet_image/unassigned_per_frame_converted_attributes:
    bb67a0b18edf: side
  iod/legacy_converted_enhanced_pet_image/image_frame_conversion_source:
    a7c4fc61f383: condition
    1287a1793304: side
  iod/breast_projection_x_ray_image/synchronization:
    07c92d0381b3: condition
  iod/breast_projection_x_ray_image/enhanced_contrast_bolus:
    8392c82c8315: condition
  iod/breast_projection_x_ray_image/frame_extraction:
    29dee818406e: condition
  iod/breast_projection_x_ray_image/frame_content:
    bb67a0b18edf: side
  iod/breast_projection_x_ray_image/derivation_image:
    b43b9a1d32fc: condition
    c02a45843279: permission
  iod/breast_projection_x_ray_image/contrast_bolus_usage:
    ecb6b9ab64ca: condition
  iod/breast_projection_x_ray_image/breast_x_ray_positioner:
    c61f573b7ae3: condition
    c02a45843279: permission
  iod/breast_projection_x_ray_image/breast_x_ray_detector:
    aa37efbd5f65: condition
    c02a45843279: permission
  iod/parametric_map/microscope_slide_layer_tile_organization:
    bccf3b1377f5: condition
    c02a45843279: permission
  iod/parametric_map/image_pixel:
    2f02e5931cbb: condition
  iod/parametric_map/floating_point_image_pixel:
    e09bb9fe5315: condition
  iod/parametric_map/double_floating_point_image_pixel:
    b5d23a4aae5c: condition
  iod/parametric_map/palette_color_lookup_table:
    02c00de737e9: condition
  iod/parametric_map/common_instance_reference:
    4854a6b22a62: condition
  iod/parametric_map/frame_extraction:
    29dee818406e: condition
  iod/parametric_map/plane_position_patient:
    55ca32ed71e0: condition
  iod/parametric_map/plane_orientation_patient:
    55ca32ed71e0: condition
  iod/parametric_map/plane_position_slide:
    6f5f2b37c086: condition
    99433116c778: condition
  iod/parametric_map/derivation_image:
    3a7eb75ce08b: condition
  iod/parametric_map/frame_content:
    70bd7a791aa1: side
  iod/parametric_map/stored_value_color_range:
    03961bab902f: condition
  iod/parametric_map/unassigned_shared_converted_attributes:
    c585393ceb9d: side
  iod/parametric_map/unassigned_per_frame_converted_attributes:
    "4e4761652561": side
  iod/wide_field_ophthalmic_photography_stereographic_projection_image/enhanced_contrast_bolus:
    4305a9c217a2: condition
  iod/wide_field_ophthalmic_photography_stereographic_projection_image/cine:
    d22a5a7e7b36: condition
  iod/wide_field_ophthalmic_photography_stereographic_projection_image/wide_field_ophthalmic_photography_quality_rating:
    9d256dc59ee4: condition
  iod/wide_field_ophthalmic_photography_stereographic_projection_image/icc_profile:
    84a3bb56166d: condition
  iod/wide_field_ophthalmic_photography_stereographic_projection_image/frame_extraction:
    29dee818406e: condition
  iod/wide_field_ophthalmic_photography_3d_coordinates_image/enhanced_contrast_bolus:
    4305a9c217a2: condition
  iod/wide_field_ophthalmic_photography_3d_coordinates_image/cine:
    d22a5a7e7b36: condition
  iod/wide_field_ophthalmic_photography_3d_coordinates_image/wide_field_ophthalmic_photography_quality_rating:
    9d256dc59ee4: condition
  iod/wide_field_ophthalmic_photography_3d_coordinates_image/icc_profile:
    84a3bb56166d: condition
  iod/wide_field_ophthalmic_photography_3d_coordinates_image/frame_extraction:
    29dee818406e: condition
  iod/planar_mpr_volumetric_presentation_state/volume_cropping:
    c880a8e3f1be: condition
  iod/planar_mpr_volumetric_presentation_state/graphic_layer:
    919310fc7c14: condition
  iod/volume_rendering_volumetric_presentation_state/volume_cropping:
    c880a8e3f1be: condition
  iod/volume_rendering_volumetric_presentation_state/graphic_layer:
    9a05835fb9b1: condition
  iod/ophthalmic_optical_coherence_tomography_en_face_image/palette_color_lookup_table:
    e421a5a1867b: condition
  iod/ophthalmic_optical_coherence_tomography_en_face_image/ophthalmic_optical_coherence_tomography_en_face_image_quality_rating:
    f223adc6d1df: condition
  iod/ophthalmic_optical_coherence_tomography_b_scan_volume_analysis/frame_extraction:
    29dee818406e: condition
  iod/ophthalmic_optical_coherence_tomography_b_scan_volume_analysis/frame_content:
    bb67a0b18edf: side
  iod/ophthalmic_optical_coherence_tomography_b_scan_volume_analysis/derivation_image:
    815ffa24f14b: side
  iod/encapsulated_stl/common_instance_reference:
    8fb157da42c6: condition
  iod/encapsulated_obj/common_instance_reference:
    8fb157da42c6: condition
  iod/encapsulated_mtl/common_instance_reference:
    8fb157da42c6: condition
  iod/rt_physician_intent/rt_treatment_phase_intent:
    6ff782489afc: condition
  iod/rt_radiation_set/rt_dose_contribution:
    14d7827de05f: condition
  iod/rt_radiation_record_set/rt_dose_contribution_record:
    14d7827de05f: condition
  iod/c_arm_photon_electron_radiation_record/synchronization:
    07c92d0381b3: condition
  iod/tomotherapeutic_radiation_record/synchronization:
    07c92d0381b3: condition
  iod/robotic_arm_radiation_record/synchronization:
    07c92d0381b3: condition
  iod/enhanced_rt_image/synchronization:
    07c92d0381b3: condition
  iod/enhanced_rt_image/cardiac_synchronization:
    827f073f81ce: condition
  iod/enhanced_rt_image/respiratory_synchronization:
    d10ff5352d68: condition
  iod/enhanced_rt_image/enhanced_contrast_bolus:
    c1328a043f54: condition
  iod/enhanced_rt_image/frame_extraction:
    29dee818406e: condition
  iod/enhanced_rt_image/pixel_measures:
    b1c3d5c55086: side
  iod/enhanced_rt_image/frame_content:
    bb67a0b18edf: side
  iod/enhanced_rt_image/derivation_image:
    3a7eb75ce08b: condition
  iod/enhanced_rt_image/cardiac_synchronization_macro:
    4e3ece561e37: condition
    c02a45843279: permission
  iod/enhanced_rt_image/respiratory_synchronization_macro:
    5c619b463d52: condition
    c02a45843279: permission
  iod/enhanced_rt_image/contrast_bolus_usage:
    1cdac4d6ef5c: condition
  iod/enhanced_rt_image/rt_image_frame_radiation_acquisition_parameters:
    3dbade9b0256: condition
    c02a45843279: permission
  iod/enhanced_rt_image/rt_image_frame_context:
    a4db68c8b0af: condition
  iod/enhanced_rt_image/rt_beam_limiting_device_opening_sequence:
    5568c09407ea: condition
  iod/enhanced_continuous_rt_image/synchronization:
    07c92d0381b3: condition
  iod/enhanced_continuous_rt_image/cardiac_synchronization:
    827f073f81ce: condition
  iod/enhanced_continuous_rt_image/respiratory_synchronization:
    d10ff5352d68: condition
  iod/enhanced_continuous_rt_image/enhanced_contrast_bolus:
    c1328a043f54: condition
  iod/enhanced_continuous_rt_image/pixel_measures:
    b1c3d5c55086: side
  iod/enhanced_continuous_rt_image/frame_content:
    bb67a0b18edf: side
  iod/enhanced_continuous_rt_image/derivation_image:
    b5066e2c03db: condition
  iod/enhanced_continuous_rt_image/cardiac_synchronization_macro:
    4e3ece561e37: condition
    c02a45843279: permission
  iod/enhanced_continuous_rt_image/respiratory_synchronization_macro:
    5c619b463d52: condition
    c02a45843279: permission
  iod/enhanced_continuous_rt_image/contrast_bolus_usage:
    1cdac4d6ef5c: condition
  iod/enhanced_continuous_rt_image/rt_image_frame_radiation_acquisition_parameters:
    3dbade9b0256: condition
    c02a45843279: permission
  iod/enhanced_continuous_rt_image/rt_image_frame_context:
    a4db68c8b0af: condition
  iod/enhanced_continuous_rt_image/rt_beam_limiting_device_opening_sequence:
    133e493c6bc7: condition
  iod/microscopy_bulk_simple_annotations/frame_of_reference:
    588c6df3a46f: condition
  iod/photoacoustic_image/enhanced_contrast_bolus:
    760834c116c5: condition
  iod/photoacoustic_image/supplemental_palette_color_lookup_table:
    bbca2aaf0898: condition
  iod/photoacoustic_image/icc_profile:
    f4cfd438b773: condition
  iod/photoacoustic_image/frame_extraction:
    29dee818406e: condition
  iod/photoacoustic_image/frame_content:
    bb67a0b18edf: side
  iod/photoacoustic_image/plane_position_patient:
    9c3926fd434f: condition
    c02a45843279: permission
  iod/photoacoustic_image/plane_orientation_patient:
    9c3926fd434f: condition
    c02a45843279: permission
  iod/photoacoustic_image/derivation_image:
    3a7eb75ce08b: condition
  iod/photoacoustic_image/frame_voi_lut:
    a4aa45b8d5e3: condition
  iod/photoacoustic_image/real_world_value_mapping_macro:
    a4aa45b8d5e3: condition
  iod/photoacoustic_image/contrast_bolus_usage:
    ecb6b9ab64ca: condition
  iod/photoacoustic_image/plane_position_volume:
    bb67a0b18edf: side
  iod/photoacoustic_image/plane_orientation_volume:
    5c62418eb3f6: side
  iod/photoacoustic_image/photoacoustic_image_frame_type:
    5c62418eb3f6: side
  iod/photoacoustic_image/photoacoustic_image_data_type:
    5c62418eb3f6: side
  iod/photoacoustic_image/photoacoustic_reconstruction_algorithm:
    c585393ceb9d: side
  iod/confocal_microscopy_image/synchronization:
    07c92d0381b3: condition
  iod/confocal_microscopy_image/specimen:
    00d182429a5a: condition
  iod/confocal_microscopy_image/cutaneous_confocal_microscopy_image_acquisition_parameters:
    4a30d9141593: condition
  iod/confocal_microscopy_image/frame_extraction:
    29dee818406e: condition
  iod/confocal_microscopy_image/pixel_measures:
    b1c3d5c55086: side
  iod/confocal_microscopy_image/derivation_image:
    3a7eb75ce08b: condition
  iod/confocal_microscopy_image/optical_path_identification:
    5a16033b71a3: condition
    c02a45843279: permission
  iod/confocal_microscopy_image/referenced_image:
    ee00d59ad671: condition
    c02a45843279: permission
  iod/confocal_microscopy_image/frame_content:
    81c740825d53: side
  iod/confocal_microscopy_image/real_world_value_mapping_macro:
    a4aa45b8d5e3: condition
  iod/confocal_microscopy_image/plane_position_slide:
    1b2208d9a0d2: condition
  iod/confocal_microscopy_tiled_pyramidal_image/synchronization:
    07c92d0381b3: condition
  iod/confocal_microscopy_tiled_pyramidal_image/multi_resolution_pyramid:
    0451848c2679: condition
  iod/confocal_microscopy_tiled_pyramidal_image/microscope_slide_layer_tile_organization:
    4cb904d561b6: condition
    c02a45843279: permission
  iod/confocal_microscopy_tiled_pyramidal_image/specimen:
    00d182429a5a: condition
  iod/confocal_microscopy_tiled_pyramidal_image/cutaneous_confocal_microscopy_image_acquisition_parameters:
    4a30d9141593: condition
  iod/confocal_microscopy_tiled_pyramidal_image/frame_extraction:
    29dee818406e: condition
  iod/confocal_microscopy_tiled_pyramidal_image/pixel_measures:
    b1c3d5c55086: side
  iod/confocal_microscopy_tiled_pyramidal_image/derivation_image:
    3a7eb75ce08b: condition
  iod/confocal_microscopy_tiled_pyramidal_image/optical_path_identification:
    5a16033b71a3: condition
    c02a45843279: permission
  iod/confocal_microscopy_tiled_pyramidal_image/referenced_image:
    ee00d59ad671: condition
    c02a45843279: permission
  iod/confocal_microscopy_tiled_pyramidal_image/frame_content:
    81c740825d53: side
  iod/confocal_microscopy_tiled_pyramidal_image/real_world_value_mapping_macro:
    a4aa45b8d5e3: condition
  iod/confocal_microscopy_tiled_pyramidal_image/plane_position_slide:
    1b2208d9a0d2: condition
  patient/PatientAlternativeCalendar:
    cd7c7131eaff: condition
  patient/ReferencedPatientPhotoSequence:
    156912a2795b: items
  patient/QualityControlSubject:
    86e0383c48cd: prose
  patient/ReferencedPatientSequence:
    156912a2795b: items
  patient/OtherPatientIDsSequence:
    a3b4941e6b41: prose
    9c54db524e18: items
  patient/EthnicGroupCodeSequence:
    9c54db524e18: items
  patient/PatientSpeciesDescription:
    922ac7542816: condition
    c02a45843279: permission
  patient/PatientSpeciesCodeSequence:
    10cf9d2ccdbb: items
    faebcb350997: condition
    c02a45843279: permission
  patient/PatientBreedDescription:
    6b68e56c284e: condition
    c02a45843279: permission
  patient/PatientBreedCodeSequence:
    c0baaab9e4f9: items
    13b696290f46: condition
  patient/BreedRegistrationSequence:
    c0baaab9e4f9: items
    13b696290f46: condition
  patient/BreedRegistrationSequence/BreedRegistryCodeSequence:
    10cf9d2ccdbb: items
  patient/StrainCodeSequence:
    9c54db524e18: items
  patient/StrainStockSequence:
    156912a2795b: items
  patient/StrainStockSequence/StrainSourceRegistryCodeSequence:
    156912a2795b: items
  patient/GeneticModificationsSequence:
    9c54db524e18: items
  patient/GeneticModificationsSequence/GeneticModificationsCodeSequence:
    9c54db524e18: items
  patient/ResponsiblePerson:
    13b696290f46: condition
    c02a45843279: permission
  patient/ResponsiblePersonRole:
    53521d26f663: condition
  patient/ResponsibleOrganization:
    67a1b8dc7cef: condition
    c02a45843279: permission
  patient/DeidentificationMethod:
    b4e855c4eaf1: condition
    c02a45843279: permission
  patient/DeidentificationMethodCodeSequence:
    9686765f2158: items
    203676290aae: condition
    c02a45843279: permission
  clinical_trial_subject/OtherClinicalTrialProtocolIDsSequence:
    9c54db524e18: items
  clinical_trial_subject/ClinicalTrialSubjectID:
    3418d65f02cf: condition
    c02a45843279: permission
  clinical_trial_subject/ClinicalTrialSubjectReadingID:
    a845006bbff7: condition
    c02a45843279: permission
  clinical_trial_subject/ClinicalTrialProtocolEthicsCommitteeName:
    5962b4a516bc: condition
  patient_group/SourcePatientGroupIdentificationSequence:
    156912a2795b: items
  patient_group/GroupOfPatientsIdentificationSequence:
    9c54db524e18: items
  general_study/ReferringPhysicianIdentificationSequence:
    156912a2795b: items
  general_study/ConsultingPhysicianIdentificationSequence:
    9c54db524e18: items
    175f60cc7659: prose
  general_study/IssuerOfAccessionNumberSequence:
    156912a2795b: items
  general_study/PhysiciansOfRecordIdentificationSequence:
    9c54db524e18: items
    a926159ff80e: prose
  general_study/PhysiciansReadingStudyIdentificationSequence:
    9c54db524e18: items
    e469acb54d21: prose
  general_study/RequestingServiceCodeSequence:
    156912a2795b: items
  general_study/ReferencedStudySequence:
    9c54db524e18: items
  general_study/ProcedureCodeSequence:
    9c54db524e18: items
  general_study/ReasonForPerformedProcedureCodeSequence:
    9c54db524e18: items
  patient_study/AdmittingDiagnosesCodeSequence:
    9c54db524e18: items
  patient_study/PatientSize:
    27dcf5146a91: prose
  patient_study/PatientWeight:
    f0b8884ba251: prose
  patient_study/PatientSizeCodeSequence:
    9c54db524e18: items
  patient_study/IssuerOfAdmissionIDSequence:
    156912a2795b: items
  patient_study/ReasonForVisitCodeSequence:
    9c54db524e18: items
  patient_study/IssuerOfServiceEpisodeIDSequence:
    156912a2795b: items
  patient_study/PatientSexNeutered:
    67a1b8dc7cef: condition
    c02a45843279: permission
  clinical_trial_study/ClinicalTrialTimePointTypeCodeSequence:
    9c54db524e18: items
  clinical_trial_study/LongitudinalTemporalEventType:
    261d1b6c8380: condition
  clinical_trial_study/ConsentForClinicalTrialUseSequence:
    9c54db524e18: items
  clinical_trial_study/ConsentForClinicalTrialUseSequence/DistributionType:
    b6bcbd3bb81f: condition
  clinical_trial_study/ConsentForClinicalTrialUseSequence/ClinicalTrialProtocolID:
    922ade015d6d: condition
  general_series/Laterality:
    2d64e5586540: condition
  general_series/PerformingPhysicianIdentificationSequence:
    9c54db524e18: items
    76b68513a715: prose
  general_series/SeriesDescriptionCodeSequence:
    156912a2795b: items
  general_series/OperatorIdentificationSequence:
    9c54db524e18: items
    f429ffbe9330: prose
  general_series/ReferencedPerformedProcedureStepSequence:
    156912a2795b: items
  general_series/RelatedSeriesSequence:
    9c54db524e18: items
  general_series/RelatedSeriesSequence/PurposeOfReferenceCodeSequence:
    c0baaab9e4f9: items
  general_series/PatientPosition:
    edf659f38f42: condition
    9f293aa629d1: condition
  general_series/SmallestPixelValueInSeries:
    4aa507e798c5: prose
  general_series/LargestPixelValueInSeries:
    ea51f0c8d0c7: prose
  general_series/RequestAttributesSequence:
    9c54db524e18: items
  general_series/AnatomicalOrientationType:
    10d6cfa050f8: condition
    c02a45843279: permission
  enhanced_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  synchronization/SynchronizationChannel:
    eb245808a1c1: condition
  synchronization/NTPSourceAddress:
    fa3169228aed: prose
    f7acdd1e5a57: prose
  general_equipment/InstitutionalDepartmentTypeCodeSequence:
    156912a2795b: items
  general_equipment/UDISequence:
    9c54db524e18: items
  general_equipment/DateOfInstallation:
    bda60aa19523: prose
  general_equipment/PixelPaddingValue:
    2dc2d4f6278f: condition
    52cc51923962: condition
  general_image/PatientOrientation:
    063a1afa7fd7: condition
    c02a45843279: permission
  general_image/ContentDate:
    ec6cd2aee2f0: condition
    c02a45843279: permission
  general_image/ContentTime:
    ec6cd2aee2f0: condition
    c02a45843279: permission
  general_image/QualityControlImage:
    da7acb161cb5: prose
  general_image/BurnedInAnnotation:
    ef7758f123fd: prose
  general_image/RecognizableVisualFeatures:
    1602c7c76c60: prose
  general_image/LossyImageCompression:
    9db4d6e634a3: prose
  general_image/IconImageSequence:
    156912a2795b: items
  general_image/PresentationLUTShape:
    8af0774251f2: prose
    eff83a1740fe: prose
  general_image/RealWorldValueMappingSequence:
    9c54db524e18: items
  general_image/ImageLaterality:
    b431a45c4edc: prose
  image_plane/ImageOrientationPatient:
    d9f14c6d4d36: prose
  image_plane/SliceThickness:
    363f521837b5: prose
  image_plane/SpacingBetweenSlices:
    546dd3ba8c25: prose
  image_pixel/image_pixel_description:
    21bf352316c9: condition
  image_pixel/PixelData:
    5cba375e1f93: condition
  image_pixel/PixelDataProviderURL:
    59cd8f92e4d8: condition
  image_pixel/PixelPaddingRangeLimit:
    7d3ee55a84cb: condition
  image_pixel/ExtendedOffsetTable:
    0699e13fa983: prose
  image_pixel/ExtendedOffsetTableLengths:
    "30188054e876": prose
    fae81ea70474: condition
  image_pixel_description/SamplesPerPixel:
    530ddf9132e5: prose
  image_pixel_description/Rows:
    d621f5c9b1ab: prose
  image_pixel_description/Columns:
    63185971be39: prose
  image_pixel_description/BitsAllocated:
    b2779391c1b6: prose
    442e2569e2b1: prose
  image_pixel_description/BitsStored:
    a187afae3913: prose
  image_pixel_description/HighBit:
    ab3ad71fb9fa: prose
    0110e74be3a5: check
  image_pixel_description/PixelRepresentation:
    d03fb86dfd10: prose
  image_pixel_description/PlanarConfiguration:
    33c416f48e9e: condition
  image_pixel_description/PixelAspectRatio:
    17dc9d5f2eda: condition
  image_pixel_description/SmallestImagePixelValue:
    aeab67ce279c: prose
  image_pixel_description/RedPaletteColorLookupTableDescriptor:
    c9d22c49a80d: condition
  image_pixel_description/GreenPaletteColorLookupTableDescriptor:
    c9d22c49a80d: condition
  image_pixel_description/BluePaletteColorLookupTableDescriptor:
    c9d22c49a80d: condition
  image_pixel_description/RedPaletteColorLookupTableData:
    c9d22c49a80d: condition
  image_pixel_description/GreenPaletteColorLookupTableData:
    c9d22c49a80d: condition
  image_pixel_description/BluePaletteColorLookupTableData:
    c9d22c49a80d: condition
  image_pixel_description/ColorSpace:
    c5d6739f24ed: prose
  contrast_bolus/ContrastBolusAgentSequence:
    9c54db524e18: items
  contrast_bolus/ContrastBolusAdministrationRouteSequence:
    156912a2795b: items
  contrast_bolus/ContrastBolusAdministrationRouteSequence/AdditionalDrugSequence:
    9c54db524e18: items
  contrast_bolus/ContrastFlowDuration:
    6b0bd6068c3a: prose
  enhanced_contrast_bolus/ContrastBolusAgentSequence:
    9686765f2158: items
  enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastBolusAgentNumber:
    9cbaf26cf6e3: prose
    cf02db7a057f: rule
  enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastBolusAdministrationRouteSequence:
    10cf9d2ccdbb: items
  enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastBolusIngredientCodeSequence:
    c0baaab9e4f9: items
  enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastBolusIngredientPercentByVolume:
    ff4b764f96b2: prose
  enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastAdministrationProfileSequence:
    9c54db524e18: items
  enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastAdministrationProfileSequence/ContrastFlowRate:
    8c8e069df2d3: check
  enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastAdministrationProfileSequence/ContrastFlowDuration:
    8c8e069df2d3: check
  cine/FrameTime:
    c05f32860830: prose
    7c26b4908ccb: condition
  cine/FrameTimeVector:
    cbda5e430364: prose
    83a962a0220c: condition
  cine/StartTrim:
    edfc3159761b: prose
  cine/StopTrim:
    f64691d1c211: prose
  cine/CineRate:
    1dab94dbd521: prose
  cine/MultiplexedAudioChannelsDescriptionCodeSequence:
    f0393285f016: items
    d3a7210905a7: condition
  cine/MultiplexedAudioChannelsDescriptionCodeSequence/ChannelIdentificationCode:
    cc83cbc094dd: prose
  cine/MultiplexedAudioChannelsDescriptionCodeSequence/ChannelSourceSequence:
    10cf9d2ccdbb: items
  multi_frame/NumberOfFrames:
    4ee64c4ed81f: prose
  frame_pointers/FrameOfInterestDescription:
    8ac0db9580a8: prose
  frame_pointers/FrameOfInterestType:
    8ac0db9580a8: prose
  mask/MaskSubtractionSequence:
    9686765f2158: items
  mask/MaskSubtractionSequence/SubtractionItemID:
    6fdab2d53f85: prose
    5283fb3634d7: condition
    c02a45843279: permission
  mask/MaskSubtractionSequence/ApplicableFrameRange:
    17ba1cf8806a: prose
    5574e73f0e58: prose
    afc0f48b0012: condition
    c02a45843279: permission
  mask/MaskSubtractionSequence/MaskFrameNumbers:
    5574e73f0e58: prose
    261a34ebd088: condition
  mask/MaskSubtractionSequence/TIDOffset:
    7255e6afebe9: condition
  display_shutter_macro/ShutterShape:
    00321ee52f1e: prose
    16ed5722e939: prose
  display_shutter_macro/ShutterLeftVerticalEdge:
    c3f311455341: condition
    9a35cb3a2f3c: prose
  display_shutter_macro/ShutterRightVerticalEdge:
    c3f311455341: condition
  display_shutter_macro/ShutterUpperHorizontalEdge:
    c3f311455341: condition
    6693e7115c6c: prose
  display_shutter_macro/ShutterLowerHorizontalEdge:
    c3f311455341: condition
  display_shutter_macro/CenterOfCircularShutter:
    f1c89c8d7989: condition
  display_shutter_macro/RadiusOfCircularShutter:
    f1c89c8d7989: condition
    5797b1afea4e: prose
  display_shutter_macro/VerticesOfThePolygonalShutter:
    4df7dc3b6b19: condition
    024429a788a5: prose
    8c1d9e993bc7: prose
  device/DeviceSequence:
    9686765f2158: items
  device/DeviceSequence/DeviceDiameterUnits:
    2ad4970ac163: condition
  intervention/InterventionSequence:
    9c54db524e18: items
  intervention/InterventionSequence/InterventionDrugCodeSequence:
    156912a2795b: items
  intervention/InterventionSequence/AdministrationRouteCodeSequence:
    156912a2795b: items
  acquisition_context/AcquisitionContextSequence:
    c0baaab9e4f9: items
  bitmap_display_shutter/ShutterShape:
    7dc0b8ae304b: check
  bitmap_display_shutter/ShutterOverlayGroup:
    8a0be26b7ac0: prose
  multi_frame_functional_groups/SharedFunctionalGroupsSequence:
    10cf9d2ccdbb: items
  multi_frame_functional_groups/PerFrameFunctionalGroupsSequence:
    9686765f2158: items
    c83ac4332cf1: prose
    6a756f7b5388: condition
  multi_frame_functional_groups/InstanceNumber:
    1e526481cf37: prose
  multi_frame_functional_groups/NumberOfFrames:
    4ee64c4ed81f: prose
  multi_frame_functional_groups/ConcatenationFrameOffsetNumber:
    a367d1e587ed: condition
  multi_frame_functional_groups/ConcatenationUID:
    e4e520714015: condition
  multi_frame_functional_groups/SOPInstanceUIDOfConcatenationSource:
    6e46dce3f1ed: prose
    a367d1e587ed: condition
  multi_frame_functional_groups/InConcatenationNumber:
    75fd989bf594: prose
    a367d1e587ed: condition
  multi_frame_functional_groups/InConcatenationTotalNumber:
    c84ea99289ca: prose
  pixel_measures/PixelMeasuresSequence:
    10cf9d2ccdbb: items
  pixel_measures/PixelMeasuresSequence/PixelSpacing:
    1a8e82c2a204: condition
    c02a45843279: permission
  pixel_measures/PixelMeasuresSequence/SliceThickness:
    a016e828e6f6: prose
    2f9a7d7e6fa7: condition
    5ef0e4585243: condition
  pixel_measures/PixelMeasuresSequence/SpacingBetweenSlices:
    7e9e87528614: prose
    bc75a720f8f9: condition
    c02a45843279: permission
  frame_content/FrameContentSequence:
    10cf9d2ccdbb: items
  frame_content/FrameContentSequence/FrameReferenceDateTime:
    c27ea36931b4: condition
    c02a45843279: permission
  frame_content/FrameContentSequence/FrameAcquisitionDateTime:
    673273326b2f: condition
    c02a45843279: permission
  frame_content/FrameContentSequence/FrameAcquisitionDuration:
    973f9cb390fc: prose
    c27ea36931b4: condition
    c02a45843279: permission
  frame_content/FrameContentSequence/DimensionIndexValues:
    1143ad9db0c7: prose
    6b20342bc75b: condition
  frame_content/FrameContentSequence/TemporalPositionIndex:
    cbd98cfc7a67: prose
    0d56ca68dee8: condition
    c02a45843279: permission
  frame_content/FrameContentSequence/StackID:
    0d56ca68dee8: condition
    c02a45843279: permission
  frame_content/FrameContentSequence/InStackPositionNumber:
    af7ecb4d0220: condition
  plane_position_patient/PlanePositionSequence:
    10cf9d2ccdbb: items
  plane_position_patient/PlanePositionSequence/ImagePositionPatient:
    9554ad7d13b5: condition
    c02a45843279: permission
  plane_orientation_patient/PlaneOrientationSequence:
    10cf9d2ccdbb: items
  plane_orientation_patient/PlaneOrientationSequence/ImageOrientationPatient:
    d9f14c6d4d36: prose
    2718005d5b3c: condition
    c02a45843279: permission
  referenced_image/ReferencedImageSequence:
    c0baaab9e4f9: items
  referenced_image/ReferencedImageSequence/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
    4ab6445f77fd: condition
    c02a45843279: permission
  derivation_image/DerivationImageSequence:
    c0baaab9e4f9: items
  derivation_image/DerivationImageSequence/DerivationCodeSequence:
    9686765f2158: items
    4ab6445f77fd: condition
    c02a45843279: permission
  derivation_image/DerivationImageSequence/SourceImageSequence:
    c0baaab9e4f9: items
  derivation_image/DerivationImageSequence/SourceImageSequence/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
    4ab6445f77fd: condition
    c02a45843279: permission
  derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation:
    addd9d9bd553: condition
  cardiac_synchronization_macro/CardiacSynchronizationSequence:
    10cf9d2ccdbb: items
  cardiac_synchronization_macro/CardiacSynchronizationSequence/NominalPercentageOfCardiacPhase:
    c703a7ec6434: prose
    c80c16158181: condition
    c02a45843279: permission
  cardiac_synchronization_macro/CardiacSynchronizationSequence/NominalCardiacTriggerDelayTime:
    4d94a9971d3b: prose
  cardiac_synchronization_macro/CardiacSynchronizationSequence/ActualCardiacTriggerDelayTime:
    05190aabd825: prose
    965bceed82a9: condition
    c02a45843279: permission
  cardiac_synchronization_macro/CardiacSynchronizationSequence/NominalCardiacTriggerTimePriorToRPeak:
    8cb0eee53b32: prose
  cardiac_synchronization_macro/CardiacSynchronizationSequence/ActualCardiacTriggerTimePriorToRPeak:
    8e9ad7299c24: prose
  cardiac_synchronization_macro/CardiacSynchronizationSequence/HeartRate:
    36fe73ea34d6: prose
  cardiac_synchronization_macro/CardiacSynchronizationSequence/RRIntervalTimeNominal:
    b5ed10cc44b5: condition
    c02a45843279: permission
  cardiac_synchronization_macro/CardiacSynchronizationSequence/LowRRValue:
    7b1168d3be30: prose
  frame_anatomy/FrameAnatomySequence:
    10cf9d2ccdbb: items
  frame_anatomy/FrameAnatomySequence/FrameLaterality:
    ce8585507c27: prose
  pixel_value_transformation/PixelValueTransformationSequence:
    10cf9d2ccdbb: items
  identity_pixel_value_transformation/PixelValueTransformationSequence:
    10cf9d2ccdbb: items
  frame_voi_lut/FrameVOILUTSequence:
    156912a2795b: items
  frame_voi_lut_with_lut/FrameVOILUTSequence:
    156912a2795b: items
  real_world_value_mapping_macro/RealWorldValueMappingSequence:
    9686765f2158: items
  real_world_value_mapping_item/RealWorldValueFirstValueMapped:
    4392d0bfc105: condition
  real_world_value_mapping_item/RealWorldValueLastValueMapped:
    0644eb5abaa5: condition
  real_world_value_mapping_item/DoubleFloatRealWorldValueFirstValueMapped:
    d36ab45a9905: condition
  real_world_value_mapping_item/DoubleFloatRealWorldValueLastValueMapped:
    1f3eeea97988: condition
  real_world_value_mapping_item/RealWorldValueIntercept:
    d696b0532ebc: condition
  real_world_value_mapping_item/RealWorldValueSlope:
    d696b0532ebc: condition
  real_world_value_mapping_item/RealWorldValueLUTData:
    24ab18eb53e7: condition
  real_world_value_mapping_item/MeasurementUnitsCodeSequence:
    10cf9d2ccdbb: items
  real_world_value_mapping_item/QuantityDefinitionSequence:
    9c54db524e18: items
  contrast_bolus_usage/ContrastBolusUsageSequence:
    9686765f2158: items
  contrast_bolus_usage/ContrastBolusUsageSequence/ContrastBolusAgentNumber:
    57cc40ac1851: prose
  contrast_bolus_usage/ContrastBolusUsageSequence/ContrastBolusAgentDetected:
    1b9f7c07bed8: prose
  contrast_bolus_usage/ContrastBolusUsageSequence/ContrastBolusAgentPhase:
    26f4ec617138: condition
    c02a45843279: permission
  pixel_intensity_relationship_lut/PixelIntensityRelationshipLUTSequence:
    9686765f2158: items
    65639f57950d: prose
  pixel_intensity_relationship_lut/PixelIntensityRelationshipLUTSequence/LUTDescriptor:
    559b058bae73: prose
  frame_pixel_shift/FramePixelShiftSequence:
    9686765f2158: items
  frame_pixel_shift/FramePixelShiftSequence/SubtractionItemID:
    6c673c09ae92: prose
  patient_orientation_in_frame/PatientOrientationInFrameSequence:
    10cf9d2ccdbb: items
  frame_display_shutter/FrameDisplayShutterSequence:
    10cf9d2ccdbb: items
  respiratory_synchronization_macro/RespiratorySynchronizationSequence:
    10cf9d2ccdbb: items
  respiratory_synchronization_macro/RespiratorySynchronizationSequence/RespiratoryIntervalTime:
    ad4c56a62b2c: condition
  respiratory_synchronization_macro/RespiratorySynchronizationSequence/NominalPercentageOfRespiratoryPhase:
    c80c16158181: condition
    c02a45843279: permission
  respiratory_synchronization_macro/RespiratorySynchronizationSequence/ActualRespiratoryTriggerDelayTime:
    cdc264b641e3: condition
  respiratory_synchronization_macro/RespiratorySynchronizationSequence/StartingRespiratoryAmplitude:
    "0ba86e2a9210": condition
  respiratory_synchronization_macro/RespiratorySynchronizationSequence/StartingRespiratoryPhase:
    df86c4d58853: condition
  respiratory_synchronization_macro/RespiratorySynchronizationSequence/EndingRespiratoryAmplitude:
    "0ba86e2a9210": condition
  respiratory_synchronization_macro/RespiratorySynchronizationSequence/EndingRespiratoryPhase:
    41eb4d35cab4: condition
  irradiation_event_identification/IrradiationEventIdentificationSequence:
    10cf9d2ccdbb: items
  radiopharmaceutical_usage/RadiopharmaceuticalUsageSequence:
    9686765f2158: items
  radiopharmaceutical_usage/RadiopharmaceuticalUsageSequence/RadiopharmaceuticalAgentNumber:
    5354fda10a2f: prose
  patient_physiological_state/PatientPhysiologicalStateSequence:
    10cf9d2ccdbb: items
  patient_physiological_state/PatientPhysiologicalStateSequence/PatientPhysiologicalStateCodeSequence:
    10cf9d2ccdbb: items
  plane_position_volume/PlanePositionVolumeSequence:
    10cf9d2ccdbb: items
  plane_orientation_volume/PlaneOrientationVolumeSequence:
    10cf9d2ccdbb: items
  plane_orientation_volume/PlaneOrientationVolumeSequence/ImageOrientationVolume:
    3092c54de773: prose
  temporal_position/TemporalPositionSequence:
    10cf9d2ccdbb: items
  image_data_type/ImageDataTypeSequence:
    10cf9d2ccdbb: items
  image_data_type/ImageDataTypeSequence/ZeroVelocityPixelValue:
    65dbf2c9cf56: condition
    c02a45843279: permission
  unassigned_shared_converted_attributes/UnassignedSharedConvertedAttributesSequence:
    10cf9d2ccdbb: items
    bc43afa930b2: condition
  unassigned_per_frame_converted_attributes/UnassignedPerFrameConvertedAttributesSequence:
    10cf9d2ccdbb: items
    a47f541ce145: condition
  image_frame_conversion_source/ConversionSourceAttributesSequence:
    10cf9d2ccdbb: items
  stored_value_color_range/StoredValueColorRangeSequence:
    10cf9d2ccdbb: items
  stored_value_color_range/StoredValueColorRangeSequence/MinimumStoredValueMapped:
    bb29c6981141: prose
  frame_usefulness/FrameUsefulnessGroupSequence:
    10cf9d2ccdbb: items
  camera_position/CameraPositionGroupSequence:
    10cf9d2ccdbb: items
  time_of_frame/TimeOfFrameGroupSequence:
    10cf9d2ccdbb: items
  multi_frame_dimension/DimensionOrganizationSequence:
    9686765f2158: items
  multi_frame_dimension/DimensionIndexSequence:
    9686765f2158: items
    60a6378d6b4a: condition
    c02a45843279: permission
  multi_frame_dimension/DimensionIndexSequence/DimensionIndexPrivateCreator:
    afdbdcc0738e: condition
  multi_frame_dimension/DimensionIndexSequence/FunctionalGroupPointer:
    52bef040fed6: condition
  multi_frame_dimension/DimensionIndexSequence/FunctionalGroupPrivateCreator:
    c1374d592d06: condition
  cardiac_synchronization/CardiacSynchronizationTechnique:
    33bdd71ba1b9: condition
    c02a45843279: permission
  cardiac_synchronization/CardiacSignalSource:
    19d15b283f88: condition
    53631fb0540b: condition
  cardiac_synchronization/CardiacRRIntervalSpecified:
    19d15b283f88: condition
    53631fb0540b: condition
  cardiac_synchronization/CardiacBeatRejectionTechnique:
    9dba27437584: condition
    f6b457ef50d9: condition
  cardiac_synchronization/LowRRValue:
    7b1168d3be30: prose
    9dba27437584: condition
    f6b457ef50d9: condition
  cardiac_synchronization/HighRRValue:
    9dba27437584: condition
    f6b457ef50d9: condition
  cardiac_synchronization/IntervalsAcquired:
    19d15b283f88: condition
    53631fb0540b: condition
  cardiac_synchronization/IntervalsRejected:
    19d15b283f88: condition
    53631fb0540b: condition
  cardiac_synchronization/CardiacFramingType:
    a5c4c0576ccd: condition
    c02a45843279: permission
  respiratory_synchronization/RespiratoryMotionCompensationTechnique:
    33bdd71ba1b9: condition
    c02a45843279: permission
  respiratory_synchronization/RespiratorySignalSource:
    372a4db4ca20: condition
    2d833b1263fa: condition
  respiratory_synchronization/RespiratoryTriggerDelayThreshold:
    5c619b463d52: condition
    c02a45843279: permission
  respiratory_synchronization/RespiratoryTriggerType:
    eebebf946672: condition
    c02a45843279: permission
  bulk_motion_synchronization/BulkMotionCompensationTechnique:
    33bdd71ba1b9: condition
    c02a45843279: permission
  bulk_motion_synchronization/BulkMotionSignalSource:
    4aa3cafc9ff9: condition
    b96df8af41c2: condition
  image_equipment_coordinate_relationship/ImageToEquipmentMappingMatrix:
    d86335133fc8: prose
  specimen_macro/IssuerOfTheContainerIdentifierSequence:
    a031c30a0bd3: items
  specimen_macro/AlternateContainerIdentifierSequence:
    9c54db524e18: items
  specimen_macro/AlternateContainerIdentifierSequence/IssuerOfTheContainerIdentifierSequence:
    a031c30a0bd3: items
  specimen_macro/ContainerTypeCodeSequence:
    a031c30a0bd3: items
  specimen_macro/ContainerComponentSequence:
    9c54db524e18: items
  specimen_macro/ContainerComponentSequence/ContainerComponentTypeCodeSequence:
    10cf9d2ccdbb: items
  specimen_macro/SpecimenDescriptionSequence:
    9686765f2158: items
    89684960eff5: prose
  specimen_macro/SpecimenDescriptionSequence/IssuerOfTheSpecimenIdentifierSequence:
    a031c30a0bd3: items
  specimen_macro/SpecimenDescriptionSequence/SpecimenTypeCodeSequence:
    156912a2795b: items
  specimen_macro/SpecimenDescriptionSequence/SpecimenPreparationSequence:
    c0baaab9e4f9: items
  specimen_macro/SpecimenDescriptionSequence/SpecimenPreparationSequence/SpecimenPreparationStepContentItemSequence:
    9686765f2158: items
  specimen_macro/SpecimenDescriptionSequence/SpecimenLocalizationContentItemSequence:
    9686765f2158: items
    2b17af17bdd3: condition
    c02a45843279: permission
  enhanced_palette_color_lookup_table/DataFrameAssignmentSequence:
    6306a381c3b2: items
  enhanced_palette_color_lookup_table/DataFrameAssignmentSequence/BitsMappedToColorLookupTable:
    be1ba3cc0884: prose
  enhanced_palette_color_lookup_table/BlendingLUT1Sequence:
    10cf9d2ccdbb: items
    e6d7987a235c: condition
  enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingWeightConstant:
    d24141c721c8: check
    a812925e743d: condition
  enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingLookupTableDescriptor:
    c4a5bc7b1371: rule
    f2f5aa14ba75: condition
  enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingLookupTableData:
    f2f5aa14ba75: condition
  enhanced_palette_color_lookup_table/BlendingLUT2Sequence:
    10cf9d2ccdbb: items
    e6d7987a235c: condition
  enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingWeightConstant:
    d24141c721c8: check
    d0de5afc23e5: condition
  enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingLookupTableDescriptor:
    c4a5bc7b1371: rule
    511335d63000: condition
  enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingLookupTableData:
    511335d63000: condition
  enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence:
    7dede1dd279f: items
    645faa05a778: condition
  enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/DataPathID:
    beb97d7cf7f0: rule
  enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/RedPaletteColorLookupTableDescriptor:
    c4a5bc7b1371: rule
    de812a53fcde: condition
  enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/GreenPaletteColorLookupTableDescriptor:
    c4a5bc7b1371: rule
    de812a53fcde: condition
  enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/BluePaletteColorLookupTableDescriptor:
    c4a5bc7b1371: rule
    de812a53fcde: condition
  enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/AlphaPaletteColorLookupTableDescriptor:
    c4a5bc7b1371: rule
    a5d2aa2763a7: condition
  enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/RedPaletteColorLookupTableData:
    de812a53fcde: condition
  enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/GreenPaletteColorLookupTableData:
    de812a53fcde: condition
  enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/BluePaletteColorLookupTableData:
    de812a53fcde: condition
  enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/AlphaPaletteColorLookupTableData:
    a5d2aa2763a7: condition
  enhanced_palette_color_lookup_table/ICCProfile:
    e63eb37f7395: condition
  enhanced_palette_color_lookup_table/ColorSpace:
    c5d6739f24ed: prose
  floating_point_image_pixel/SamplesPerPixel:
    530ddf9132e5: prose
  floating_point_image_pixel/BitsAllocated:
    b2779391c1b6: prose
  floating_point_image_pixel/PixelAspectRatio:
    17dc9d5f2eda: condition
  floating_point_image_pixel/FloatPixelPaddingRangeLimit:
    dd9e71c59a98: condition
  double_floating_point_image_pixel/SamplesPerPixel:
    530ddf9132e5: prose
  double_floating_point_image_pixel/BitsAllocated:
    b2779391c1b6: prose
  double_floating_point_image_pixel/PixelAspectRatio:
    17dc9d5f2eda: condition
  double_floating_point_image_pixel/DoubleFloatPixelPaddingRangeLimit:
    ea13abe41ea7: condition
  real_time_bulk_data_flow/RealTimeBulkDataFlowSequence:
    e9306211d3fa: items
  real_time_bulk_data_flow/RealTimeBulkDataFlowSequence/FlowIdentifierSequence:
    9686765f2158: items
  current_frame_functional_groups/CurrentFrameFunctionalGroupsSequence:
    10cf9d2ccdbb: items
  real_time_acquisition/SharedFunctionalGroupsSequence:
    10cf9d2ccdbb: items
  sparse_multi_frame_functional_groups/SharedFunctionalGroupsSequence:
    10cf9d2ccdbb: items
  sparse_multi_frame_functional_groups/SelectedFrameFunctionalGroupsSequence:
    9686765f2158: items
    e5efe687e429: prose
    37a29255cb5a: condition
  sparse_multi_frame_functional_groups/SelectedFrameFunctionalGroupsSequence/SelectedFrameNumber:
    176509ee4fc3: prose
  sparse_multi_frame_functional_groups/InstanceNumber:
    1e526481cf37: prose
  sparse_multi_frame_functional_groups/NumberOfFrames:
    4ee64c4ed81f: prose
  sparse_multi_frame_functional_groups/ConcatenationFrameOffsetNumber:
    a367d1e587ed: condition
  sparse_multi_frame_functional_groups/RepresentativeFrameNumber:
    b06fa4cb0084: prose
  sparse_multi_frame_functional_groups/ConcatenationUID:
    e4e520714015: condition
  sparse_multi_frame_functional_groups/SOPInstanceUIDOfConcatenationSource:
    6e46dce3f1ed: prose
    a367d1e587ed: condition
  sparse_multi_frame_functional_groups/InConcatenationNumber:
    75fd989bf594: prose
    a367d1e587ed: condition
  sparse_multi_frame_functional_groups/InConcatenationTotalNumber:
    c84ea99289ca: prose
  palette_color_lookup_table_macro/RedPaletteColorLookupTableData:
    ff802569f858: condition
  palette_color_lookup_table_macro/GreenPaletteColorLookupTableData:
    ff802569f858: condition
  palette_color_lookup_table_macro/BluePaletteColorLookupTableData:
    ff802569f858: condition
  palette_color_lookup_table_macro/SegmentedRedPaletteColorLookupTableData:
    2ec53721dab4: condition
    a4415343b949: condition
  palette_color_lookup_table_macro/SegmentedGreenPaletteColorLookupTableData:
    2ec53721dab4: condition
    a4415343b949: condition
  palette_color_lookup_table_macro/SegmentedBluePaletteColorLookupTableData:
    2ec53721dab4: condition
    a4415343b949: condition
  cr_series/ViewPosition:
    c238edc642a9: prose
  cr_series/FocalSpots:
    90efe9d532bc: prose
  ct_image/SamplesPerPixel:
    530ddf9132e5: prose
  ct_image/BitsAllocated:
    b2779391c1b6: prose
  ct_image/BitsStored:
    a187afae3913: prose
  ct_image/HighBit:
    ab3ad71fb9fa: prose
  ct_image/RescaleIntercept:
    44831b003f60: prose
  ct_image/RescaleType:
    9c0eddb7de57: condition
    c02a45843279: permission
  ct_image/KVP:
    60462d3da5cb: prose
  ct_image/DataCollectionDiameter:
    8b663924956a: condition
  ct_image/DistanceSourceToDetector:
    8b663924956a: condition
  ct_image/ExposureTime:
    1d57814593c0: prose
    a69442e8e360: condition
  ct_image/XRayTubeCurrent:
    b6fa498f30cf: condition
  ct_image/Exposure:
    c1c9fdcd0d6a: condition
  ct_image/ExposureInuAs:
    c1c9fdcd0d6a: condition
  ct_image/FilterType:
    8b663924956a: condition
  ct_image/GeneratorPower:
    8b663924956a: condition
  ct_image/FocalSpots:
    90efe9d532bc: prose
    8b663924956a: condition
  ct_image/SingleCollimationWidth:
    8b663924956a: condition
  ct_image/TotalCollimationWidth:
    8b663924956a: condition
  ct_image/SpiralPitchFactor:
    311bd8b23fa2: prose
  ct_image/CTDIPhantomTypeCodeSequence:
    156912a2795b: items
  ct_image/WaterEquivalentDiameterCalculationMethodCodeSequence:
    3d79e0b979b8: condition
    156912a2795b: items
  ct_image/EnergyWeightingFactor:
    d45b11386888: condition
    c02a45843279: permission
  ct_image/CTAdditionalXRaySourceSequence:
    9c54db524e18: items
    bb4fe2dabb91: condition
  ct_image/CTAdditionalXRaySourceSequence/EnergyWeightingFactor:
    d45b11386888: condition
    c02a45843279: permission
  multi_energy_ct_image/MultienergyCTAcquisitionSequence:
    8fe64c76e3ac: items
  multi_energy_ct_x_ray_source/MultienergyCTXRaySourceSequence:
    9686765f2158: items
  multi_energy_ct_x_ray_source/MultienergyCTXRaySourceSequence/XRaySourceIndex:
    cf02db7a057f: rule
  multi_energy_ct_x_ray_source/MultienergyCTXRaySourceSequence/SourceEndDateTime:
    351dca1d9a92: prose
  multi_energy_ct_x_ray_source/MultienergyCTXRaySourceSequence/SwitchingPhaseNumber:
    0765f2e83800: prose
    7693f7f222c7: condition
  multi_energy_ct_x_ray_detector/MultienergyCTXRayDetectorSequence:
    9686765f2158: items
  multi_energy_ct_x_ray_detector/MultienergyCTXRayDetectorSequence/XRayDetectorIndex:
    cf02db7a057f: rule
  multi_energy_ct_x_ray_detector/MultienergyCTXRayDetectorSequence/NominalMaxEnergy:
    15de36b12405: condition
    c02a45843279: permission
  multi_energy_ct_x_ray_detector/MultienergyCTXRayDetectorSequence/NominalMinEnergy:
    34de74a467e4: prose
    15de36b12405: condition
    c02a45843279: permission
  multi_energy_ct_path/MultienergyCTPathSequence:
    5005c4b0665e: items
  multi_energy_ct_path/MultienergyCTPathSequence/MultienergyCTPathIndex:
    cf02db7a057f: rule
  multi_energy_ct_path/MultienergyCTPathSequence/ReferencedXRaySourceIndex:
    8471c7584b2d: prose
  multi_energy_ct_path/MultienergyCTPathSequence/ReferencedXRayDetectorIndex:
    518b9495c511: prose
  mr_image/SamplesPerPixel:
    530ddf9132e5: prose
  mr_image/BitsAllocated:
    b2779391c1b6: prose
  mr_image/BitsStored:
    a187afae3913: prose
  mr_image/HighBit:
    ab3ad71fb9fa: prose
    0110e74be3a5: check
  mr_image/RepetitionTime:
    b771826f4f08: condition
    c02a45843279: permission
  mr_image/InversionTime:
    ecb6a4d890ca: condition
  mr_image/TriggerTime:
    55f8a9b28e6d: condition
  nm_pet_patient_orientation/PatientOrientationCodeSequence:
    a031c30a0bd3: items
  nm_pet_patient_orientation/PatientOrientationCodeSequence/code_sequence:
    4f8e8b7e7c20: prose
  nm_pet_patient_orientation/PatientOrientationCodeSequence/PatientOrientationModifierCodeSequence:
    33c84eb15b8d: condition
    a031c30a0bd3: items
  nm_pet_patient_orientation/PatientOrientationCodeSequence/PatientOrientationModifierCodeSequence/code_sequence:
    4f8e8b7e7c20: prose
  nm_pet_patient_orientation/PatientGantryRelationshipCodeSequence:
    a031c30a0bd3: items
  nm_pet_patient_orientation/PatientGantryRelationshipCodeSequence/code_sequence:
    4f8e8b7e7c20: prose
  nm_image_pixel/SamplesPerPixel:
    cdc36590f1f3: prose
    a0b5e7a7dc5e: check
  nm_image_pixel/BitsAllocated:
    b2779391c1b6: prose
  nm_image_pixel/BitsStored:
    a187afae3913: prose
    4466fcc0c710: check
  nm_image_pixel/HighBit:
    ab3ad71fb9fa: prose
    f9cc883cea9e: check
  nm_multi_frame/EnergyWindowVector:
    cb16efc5dea6: condition
  nm_multi_frame/DetectorVector:
    a201a8dad8cf: condition
  nm_multi_frame/PhaseVector:
    93992ea2df9f: condition
  nm_multi_frame/NumberOfPhases:
    93992ea2df9f: condition
  nm_multi_frame/RotationVector:
    ca310abdcdc7: condition
  nm_multi_frame/NumberOfRotations:
    44d8a4e786ac: condition
  nm_multi_frame/RRIntervalVector:
    a11d9d4a380d: condition
  nm_multi_frame/NumberOfRRIntervals:
    a11d9d4a380d: condition
  nm_multi_frame/TimeSlotVector:
    df7ed4c125e2: condition
  nm_multi_frame/NumberOfTimeSlots:
    df7ed4c125e2: condition
  nm_multi_frame/SliceVector:
    360aa35affcb: condition
  nm_multi_frame/NumberOfSlices:
    360aa35affcb: condition
  nm_multi_frame/AngularViewVector:
    b49eb991ca98: condition
  nm_multi_frame/TimeSliceVector:
    48fb1a1f7cef: condition
  nm_image/LossyImageCompression:
    9db4d6e634a3: prose
    5025d083d283: condition
    c02a45843279: permission
  nm_image/ActualFrameDuration:
    1b94d6c8a627: condition
  nm_image/WholeBodyTechnique:
    "66e035963085": prose
  nm_image/ScanVelocity:
    cf7d3f4d44b5: condition
  nm_image/ScanLength:
    cf7d3f4d44b5: condition
  nm_image/RealWorldValueMappingSequence:
    9c54db524e18: items
  nm_isotope/EnergyWindowInformationSequence:
    c0baaab9e4f9: items
    86d3958dbf25: check
  nm_isotope/EnergyWindowInformationSequence/EnergyWindowRangeSequence:
    9c54db524e18: items
  nm_isotope/EnergyWindowInformationSequence/EnergyWindowRangeSequence/EnergyWindowLowerLimit:
    46f58c18f9d1: prose
  nm_isotope/RadiopharmaceuticalInformationSequence:
    c0baaab9e4f9: items
  nm_isotope/RadiopharmaceuticalInformationSequence/RadionuclideCodeSequence:
    a031c30a0bd3: items
  nm_isotope/RadiopharmaceuticalInformationSequence/RadionuclideCodeSequence/code_sequence:
    4f8e8b7e7c20: prose
  nm_isotope/RadiopharmaceuticalInformationSequence/AdministrationRouteCodeSequence:
    156912a2795b: items
  nm_isotope/RadiopharmaceuticalInformationSequence/AdministrationRouteCodeSequence/code_sequence:
    4f8e8b7e7c20: prose
  nm_isotope/RadiopharmaceuticalInformationSequence/CalibrationDataSequence:
    9c54db524e18: items
  nm_isotope/RadiopharmaceuticalInformationSequence/CalibrationDataSequence/EnergyWindowNumber:
    defe22c68102: prose
  nm_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalCodeSequence:
    156912a2795b: items
  nm_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalCodeSequence/code_sequence:
    4f8e8b7e7c20: prose
  nm_isotope/InterventionDrugInformationSequence:
    9c54db524e18: items
  nm_isotope/InterventionDrugInformationSequence/InterventionDrugCodeSequence:
    156912a2795b: items
  nm_isotope/InterventionDrugInformationSequence/InterventionDrugCodeSequence/code_sequence:
    4f8e8b7e7c20: prose
  nm_isotope/InterventionDrugInformationSequence/AdministrationRouteCodeSequence:
    156912a2795b: items
  nm_isotope/InterventionDrugInformationSequence/AdministrationRouteCodeSequence/code_sequence:
    4f8e8b7e7c20: prose
  nm_detector/DetectorInformationSequence:
    c0baaab9e4f9: items
    52a65516705e: check
  nm_detector/DetectorInformationSequence/FieldOfViewDimensions:
    12a5097ae418: prose
  nm_detector/DetectorInformationSequence/DistanceSourceToDetector:
    f4fd5d05623e: condition
  nm_detector/DetectorInformationSequence/ImageOrientationPatient:
    d9f14c6d4d36: prose
  nm_detector/DetectorInformationSequence/ViewCodeSequence:
    156912a2795b: items
  nm_detector/DetectorInformationSequence/ViewCodeSequence/code_sequence:
    4f8e8b7e7c20: prose
  nm_detector/DetectorInformationSequence/ViewCodeSequence/ViewModifierCodeSequence:
    80878c09abca: condition
    a031c30a0bd3: items
  nm_detector/DetectorInformationSequence/ViewCodeSequence/ViewModifierCodeSequence/code_sequence:
    4f8e8b7e7c20: prose
  nm_tomo_acquisition/RotationInformationSequence:
    c0baaab9e4f9: items
    e52ac9a69f07: check
  nm_tomo_acquisition/RotationInformationSequence/ScanArc:
    e8a7bef54da2: check
  nm_tomo_acquisition/RotationInformationSequence/RadialPosition:
    dbddffe5d116: prose
  nm_tomo_acquisition/RotationInformationSequence/DistanceSourceToDetector:
    1b20fbf86c05: condition
  nm_multi_gated_acquisition/HeartRate:
    36fe73ea34d6: prose
  nm_multi_gated_acquisition/GatedInformationSequence:
    c8f8a82213ef: condition
    c0baaab9e4f9: items
    b533129f9301: check
  nm_multi_gated_acquisition/GatedInformationSequence/DataInformationSequence:
    c0baaab9e4f9: items
  nm_multi_gated_acquisition/GatedInformationSequence/DataInformationSequence/TimeSlotInformationSequence:
    c46896e07d4d: condition
    c0baaab9e4f9: items
    ec2862ccadf9: check
  nm_phase/PhaseInformationSequence:
    1a5d0bcc7280: condition
    c0baaab9e4f9: items
    aee30b15132a: check
  nm_phase/PhaseInformationSequence/NumberOfFramesInPhase:
    29258e2216db: prose
  nm_phase/PhaseInformationSequence/NumberOfTriggersInPhase:
    6e9a5d2a51fe: prose
    712294072dc2: condition
  nm_reconstruction/SpacingBetweenSlices:
    21acb8b5a789: prose
  us_region_calibration/SequenceOfUltrasoundRegions:
    9686765f2158: items
  us_region_calibration/SequenceOfUltrasoundRegions/PixelComponentOrganization:
    07c701eca57e: condition
  us_region_calibration/SequenceOfUltrasoundRegions/PixelComponentMask:
    8ae092f40ac9: condition
  us_region_calibration/SequenceOfUltrasoundRegions/PixelComponentRangeStart:
    72273ee890b3: prose
    bdecbae9ceb8: condition
    cc669ea5692f: condition
  us_region_calibration/SequenceOfUltrasoundRegions/PixelComponentRangeStop:
    bdecbae9ceb8: condition
    cc669ea5692f: condition
  us_region_calibration/SequenceOfUltrasoundRegions/PixelComponentPhysicalUnits:
    ef533890938b: condition
  us_region_calibration/SequenceOfUltrasoundRegions/PixelComponentDataType:
    ef533890938b: condition
  us_region_calibration/SequenceOfUltrasoundRegions/NumberOfTableBreakPoints:
    40454dce5051: prose
    d0f211a08f1b: condition
    b23e33d27f85: condition
  us_region_calibration/SequenceOfUltrasoundRegions/TableOfXBreakPoints:
    d0f211a08f1b: condition
    b23e33d27f85: condition
  us_region_calibration/SequenceOfUltrasoundRegions/TableOfYBreakPoints:
    d0f211a08f1b: condition
    b23e33d27f85: condition
  us_region_calibration/SequenceOfUltrasoundRegions/NumberOfTableEntries:
    9895cee2b31c: prose
    8d28382d0b13: condition
    b23e33d27f85: condition
  us_region_calibration/SequenceOfUltrasoundRegions/TableOfPixelValues:
    e876e90e8ddc: condition
    b23e33d27f85: condition
  us_region_calibration/SequenceOfUltrasoundRegions/TableOfParameterValues:
    896cd44b66ee: condition
    b23e33d27f85: condition
  us_region_calibration/SequenceOfUltrasoundRegions/PixelValueMappingCodeSequence:
    8013b9bf715b: items
    52e7621e07f1: check
    f26f55b17bd3: condition
  us_region_calibration/SequenceOfUltrasoundRegions/ActiveImageAreaOverlayGroup:
    9d097a3f7785: prose
  us_image/SamplesPerPixel:
    530ddf9132e5: prose
  us_image/PlanarConfiguration:
    33c416f48e9e: condition
  us_image/FrameIncrementPointer:
    3480a934c366: condition
  us_image/LossyImageCompression:
    9db4d6e634a3: prose
    5025d083d283: condition
    c02a45843279: permission
  us_image/NumberOfStages:
    4eed90818d10: condition
  us_image/NumberOfViewsInStage:
    4eed90818d10: condition
  us_image/StageCodeSequence:
    9c54db524e18: items
  us_image/StageNumber:
    30172c2e0449: prose
  us_image/ViewNumber:
    a738b911a9c9: prose
  us_image/EventElapsedTimes:
    61d1c10b068c: prose
  us_image/AcquisitionDateTime:
    8b4628a1958b: condition
    c02a45843279: permission
  us_image/IVUSAcquisition:
    8b4628a1958b: condition
  us_image/IVUSPullbackRate:
    00ba17bd9809: condition
  us_image/IVUSGatedRate:
    43883699de2b: condition
  us_image/IVUSPullbackStartFrameNumber:
    b1dec5b4f1ce: condition
  us_image/IVUSPullbackStopFrameNumber:
    b1dec5b4f1ce: condition
  us_image/LesionNumber:
    2e9671f5f99f: prose
  us_image/TransducerIdentificationSequence:
    156912a2795b: items
  us_image/OverlaySubtype:
    b067c4486fa7: condition
    c02a45843279: permission
  sc_equipment/Modality:
    d89830dedc93: override
  sc_image/NominalScannedPixelSpacing:
    9c77e8106e58: prose
  sc_image/DocumentClassCodeSequence:
    9c54db524e18: items
  sc_multi_frame_image/RecognizableVisualFeatures:
    1602c7c76c60: prose
  sc_multi_frame_image/PresentationLUTShape:
    d239c73a793f: condition
  sc_multi_frame_image/RescaleIntercept:
    d239c73a793f: condition
  sc_multi_frame_image/RescaleSlope:
    d239c73a793f: condition
  sc_multi_frame_image/RescaleType:
    d239c73a793f: condition
  sc_multi_frame_image/FrameIncrementPointer:
    bab9965d1d67: condition
    6d5aa35132d4: override
  sc_multi_frame_image/NominalScannedPixelSpacing:
    d6e07221310b: condition
    5f69249d3f78: condition
    9c77e8106e58: prose
  sc_multi_frame_image/RotationOfScannedFilm:
    1af16ca90fbe: prose
  sc_multi_frame_vector/FrameTimeVector:
    f3e68c99b05c: condition
  sc_multi_frame_vector/PageNumberVector:
    1b1b1b5eeac3: prose
    9321ef8d92d0: condition
  sc_multi_frame_vector/FrameLabelVector:
    d8d8006dbec3: prose
    1f072559e47e: condition
  sc_multi_frame_vector/FramePrimaryAngleVector:
    873302b667e7: prose
    a7920efd42d9: condition
  sc_multi_frame_vector/FrameSecondaryAngleVector:
    5beb31764746: prose
    6f82439980b1: condition
  sc_multi_frame_vector/SliceLocationVector:
    f2e8e9827de3: prose
    332f3964a916: condition
  sc_multi_frame_vector/DisplayWindowLabelVector:
    514b2bb41404: prose
    07bb731924cd: condition
  x_ray_image/FrameIncrementPointer:
    6ef3162c192c: condition
  x_ray_image/LossyImageCompression:
    9db4d6e634a3: prose
    5025d083d283: condition
    c02a45843279: permission
  x_ray_image/SamplesPerPixel:
    74140f437127: prose
  x_ray_image/PixelRepresentation:
    9b2ba5303a72: prose
  x_ray_image/RWavePointer:
    f789f17bb1e6: prose
  x_ray_image/ReferencedImageSequence:
    230b85df1140: condition
    c02a45843279: permission
    9686765f2158: items
  x_ray_image/ReferencedImageSequence/PurposeOfReferenceCodeSequence:
    156912a2795b: items
  x_ray_image/FrameLabelVector:
    9ba24e298bbd: prose
  x_ray_image/FrameDimensionPointer:
    a31dcf983e11: condition
  x_ray_acquisition/XRayTubeCurrent:
    c6b856e63a85: condition
    c02a45843279: permission
  x_ray_acquisition/ExposureTime:
    c6b856e63a85: condition
    c02a45843279: permission
  x_ray_acquisition/Exposure:
    664f1813f4da: condition
    c02a45843279: permission
  x_ray_acquisition/Grid:
    8c8e069df2d3: check
  x_ray_acquisition/FieldOfViewDimensions:
    cac03b474909: prose
  x_ray_acquisition/ImagerPixelSpacing:
    65476c1df7d8: prose
  x_ray_collimator/CollimatorShape:
    00321ee52f1e: rule
  x_ray_collimator_dimensions/CollimatorLeftVerticalEdge:
    61961a75d7c8: condition
    a5ae6196deab: prose
  x_ray_collimator_dimensions/CollimatorRightVerticalEdge:
    61961a75d7c8: condition
  x_ray_collimator_dimensions/CollimatorUpperHorizontalEdge:
    61961a75d7c8: condition
    aff61b9a9cd0: prose
  x_ray_collimator_dimensions/CollimatorLowerHorizontalEdge:
    61961a75d7c8: condition
  x_ray_collimator_dimensions/CenterOfCircularCollimator:
    faec54d12f0a: condition
  x_ray_collimator_dimensions/RadiusOfCircularCollimator:
    faec54d12f0a: condition
  x_ray_collimator_dimensions/VerticesOfThePolygonalCollimator:
    2594db9c8e16: condition
    5bad449ec453: prose
    6bf70eb2dcaa: prose
  x_ray_table/TableVerticalIncrement:
    806434a1ec2a: condition
  x_ray_table/TableLongitudinalIncrement:
    806434a1ec2a: condition
  x_ray_table/TableLateralIncrement:
    806434a1ec2a: condition
  xa_positioner/EstimatedRadiographicMagnificationFactor:
    5eb81fc30293: prose
  xa_positioner/PositionerMotion:
    84ecaf351102: condition
    c02a45843279: permission
  xa_positioner/PositionerPrimaryAngleIncrement:
    55b27786d85a: condition
  xa_positioner/PositionerSecondaryAngleIncrement:
    55b27786d85a: condition
  xrf_positioner/EstimatedRadiographicMagnificationFactor:
    a32a762c95b7: prose
  x_ray_filtration_macro/FilterThicknessMinimum:
    0efdcc399b02: prose
  x_ray_filtration_macro/FilterThicknessMaximum:
    0efdcc399b02: prose
  x_ray_filtration_macro/FilterBeamPathLengthMinimum:
    0efdcc399b02: prose
  x_ray_filtration_macro/FilterBeamPathLengthMaximum:
    0efdcc399b02: prose
  rt_series/SeriesDescriptionCodeSequence:
    156912a2795b: items
  rt_series/OperatorIdentificationSequence:
    9c54db524e18: items
    f429ffbe9330: prose
  rt_series/ReferencedPerformedProcedureStepSequence:
    9c54db524e18: items
  rt_series/RequestAttributesSequence:
    9c54db524e18: items
  rt_image/SamplesPerPixel:
    530ddf9132e5: prose
  rt_image/BitsAllocated:
    b2779391c1b6: prose
  rt_image/BitsStored:
    a187afae3913: prose
  rt_image/HighBit:
    ab3ad71fb9fa: prose
  rt_image/PixelRepresentation:
    d03fb86dfd10: prose
  rt_image/PixelIntensityRelationshipSign:
    84730f248ad4: condition
  rt_image/ReportedValuesOrigin:
    c7245ee36faf: condition
  rt_image/RTImageOrientation:
    8d6f98b14aa1: prose
    0acd743ff0c5: condition
    c02a45843279: permission
  rt_image/EnhancedRTBeamLimitingDeviceSequence:
    f92f5ab86b87: condition
    9686765f2158: items
  rt_image/ReferencedRTPlanSequence:
    80e716079ab1: prose
    156912a2795b: items
  rt_image/ReferencedBeamNumber:
    e6da01d7b38a: prose
  rt_image/FractionNumber:
    41a60d42316e: prose
  rt_image/EndCumulativeMetersetWeight:
    a908192c442f: prose
  rt_image/ExposureSequence:
    9c54db524e18: items
  rt_image/ExposureSequence/ReferencedFrameNumber:
    405a7e517e63: prose
    7d43cde3efad: condition
  rt_image/ExposureSequence/KVP:
    e482d46c9d82: condition
  rt_image/ExposureSequence/PrimaryFluenceModeSequence:
    156912a2795b: items
  rt_image/ExposureSequence/PrimaryFluenceModeSequence/FluenceModeID:
    b6ddf46b2891: condition
  rt_image/ExposureSequence/XRayTubeCurrent:
    96f77db24f8c: condition
    c02a45843279: permission
  rt_image/ExposureSequence/ExposureTime:
    96f77db24f8c: condition
    c02a45843279: permission
  rt_image/ExposureSequence/MetersetExposure:
    49c24f18564a: condition
  rt_image/ExposureSequence/BeamLimitingDeviceSequence:
    35bc5c46f017: condition
    9c54db524e18: items
  rt_image/ExposureSequence/BeamLimitingDeviceSequence/NumberOfLeafJawPairs:
    672780deef2d: prose
  rt_image/ExposureSequence/BeamLimitingDeviceSequence/LeafPositionBoundaries:
    ceba29f91d86: prose
    fc5e460b4611: condition
    c02a45843279: permission
  rt_image/ExposureSequence/BeamLimitingDeviceSequence/LeafJawPositions:
    89165709a342: prose
    68ac3cabf005: condition
  rt_image/ExposureSequence/EnhancedRTBeamLimitingOpeningSequence:
    f92f5ab86b87: condition
    c0baaab9e4f9: items
  rt_image/ExposureSequence/ApplicatorSequence:
    156912a2795b: items
  rt_image/ExposureSequence/ApplicatorSequence/ApplicatorGeometrySequence:
    156912a2795b: items
  rt_image/ExposureSequence/ApplicatorSequence/ApplicatorGeometrySequence/ApplicatorOpening:
    439ab1dc945f: condition
  rt_image/ExposureSequence/ApplicatorSequence/ApplicatorGeometrySequence/ApplicatorOpeningX:
    de54f4d10041: condition
  rt_image/ExposureSequence/ApplicatorSequence/ApplicatorGeometrySequence/ApplicatorOpeningY:
    de54f4d10041: condition
  rt_image/ExposureSequence/GeneralAccessorySequence:
    9c54db524e18: items
  rt_image/ExposureSequence/GeneralAccessorySequence/GeneralAccessoryNumber:
    6dff15a1e44a: rule
  rt_image/ExposureSequence/NumberOfBlocks:
    7fa10eca7656: prose
  rt_image/ExposureSequence/BlockSequence:
    49be7046b673: condition
    c0baaab9e4f9: items
  rt_image/ExposureSequence/BlockSequence/BlockNumber:
    8765c3492469: rule
  rt_image/ExposureSequence/BlockSequence/BlockNumberOfPoints:
    08c3ae419d13: prose
  rt_image/ExposureSequence/BlockSequence/BlockData:
    09d53b2e52f2: prose
  rt_image/FluenceMapSequence:
    10cf9d2ccdbb: items
    0f40147c2757: condition
  rt_image/FluenceMapSequence/FluenceDataScale:
    526f3c687dc5: prose
  rt_image/TableTopEccentricAxisDistance:
    8f1521fabb44: prose
  rt_image/PatientPosition:
    263a69acc2bc: condition
    c02a45843279: permission
  rt_image/ExposureTime:
    96f77db24f8c: prose
  rt_dose/SamplesPerPixel:
    530ddf9132e5: prose
    36408007ef84: condition
  rt_dose/PhotometricInterpretation:
    36408007ef84: condition
  rt_dose/BitsAllocated:
    b2779391c1b6: prose
    36408007ef84: condition
  rt_dose/BitsStored:
    a187afae3913: prose
    36408007ef84: condition
  rt_dose/HighBit:
    ab3ad71fb9fa: prose
    36408007ef84: condition
  rt_dose/PixelRepresentation:
    d03fb86dfd10: prose
    36408007ef84: condition
  rt_dose/ReferencedSpatialRegistrationSequence:
    ab7ce0ffdc70: prose
    4dfd33a18097: condition
    c0baaab9e4f9: items
  rt_dose/ReferencedRTPlanSequence:
    8bcf5b0c4a8a: prose
    828195f759e0: condition
    d779b2255fb6: condition
    837b698a65b8: check
  rt_dose/ReferencedRTPlanSequence/ReferencedPlanOverviewIndex:
    097169185a92: prose
    1ab3cfc40701: rule
    6c5540cf4cf0: condition
  rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence:
    a75e00a70617: condition
    10cf9d2ccdbb: items
  rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedFractionGroupNumber:
    2b4e87b4b330: prose
  rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBeamSequence:
    a7b2e68a502b: condition
    9686765f2158: items
  rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBeamSequence/ReferencedBeamNumber:
    214df1d90086: prose
  rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBeamSequence/ReferencedControlPointSequence:
    a8673a89a119: condition
    10cf9d2ccdbb: items
  rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBeamSequence/ReferencedControlPointSequence/ReferencedStartControlPointIndex:
    9f0b2557632e: prose
  rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBeamSequence/ReferencedControlPointSequence/ReferencedStopControlPointIndex:
    9f0b2557632e: prose
    12e87d7789cd: prose
  rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBrachyApplicationSetupSequence:
    fb4e0ff077ec: condition
    9686765f2158: items
  rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBrachyApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber:
    44b0869bcca1: prose
  rt_dose/ReferencedTreatmentRecordSequence:
    1d724ce1418a: prose
    9686765f2158: items
    91dbf954ef8f: condition
  rt_dose/ReferencedTreatmentRecordSequence/ReferencedBeamSequence:
    9686765f2158: items
    0550f84db585: condition
  rt_dose/ReferencedTreatmentRecordSequence/ReferencedBeamSequence/ReferencedBeamNumber:
    78b5a6e97ecd: prose
  rt_dose/GridFrameOffsetVector:
    8fa7aba2c764: condition
  rt_dose/DoseGridScaling:
    36408007ef84: condition
  rt_dose/TissueHeterogeneityCorrection:
    e595f03d23d4: prose
  rt_dose/DerivationCodeSequence:
    9c54db524e18: items
  rt_dose/ReferencedInstanceSequence:
    9c54db524e18: items
  rt_dose/ReferencedInstanceSequence/PurposeOfReferenceCodeSequence:
    156912a2795b: items
  rt_dose/PlanOverviewSequence:
    7276c28314b2: condition
    2119f76472dc: condition
    042a5a00192a: prose
    55b0a6162679: check
    8b656df074fe: check
  rt_dose/PlanOverviewSequence/PlanOverviewIndex:
    a052c0555587: check
  rt_dose/PlanOverviewSequence/NumberOfFractionsIncluded:
    d22ec35744d4: condition
    f822e5473907: prose
  rt_dose/PlanOverviewSequence/CurrentFractionNumber:
    91dbf954ef8f: condition
  rt_dose/PlanOverviewSequence/TreatmentSiteCodeSequence:
    58d3e006b273: items
  rt_dose/PlanOverviewSequence/TreatmentSiteCodeSequence/TreatmentSiteModifierCodeSequence:
    e4d22112b0c4: items
  rt_dose/PlanOverviewSequence/PrescriptionOverviewSequence:
    c0baaab9e4f9: items
  rt_dose/PlanOverviewSequence/PrescriptionOverviewSequence/EntityLongLabel:
    9198ae5f84e8: condition
    c02a45843279: permission
  rt_dose/PlanOverviewSequence/ReferencedStructureSetSequence:
    a1d5462b7dea: prose
    e8a02c7ddaf2: condition
    10cf9d2ccdbb: items
  rt_dose/PlanOverviewSequence/ReferencedImageSequence:
    fdd5d7f1c696: condition
    9686765f2158: items
  rt_dvh/ReferencedStructureSetSequence:
    f2fd17203c53: prose
    10cf9d2ccdbb: items
  rt_dvh/DVHSequence:
    9686765f2158: items
  rt_dvh/DVHSequence/DVHReferencedROISequence:
    9686765f2158: items
  rt_dvh/DVHSequence/DVHReferencedROISequence/ReferencedROINumber:
    e5a79109194a: prose
  rt_dvh/DVHSequence/DoseUnits:
    c31c3043dcac: prose
  rt_dvh/DVHSequence/DVHNumberOfBins:
    694d66f531d8: prose
  rt_dvh/DVHSequence/DVHData:
    739b501484b4: prose
  rt_dvh/DVHSequence/DVHMaximumDose:
    ada1942a76c4: prose
  rt_dvh/DVHSequence/DVHMeanDose:
    43c7b0e750f5: prose
  structure_set/ReferencedFrameOfReferenceSequence:
    9c54db524e18: items
  structure_set/ReferencedFrameOfReferenceSequence/FrameOfReferenceUID:
    4798f1d7039a: prose
  structure_set/ReferencedFrameOfReferenceSequence/RTReferencedStudySequence:
    9c54db524e18: items
  structure_set/ReferencedFrameOfReferenceSequence/RTReferencedStudySequence/RTReferencedSeriesSequence:
    9686765f2158: items
  structure_set/ReferencedFrameOfReferenceSequence/RTReferencedStudySequence/RTReferencedSeriesSequence/ContourImageSequence:
    9686765f2158: items
  structure_set/SourceSeriesInformationSequence:
    21fabc168690: prose
    9c54db524e18: items
  structure_set/StructureSetROISequence:
    9686765f2158: items
  structure_set/StructureSetROISequence/ROINumber:
    d2b6e40e6c0c: rule
  structure_set/StructureSetROISequence/ConceptualVolumeIdentificationSequence:
    156912a2795b: items
  structure_set/StructureSetROISequence/ReferencedFrameOfReferenceUID:
    f2a5d6794471: prose
  structure_set/StructureSetROISequence/RTProtocolCodeSequence:
    9c54db524e18: items
  structure_set/StructureSetROISequence/ROICreatorSequence:
    156912a2795b: items
  structure_set/StructureSetROISequence/ROIDerivationAlgorithmIdentificationSequence:
    156912a2795b: items
  structure_set/StructureSetROISequence/DerivationCodeSequence:
    9c54db524e18: items
  structure_set/StructureSetROISequence/DefinitionSourceSequence:
    156912a2795b: items
  structure_set/StructureSetROISequence/DefinitionSourceSequence/ReferencedSegmentNumber:
    2e2c9f003a8b: condition
  structure_set/StructureSetROISequence/DefinitionSourceSequence/ReferencedFiducialUID:
    8df2245b886f: prose
    eea7845a6d0c: condition
  structure_set/PredecessorStructureSetSequence:
    234d5020c99e: prose
    156912a2795b: items
  roi_contour/ROIContourSequence:
    9686765f2158: items
  roi_contour/ROIContourSequence/ReferencedROINumber:
    d55d6ffa73c7: prose
  roi_contour/ROIContourSequence/ROIDisplayColor:
    801a36fef6d7: prose
  roi_contour/ROIContourSequence/SourcePixelPlanesCharacteristicsSequence:
    156912a2795b: items
  roi_contour/ROIContourSequence/SourcePixelPlanesCharacteristicsSequence/SpacingBetweenSlices:
    5d4154353af7: prose
  roi_contour/ROIContourSequence/SourcePixelPlanesCharacteristicsSequence/ImageOrientationPatient:
    d9f14c6d4d36: prose
  roi_contour/ROIContourSequence/SourceSeriesSequence:
    9c54db524e18: items
  roi_contour/ROIContourSequence/ContourSequence:
    9c54db524e18: items
  roi_contour/ROIContourSequence/ContourSequence/ContourNumber:
    4bfe01bbbbba: prose
    e8c81d6b52be: prose
  roi_contour/ROIContourSequence/ContourSequence/ContourImageSequence:
    9c54db524e18: items
  roi_contour/ROIContourSequence/ContourSequence/ContourGeometricType:
    856de7b25e60: prose
    030dd13a749b: prose
    af6a95905842: prose
    758b6ce49d89: prose
  roi_contour/ROIContourSequence/ContourSequence/NumberOfContourPoints:
    166088e6b2fa: prose
  roi_contour/ROIContourSequence/ContourSequence/ContourData:
    656f152a4db9: prose
  rt_roi_observations/RTROIObservationsSequence:
    9686765f2158: items
  rt_roi_observations/RTROIObservationsSequence/ObservationNumber:
    bea974dbfa62: rule
  rt_roi_observations/RTROIObservationsSequence/ReferencedROINumber:
    d55d6ffa73c7: prose
  rt_roi_observations/RTROIObservationsSequence/ROIObservationContextCodeSequence:
    9c54db524e18: items
  rt_roi_observations/RTROIObservationsSequence/RTRelatedROISequence:
    9c54db524e18: items
  rt_roi_observations/RTROIObservationsSequence/RTRelatedROISequence/ReferencedROINumber:
    5c9300d713dd: prose
  rt_roi_observations/RTROIObservationsSequence/multiple_site_general_anatomy_optional:
    27e59d2eadb4: prose
  rt_roi_observations/RTROIObservationsSequence/SegmentedPropertyCategoryCodeSequence:
    156912a2795b: items
  rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence:
    156912a2795b: items
  rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/SegmentedPropertyTypeModifierCodeSequence:
    9c54db524e18: items
  rt_roi_observations/RTROIObservationsSequence/TherapeuticRoleCategoryCodeSequence:
    156912a2795b: items
  rt_roi_observations/RTROIObservationsSequence/TherapeuticRoleTypeCodeSequence:
    156912a2795b: items
  rt_roi_observations/RTROIObservationsSequence/RelatedRTROIObservationsSequence:
    9c54db524e18: items
  rt_roi_observations/RTROIObservationsSequence/RelatedRTROIObservationsSequence/ObservationNumber:
    ca4445a91a83: prose
  rt_roi_observations/RTROIObservationsSequence/ROIInterpreterSequence:
    f6c14ccc1174: condition
    c02a45843279: permission
    10cf9d2ccdbb: items
  rt_roi_observations/RTROIObservationsSequence/ROIPhysicalPropertiesSequence:
    9c54db524e18: items
  rt_roi_observations/RTROIObservationsSequence/ROIPhysicalPropertiesSequence/ROIElementalCompositionSequence:
    5303e7fcf295: condition
    9686765f2158: items
  rt_roi_observations/RTROIObservationsSequence/ROIPhysicalPropertiesSequence/ROIElementalCompositionSequence/ROIElementalCompositionAtomicMassFraction:
    8fe379399eb1: prose
  rt_general_plan/TreatmentSiteCodeSequence:
    9c54db524e18: items
  rt_general_plan/TreatmentSiteCodeSequence/TreatmentSiteModifierCodeSequence:
    e4d22112b0c4: items
  rt_general_plan/ReferencedStructureSetSequence:
    de41d2b9dbb5: prose
    10cf9d2ccdbb: items
    d52841016ff9: condition
  rt_general_plan/ReferencedDoseSequence:
    278d5ad159df: prose
    9c54db524e18: items
  rt_general_plan/ReferencedRTPlanSequence:
    5957c98190e5: prose
    9c54db524e18: items
  rt_general_plan/ReferencedRTPlanSequence/RTPlanRelationship:
    1b5197b07989: prose
  rt_general_plan/FrameOfReferenceToDisplayedCoordinateSystemTransformationMatrix:
    2b68460e932f: prose
    d86335133fc8: prose
  rt_prescription/DoseReferenceSequence:
    9c54db524e18: items
  rt_prescription/DoseReferenceSequence/DoseReferenceNumber:
    e67ebafe1502: rule
  rt_prescription/DoseReferenceSequence/DoseReferenceUID:
    8f2adc3865b1: prose
  rt_prescription/DoseReferenceSequence/ReferencedROINumber:
    febd899fe56b: prose
    ca27321e3199: condition
  rt_prescription/DoseReferenceSequence/DoseReferencePointCoordinates:
    ade627292059: condition
  rt_tolerance_tables/ToleranceTableSequence:
    9c54db524e18: items
  rt_tolerance_tables/ToleranceTableSequence/ToleranceTableNumber:
    acd8f416837e: rule
  rt_tolerance_tables/ToleranceTableSequence/BeamLimitingDeviceToleranceSequence:
    9c54db524e18: items
  rt_patient_setup/PatientSetupSequence:
    9686765f2158: items
  rt_patient_setup/PatientSetupSequence/PatientSetupNumber:
    949f6f971a66: rule
  rt_patient_setup/PatientSetupSequence/PatientPosition:
    740df8e51563: condition
  rt_patient_setup/PatientSetupSequence/PatientAdditionalPosition:
    780225092fdb: condition
  rt_patient_setup/PatientSetupSequence/PatientTreatmentPreparationSequence:
    156912a2795b: items
  rt_patient_setup/PatientSetupSequence/ReferencedSetupImageSequence:
    9c54db524e18: items
  rt_patient_setup/PatientSetupSequence/FixationDeviceSequence:
    9c54db524e18: items
  rt_patient_setup/PatientSetupSequence/ShieldingDeviceSequence:
    9c54db524e18: items
  rt_patient_setup/PatientSetupSequence/SetupDeviceSequence:
    9c54db524e18: items
  rt_patient_setup/PatientSetupSequence/SetupDeviceSequence/SetupDeviceParameter:
    34636c3ede31: prose
  rt_patient_setup/PatientSetupSequence/MotionSynchronizationSequence:
    9c54db524e18: items
  rt_fraction_scheme/FractionGroupSequence:
    9686765f2158: items
  rt_fraction_scheme/FractionGroupSequence/FractionGroupNumber:
    abbec7109b19: rule
  rt_fraction_scheme/FractionGroupSequence/DefinitionSourceSequence:
    156912a2795b: items
    620712b9487a: prose
  rt_fraction_scheme/FractionGroupSequence/ReferencedDoseSequence:
    f19876ed90f9: prose
    9c54db524e18: items
  rt_fraction_scheme/FractionGroupSequence/ReferencedDoseReferenceSequence:
    9c54db524e18: items
  rt_fraction_scheme/FractionGroupSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    ab5a02f2031c: prose
  rt_fraction_scheme/FractionGroupSequence/FractionPattern:
    7b17ad9cc68d: prose
    4b5d6769065e: prose
    1b53405e13d9: prose
  rt_fraction_scheme/FractionGroupSequence/NumberOfBeams:
    12a52f510c59: prose
    7fb372585887: prose
  rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence:
    9686765f2158: items
    6afb76412fe9: condition
  rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/ReferencedBeamNumber:
    8566300adc92: prose
  rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/ReferencedDoseReferenceUID:
    265e0cf76998: prose
    97b0f4543c4a: prose
  rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/BeamDoseType:
    c712c1efadd4: prose
    59b33d9129b7: condition
    c02a45843279: permission
  rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/AlternateBeamDoseType:
    289df2215b95: prose
    59b33d9129b7: condition
  rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/DoseCalibrationConditionsSequence:
    9af59364f771: condition
    0cb8a772cf1a: condition
    09223509bce3: items
  rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/RadiationDeviceConfigurationAndCommissioningKeySequence:
    956333506b92: prose
    3915dd0db455: condition
    6aaa0fe2f9bf: condition
    9686765f2158: items
  rt_fraction_scheme/FractionGroupSequence/NumberOfBrachyApplicationSetups:
    1dbb554f9b07: prose
    02da9e19a178: prose
  rt_fraction_scheme/FractionGroupSequence/ReferencedBrachyApplicationSetupSequence:
    6a608d8f3a9a: condition
    9686765f2158: items
  rt_fraction_scheme/FractionGroupSequence/ReferencedBrachyApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber:
    310d01dcd8e2: prose
  rt_fraction_scheme/FractionGroupSequence/ReferencedBrachyApplicationSetupSequence/ReferencedDoseReferenceUID:
    c9ca393368e3: prose
    91c31836ed3c: prose
  rt_beams/BeamSequence:
    9686765f2158: items
  rt_beams/BeamSequence/BeamNumber:
    974d6d0fb977: rule
  rt_beams/BeamSequence/DefinitionSourceSequence:
    156912a2795b: items
  rt_beams/BeamSequence/BeamType:
    f0658b183ddf: prose
  rt_beams/BeamSequence/PrimaryFluenceModeSequence:
    156912a2795b: items
  rt_beams/BeamSequence/PrimaryFluenceModeSequence/FluenceModeID:
    b6ddf46b2891: condition
  rt_beams/BeamSequence/HighDoseTechniqueType:
    9aadb13273ed: condition
  rt_beams/BeamSequence/RTTreatmentTechniqueCodeSequence:
    10cf9d2ccdbb: items
  rt_beams/BeamSequence/InstitutionalDepartmentTypeCodeSequence:
    156912a2795b: items
  rt_beams/BeamSequence/DateOfInstallation:
    bda60aa19523: prose
  rt_beams/BeamSequence/ReferencedToleranceTableNumber:
    40aa545c8928: prose
  rt_beams/BeamSequence/BeamLimitingDeviceSequence:
    68ac3cabf005: condition
    9686765f2158: items
  rt_beams/BeamSequence/BeamLimitingDeviceSequence/NumberOfLeafJawPairs:
    672780deef2d: prose
  rt_beams/BeamSequence/BeamLimitingDeviceSequence/LeafPositionBoundaries:
    ceba29f91d86: prose
    fc5e460b4611: condition
    c02a45843279: permission
  rt_beams/BeamSequence/EnhancedRTBeamLimitingDeviceSequence:
    f92f5ab86b87: condition
    9686765f2158: items
  rt_beams/BeamSequence/ReferencedPatientSetupNumber:
    06f96a8373ac: prose
  rt_beams/BeamSequence/ReferencedReferenceImageSequence:
    9c54db524e18: items
  rt_beams/BeamSequence/ReferencedReferenceImageSequence/ReferenceImageNumber:
    efd590d14b0c: prose
  rt_beams/BeamSequence/ReferencedReferenceImageSequence/EndCumulativeMetersetWeight:
    93467bdce63f: prose
  rt_beams/BeamSequence/PlannedVerificationImageSequence:
    9c54db524e18: items
  rt_beams/BeamSequence/PlannedVerificationImageSequence/EndCumulativeMetersetWeight:
    10b9c02ec94f: prose
  rt_beams/BeamSequence/PlannedVerificationImageSequence/RTImageOrientation:
    8d6f98b14aa1: prose
  rt_beams/BeamSequence/PlannedVerificationImageSequence/ReferencedReferenceImageNumber:
    26ee68b162db: prose
  rt_beams/BeamSequence/ReferencedDoseSequence:
    f19876ed90f9: prose
    9c54db524e18: items
  rt_beams/BeamSequence/NumberOfWedges:
    618d4ead7e20: prose
  rt_beams/BeamSequence/WedgeSequence:
    34051a9ee6c1: condition
    9686765f2158: items
  rt_beams/BeamSequence/WedgeSequence/WedgeNumber:
    4009edd412bd: rule
  rt_beams/BeamSequence/NumberOfCompensators:
    01fb098d36ed: prose
  rt_beams/BeamSequence/TotalCompensatorTrayFactor:
    6ffaff3ccfb9: prose
  rt_beams/BeamSequence/CompensatorSequence:
    9686765f2158: items
    12fdedfc3b5b: condition
  rt_beams/BeamSequence/CompensatorSequence/CompensatorNumber:
    129ec1d78b8d: rule
    12fdedfc3b5b: condition
  rt_beams/BeamSequence/CompensatorSequence/MaterialID:
    12fdedfc3b5b: condition
  rt_beams/BeamSequence/CompensatorSequence/CompensatorTransmissionData:
    d7dadc5c2879: prose
    e42f794fca40: condition
    a2f7739d364f: condition
  rt_beams/BeamSequence/CompensatorSequence/CompensatorThicknessData:
    6fbd3f54b08e: prose
    81f2f096491f: condition
    ff13dff7269a: condition
  rt_beams/BeamSequence/CompensatorSequence/SourceToCompensatorDistance:
    2d6efaec3d2a: prose
    1e668faa2697: condition
    ec15cf06e1c6: condition
  rt_beams/BeamSequence/NumberOfBoli:
    2b2623d9419d: prose
  rt_beams/BeamSequence/ReferencedBolusSequence:
    13e310b1be64: condition
    9686765f2158: items
  rt_beams/BeamSequence/ReferencedBolusSequence/ReferencedROINumber:
    2728af344aa6: prose
  rt_beams/BeamSequence/NumberOfBlocks:
    7fa10eca7656: prose
  rt_beams/BeamSequence/TotalBlockTrayFactor:
    0088ba1e4301: prose
  rt_beams/BeamSequence/BlockSequence:
    9686765f2158: items
    49be7046b673: condition
  rt_beams/BeamSequence/BlockSequence/BlockNumber:
    8765c3492469: rule
  rt_beams/BeamSequence/BlockSequence/BlockThickness:
    81f2f096491f: condition
    ff13dff7269a: condition
  rt_beams/BeamSequence/BlockSequence/BlockTransmission:
    32cbf187eec8: prose
    e42f794fca40: condition
    a2f7739d364f: condition
  rt_beams/BeamSequence/BlockSequence/BlockNumberOfPoints:
    08c3ae419d13: prose
  rt_beams/BeamSequence/BlockSequence/BlockData:
    09d53b2e52f2: prose
  rt_beams/BeamSequence/ApplicatorSequence:
    156912a2795b: items
  rt_beams/BeamSequence/ApplicatorSequence/ApplicatorGeometrySequence:
    156912a2795b: items
  rt_beams/BeamSequence/ApplicatorSequence/ApplicatorGeometrySequence/ApplicatorOpening:
    439ab1dc945f: condition
  rt_beams/BeamSequence/ApplicatorSequence/ApplicatorGeometrySequence/ApplicatorOpeningX:
    de54f4d10041: condition
  rt_beams/BeamSequence/ApplicatorSequence/ApplicatorGeometrySequence/ApplicatorOpeningY:
    de54f4d10041: condition
  rt_beams/BeamSequence/GeneralAccessorySequence:
    9c54db524e18: items
  rt_beams/BeamSequence/GeneralAccessorySequence/GeneralAccessoryNumber:
    6dff15a1e44a: rule
  rt_beams/BeamSequence/ReferencedDoseReferenceSequence:
    9c54db524e18: items
  rt_beams/BeamSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    66de89075711: prose
  rt_beams/BeamSequence/ReferencedDoseReferenceSequence/DepthValueAveragingFlag:
    a0bca5fe7190: condition
  rt_beams/BeamSequence/ReferencedDoseReferenceSequence/BeamDoseVerificationControlPointSequence:
    5005c4b0665e: items
  rt_beams/BeamSequence/ReferencedDoseReferenceSequence/BeamDoseVerificationControlPointSequence/ReferencedControlPointIndex:
    21bb8665e2f9: prose
    089d2c1146ab: condition
  rt_beams/BeamSequence/ReferencedDoseReferenceSequence/BeamDoseVerificationControlPointSequence/BeamDosePointDepth:
    6c6fa5eb1f03: condition
  rt_beams/BeamSequence/ReferencedDoseReferenceSequence/BeamDoseVerificationControlPointSequence/BeamDosePointEquivalentDepth:
    6c6fa5eb1f03: condition
  rt_beams/BeamSequence/ReferencedDoseReferenceSequence/BeamDoseVerificationControlPointSequence/BeamDosePointSSD:
    6c6fa5eb1f03: condition
  rt_beams/BeamSequence/FinalCumulativeMetersetWeight:
    92197f316bd7: prose
    c472850eb220: condition
  rt_beams/BeamSequence/NumberOfControlPoints:
    3be257375e93: prose
    bf5ab0faacb5: check
  rt_beams/BeamSequence/ControlPointSequence:
    e96483504d84: check
  rt_beams/BeamSequence/ControlPointSequence/ControlPointIndex:
    11cafefa49fd: rule
  rt_beams/BeamSequence/ControlPointSequence/CumulativeMetersetWeight:
    12dc5d4d3d2a: prose
    6c71b627ce42: prose
  rt_beams/BeamSequence/ControlPointSequence/ReferencedDoseReferenceSequence:
    9c54db524e18: items
  rt_beams/BeamSequence/ControlPointSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    66de89075711: prose
  rt_beams/BeamSequence/ControlPointSequence/ReferencedDoseSequence:
    5b50ed23b683: prose
    9686765f2158: items
    1b9cde7e2eb7: condition
  rt_beams/BeamSequence/ControlPointSequence/WedgePositionSequence:
    40127aec8ba1: condition
    9c156bf2c2b6: check
  rt_beams/BeamSequence/ControlPointSequence/WedgePositionSequence/ReferencedWedgeNumber:
    bfbcb756971a: prose
  rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence:
    1a3840a7269a: condition
    9686765f2158: items
    f6c8cd631dba: prose
    826332ccfa13: prose
  rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/RTBeamLimitingDeviceType:
    196566ce1087: rule
  rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/LeafJawPositions:
    688cb8055c23: prose
    e45363f2521f: prose
  rt_beams/BeamSequence/ControlPointSequence/EnhancedRTBeamLimitingOpeningSequence:
    d518dbd80763: condition
    9686765f2158: items
    050c3b76e552: prose
  rt_beams/BeamSequence/ControlPointSequence/GantryAngle:
    4865f0f1df01: condition
  rt_beams/BeamSequence/ControlPointSequence/GantryRotationDirection:
    66b6c581d286: condition
  rt_beams/BeamSequence/ControlPointSequence/GantryPitchAngle:
    bc3de201e4e7: prose
  rt_beams/BeamSequence/ControlPointSequence/GantryPitchRotationDirection:
    238dc41cd65d: prose
  rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDeviceAngle:
    238b03ee81cb: condition
  rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDeviceRotationDirection:
    c9ddd991d955: condition
  rt_beams/BeamSequence/ControlPointSequence/PatientSupportAngle:
    ebfc1b0107a4: condition
  rt_beams/BeamSequence/ControlPointSequence/PatientSupportRotationDirection:
    7a427ce561cf: condition
  rt_beams/BeamSequence/ControlPointSequence/TableTopEccentricAxisDistance:
    8f1521fabb44: prose
  rt_beams/BeamSequence/ControlPointSequence/TableTopEccentricAngle:
    97676fc023a2: condition
  rt_beams/BeamSequence/ControlPointSequence/TableTopEccentricRotationDirection:
    6e5da3701a0e: condition
  rt_beams/BeamSequence/ControlPointSequence/TableTopPitchAngle:
    1997d389c565: condition
    b45e7d14eff0: condition
  rt_beams/BeamSequence/ControlPointSequence/TableTopPitchRotationDirection:
    1997d389c565: condition
    b049814cc6d1: condition
  rt_beams/BeamSequence/ControlPointSequence/TableTopRollAngle:
    1997d389c565: condition
    e7688f40ac3b: condition
  rt_beams/BeamSequence/ControlPointSequence/TableTopRollRotationDirection:
    1997d389c565: condition
    91a47ce01729: condition
  rt_beams/BeamSequence/ControlPointSequence/TableTopVerticalPosition:
    eb3507cc3782: condition
  rt_beams/BeamSequence/ControlPointSequence/TableTopLongitudinalPosition:
    c7e642a947fe: condition
  rt_beams/BeamSequence/ControlPointSequence/TableTopLateralPosition:
    "93126e808174": condition
  rt_beams/BeamSequence/ControlPointSequence/IsocenterPosition:
    a620ff946b7e: condition
  rt_brachy_application_setups/TreatmentMachineSequence:
    10cf9d2ccdbb: items
  rt_brachy_application_setups/TreatmentMachineSequence/InstitutionalDepartmentTypeCodeSequence:
    156912a2795b: items
  rt_brachy_application_setups/TreatmentMachineSequence/DateOfInstallation:
    bda60aa19523: prose
  rt_brachy_application_setups/SourceSequence:
    9686765f2158: items
  rt_brachy_application_setups/SourceSequence/SourceNumber:
    50967a4024dd: rule
  rt_brachy_application_setups/SourceSequence/SourceEncapsulationNominalTransmission:
    9a0d980dcc90: prose
  rt_brachy_application_setups/SourceSequence/SourceStrengthUnits:
    f5114a13db51: condition
    c02a45843279: permission
  rt_brachy_application_setups/SourceSequence/ReferenceAirKermaRate:
    14f79c1fa9de: prose
  rt_brachy_application_setups/SourceSequence/SourceStrength:
    f1cc22d4c9c6: prose
    f5114a13db51: condition
  rt_brachy_application_setups/ApplicationSetupSequence:
    9686765f2158: items
  rt_brachy_application_setups/ApplicationSetupSequence/ApplicationSetupNumber:
    fd833a2e1ab0: rule
  rt_brachy_application_setups/ApplicationSetupSequence/TemplateNumber:
    00aed9c9dc26: prose
  rt_brachy_application_setups/ApplicationSetupSequence/ReferencedReferenceImageSequence:
    9c54db524e18: items
  rt_brachy_application_setups/ApplicationSetupSequence/TotalReferenceAirKerma:
    c78c37313eff: prose
    14f79c1fa9de: prose
  rt_brachy_application_setups/ApplicationSetupSequence/BrachyAccessoryDeviceSequence:
    9c54db524e18: items
  rt_brachy_application_setups/ApplicationSetupSequence/BrachyAccessoryDeviceSequence/BrachyAccessoryDeviceNumber:
    852d678dc569: rule
  rt_brachy_application_setups/ApplicationSetupSequence/BrachyAccessoryDeviceSequence/BrachyAccessoryDeviceNominalTransmission:
    00e692d3ff1b: prose
  rt_brachy_application_setups/ApplicationSetupSequence/BrachyAccessoryDeviceSequence/ReferencedROINumber:
    2fe13b26c716: prose
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence:
    9686765f2158: items
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelNumber:
    e22d94cd548a: rule
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/NumberOfPulses:
    dab13c5698da: condition
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/PulseRepetitionInterval:
    dab13c5698da: condition
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/SourceApplicatorNumber:
    224ec88d9edc: prose
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/SourceApplicatorID:
    5c6cd55e265b: condition
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/SourceApplicatorType:
    5c6cd55e265b: condition
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/SourceApplicatorLength:
    5c6cd55e265b: condition
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/SourceApplicatorTipLength:
    752a5f65015e: condition
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/SourceApplicatorWallNominalTransmission:
    d5d929dfb511: prose
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/SourceApplicatorStepSize:
    61ddd11cbcaa: condition
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ApplicatorShapeReferencedROINumber:
    dd6609e88b9a: prose
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ReferencedROINumber:
    5c6cd55e265b: condition
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/TransferTubeNumber:
    75e61de08fc5: prose
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/TransferTubeLength:
    b0bc5460a741: condition
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelInnerLength:
    752a5f65015e: condition
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelShieldSequence:
    9c54db524e18: items
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelShieldSequence/ChannelShieldNumber:
    06a182741e64: rule
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelShieldSequence/ChannelShieldNominalTransmission:
    00a2f8f776ad: prose
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelShieldSequence/ReferencedROINumber:
    98b9760a600d: prose
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ReferencedSourceNumber:
    1ae5ed26d2c0: prose
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/NumberOfControlPoints:
    1dab3b7ca6b3: prose
    62e77a0b7a1a: prose
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/FinalCumulativeTimeWeight:
    64ab0c83025d: prose
    "0169e9399831": condition
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence:
    e96483504d84: check
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/ControlPointIndex:
    11cafefa49fd: rule
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/CumulativeTimeWeight:
    cc9e89b7cef1: prose
    3a005415d5b4: prose
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/BrachyReferencedDoseReferenceSequence:
    9c54db524e18: items
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/BrachyReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    6f44cca6dfeb: prose
  approval/ReviewDate:
    c22f038d2ca9: condition
  approval/ReviewTime:
    c22f038d2ca9: condition
  approval/ReviewerName:
    c22f038d2ca9: condition
  rt_general_treatment_record/ReferencedRTPlanSequence:
    7127a3c8d288: prose
    a031c30a0bd3: items
  rt_general_treatment_record/ReferencedTreatmentRecordSequence:
    8cbef23affa0: prose
    9c54db524e18: items
  rt_treatment_machine_record/TreatmentMachineSequence:
    10cf9d2ccdbb: items
  rt_treatment_machine_record/TreatmentMachineSequence/InstitutionalDepartmentTypeCodeSequence:
    156912a2795b: items
  rt_treatment_machine_record/TreatmentMachineSequence/DateOfInstallation:
    bda60aa19523: prose
  measured_dose_reference_record/MeasuredDoseReferenceSequence:
    9686765f2158: items
  measured_dose_reference_record/MeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber:
    "0b59eb1b7ae1": prose
    d8cbdf860b5b: condition
    "6894e1909873": condition
  measured_dose_reference_record/MeasuredDoseReferenceSequence/MeasuredDoseReferenceNumber:
    15548f53d3af: prose
    c662e42b8ec7: condition
    "6894e1909873": condition
  calculated_dose_reference_record/CalculatedDoseReferenceSequence:
    9686765f2158: items
  calculated_dose_reference_record/CalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    "0b59eb1b7ae1": prose
    7486c14ec09b: condition
    "6894e1909873": condition
  calculated_dose_reference_record/CalculatedDoseReferenceSequence/CalculatedDoseReferenceNumber:
    bfdc624bcf64: prose
    c662e42b8ec7: condition
    "6894e1909873": condition
  rt_beams_session_record/TreatmentSessionBeamSequence:
    9686765f2158: items
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedBeamNumber:
    b58e1810e69b: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/DefinitionSourceSequence:
    156912a2795b: items
  rt_beams_session_record/TreatmentSessionBeamSequence/BeamType:
    509ed69ca233: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/PrimaryFluenceModeSequence:
    156912a2795b: items
  rt_beams_session_record/TreatmentSessionBeamSequence/PrimaryFluenceModeSequence/FluenceModeID:
    b6ddf46b2891: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/HighDoseTechniqueType:
    9aadb13273ed: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedVerificationImageSequence:
    9c54db524e18: items
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedVerificationImageSequence/EndMeterset:
    afa0dfea66a2: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedMeasuredDoseReferenceSequence:
    9c54db524e18: items
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber:
    94fd67f0e089: prose
    715e47c87016: condition
    "6894e1909873": condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber:
    588baba7628a: prose
    44e58db45f15: condition
    "6894e1909873": condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedCalculatedDoseReferenceSequence:
    9c54db524e18: items
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    "0b59eb1b7ae1": prose
    d98b6b0de740: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber:
    6b303c8c5b02: prose
    44e58db45f15: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/BeamLimitingDeviceLeafPairsSequence:
    68ac3cabf005: condition
    9686765f2158: items
  rt_beams_session_record/TreatmentSessionBeamSequence/BeamLimitingDeviceLeafPairsSequence/NumberOfLeafJawPairs:
    672780deef2d: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/EnhancedRTBeamLimitingDeviceSequence:
    f92f5ab86b87: condition
    9686765f2158: items
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedPatientSetupNumber:
    58a5b8529c0f: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfWedges:
    38b366197a4d: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/RecordedWedgeSequence:
    34051a9ee6c1: condition
    9686765f2158: items
  rt_beams_session_record/TreatmentSessionBeamSequence/RecordedWedgeSequence/WedgeNumber:
    511561994f1f: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfCompensators:
    59330abd1a86: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/RecordedCompensatorSequence:
    9c54db524e18: items
  rt_beams_session_record/TreatmentSessionBeamSequence/RecordedCompensatorSequence/ReferencedCompensatorNumber:
    eec957398b69: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfBoli:
    63a4d7528392: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedBolusSequence:
    9c54db524e18: items
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedBolusSequence/ReferencedROINumber:
    d922b910fd77: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfBlocks:
    26b0044750fa: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/RecordedBlockSequence:
    9c54db524e18: items
  rt_beams_session_record/TreatmentSessionBeamSequence/RecordedBlockSequence/ReferencedBlockNumber:
    dc27fc90248e: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ApplicatorSequence:
    156912a2795b: items
  rt_beams_session_record/TreatmentSessionBeamSequence/ApplicatorSequence/ApplicatorGeometrySequence:
    156912a2795b: items
  rt_beams_session_record/TreatmentSessionBeamSequence/ApplicatorSequence/ApplicatorGeometrySequence/ApplicatorOpening:
    439ab1dc945f: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ApplicatorSequence/ApplicatorGeometrySequence/ApplicatorOpeningX:
    de54f4d10041: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ApplicatorSequence/ApplicatorGeometrySequence/ApplicatorOpeningY:
    de54f4d10041: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/GeneralAccessorySequence:
    9c54db524e18: items
  rt_beams_session_record/TreatmentSessionBeamSequence/GeneralAccessorySequence/GeneralAccessoryNumber:
    6dff15a1e44a: rule
  rt_beams_session_record/TreatmentSessionBeamSequence/RTTreatmentTerminationReasonCodeSequence:
    9c54db524e18: items
  rt_beams_session_record/TreatmentSessionBeamSequence/MachineSpecificTreatmentTerminationCodeSequence:
    9c54db524e18: items
  rt_beams_session_record/TreatmentSessionBeamSequence/DoseCalibrationConditionsSequence:
    9af59364f771: condition
    8fa6f780a07e: condition
    09223509bce3: items
  rt_beams_session_record/TreatmentSessionBeamSequence/RadiationDeviceConfigurationAndCommissioningKeySequence:
    956333506b92: prose
    3915dd0db455: condition
    6aaa0fe2f9bf: condition
    9686765f2158: items
  rt_beams_session_record/TreatmentSessionBeamSequence/InterlockSequence:
    9c54db524e18: items
  rt_beams_session_record/TreatmentSessionBeamSequence/GatingBeamHoldTransitionSequence:
    9c54db524e18: items
  rt_beams_session_record/TreatmentSessionBeamSequence/GatingBeamHoldTransitionSequence/BeamHoldOriginatingDeviceSequence:
    e2c14319abe4: condition
    10cf9d2ccdbb: items
  rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfControlPoints:
    ff518439de9a: prose
    bf5ab0faacb5: check
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence:
    e96483504d84: check
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/ReferencedControlPointIndex:
    2588fa211182: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TreatmentControlPointDate:
    8dfc74c6cfd7: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TreatmentControlPointTime:
    92f217847556: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/NominalBeamEnergyUnit:
    68f1cc60e4ee: condition
    99c169dfce6e: check
    eb18d09d915b: check
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/WedgePositionSequence:
    9c54db524e18: items
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/WedgePositionSequence/ReferencedWedgeNumber:
    30f6abce146c: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDevicePositionSequence:
    aff8381824d0: condition
    9686765f2158: items
    f64791b30a7e: prose
    826332ccfa13: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDevicePositionSequence/RTBeamLimitingDeviceType:
    cd24dcf155d9: rule
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDevicePositionSequence/LeafJawPositions:
    34da7891f40d: prose
    35454264d41a: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence:
    32e5351d36ec: condition
    9686765f2158: items
    050c3b76e552: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/GantryAngle:
    38a0e6543773: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/GantryRotationDirection:
    dc405a9c159f: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/GantryPitchAngle:
    a39b6218ca99: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/GantryPitchRotationDirection:
    fdd564f4b3e6: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDeviceAngle:
    67d5af7fc4b2: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDeviceRotationDirection:
    d7d2c54067c5: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/PatientSupportAngle:
    35b2c390bdd8: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/PatientSupportRotationDirection:
    e7d602bbdd79: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TableTopEccentricAxisDistance:
    8f1521fabb44: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TableTopEccentricAngle:
    639159c3c9fa: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TableTopEccentricRotationDirection:
    8a4c45448243: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TableTopPitchAngle:
    b2ef43ce1b68: condition
    a5b63d7b5ea3: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TableTopPitchRotationDirection:
    b2ef43ce1b68: condition
    8b93335b5cdb: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TableTopRollAngle:
    b2ef43ce1b68: condition
    318eafce55d6: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TableTopRollRotationDirection:
    b2ef43ce1b68: condition
    c50e450b8df1: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TableTopVerticalPosition:
    12a39d0fd57d: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TableTopLongitudinalPosition:
    466ecf7f85a1: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TableTopLateralPosition:
    71f043bda47c: condition
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/CorrectedParameterSequence:
    9c54db524e18: items
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/CorrectedParameterSequence/ParameterSequencePointer:
    ab757efe38bd: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/CorrectedParameterSequence/ParameterItemIndex:
    59ef6e6bc2a8: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/OverrideSequence:
    9c54db524e18: items
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/OverrideSequence/ParameterSequencePointer:
    ab757efe38bd: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/OverrideSequence/ParameterItemIndex:
    bf6be53f741b: prose
    ab757efe38bd: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/OverrideSequence/ParameterValueNumber:
    31cef43b6628: prose
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/OverrideSequence/OperatorIdentificationSequence:
    156912a2795b: items
  rt_brachy_session_record/RecordedSourceSequence:
    9686765f2158: items
  rt_brachy_session_record/RecordedSourceSequence/SourceNumber:
    995c8a920f9b: prose
  rt_brachy_session_record/RecordedSourceSequence/SourceStrengthUnits:
    f5114a13db51: condition
    c02a45843279: permission
  rt_brachy_session_record/RecordedSourceSequence/ReferenceAirKermaRate:
    14f79c1fa9de: prose
  rt_brachy_session_record/RecordedSourceSequence/SourceStrength:
    f1cc22d4c9c6: prose
    f5114a13db51: condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence:
    9686765f2158: items
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber:
    e59db3d59890: prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedVerificationImageSequence:
    9c54db524e18: items
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/TotalReferenceAirKerma:
    14f79c1fa9de: prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedMeasuredDoseReferenceSequence:
    9c54db524e18: items
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber:
    94fd67f0e089: prose
    715e47c87016: condition
    "6894e1909873": condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber:
    588baba7628a: prose
    44e58db45f15: condition
    "6894e1909873": condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedCalculatedDoseReferenceSequence:
    9c54db524e18: items
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    "0b59eb1b7ae1": prose
    d98b6b0de740: prose
    "6894e1909873": prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber:
    6b303c8c5b02: prose
    44e58db45f15: condition
    "6894e1909873": condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RTTreatmentTerminationReasonCodeSequence:
    9c54db524e18: items
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/MachineSpecificTreatmentTerminationCodeSequence:
    9c54db524e18: items
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedBrachyAccessoryDeviceSequence:
    9c54db524e18: items
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedBrachyAccessoryDeviceSequence/ReferencedBrachyAccessoryDeviceNumber:
    852d678dc569: prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence:
    9686765f2158: items
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ChannelNumber:
    e22d94cd548a: rule
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedChannelNumber:
    3c3319150426: prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ChannelInnerLength:
    752a5f65015e: condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/SpecifiedNumberOfPulses:
    dab13c5698da: condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/DeliveredNumberOfPulses:
    dab13c5698da: condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/SpecifiedPulseRepetitionInterval:
    dab13c5698da: condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/DeliveredPulseRepetitionInterval:
    dab13c5698da: condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedMeasuredDoseReferenceSequence:
    9c54db524e18: items
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber:
    94fd67f0e089: prose
    715e47c87016: condition
    "6894e1909873": condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber:
    ccbb609be9fa: prose
    44e58db45f15: condition
    "6894e1909873": condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedCalculatedDoseReferenceSequence:
    9c54db524e18: items
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    "0b59eb1b7ae1": prose
    d98b6b0de740: condition
    "6894e1909873": condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber:
    6b303c8c5b02: prose
    44e58db45f15: condition
    "6894e1909873": condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/RecordedSourceApplicatorSequence:
    9c54db524e18: items
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/RecordedSourceApplicatorSequence/ReferencedSourceApplicatorNumber:
    224ec88d9edc: prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/RecordedSourceApplicatorSequence/SourceApplicatorTipLength:
    752a5f65015e: condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/RecordedSourceApplicatorSequence/SourceApplicatorStepSize:
    61ddd11cbcaa: condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/TransferTubeNumber:
    75e61de08fc5: prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/TransferTubeLength:
    8303e6d0f04e: condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/RecordedChannelShieldSequence:
    9c54db524e18: items
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/RecordedChannelShieldSequence/ReferencedChannelShieldNumber:
    06a182741e64: prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedSourceNumber:
    bf5a06b1083e: prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/SafePositionExitDate:
    91c6f7d6018c: condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/SafePositionExitTime:
    91c6f7d6018c: condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/SafePositionReturnDate:
    91c6f7d6018c: condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/SafePositionReturnTime:
    fc10b726c6d4: prose
    91c6f7d6018c: condition
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/NumberOfControlPoints:
    1dab3b7ca6b3: prose
    62e77a0b7a1a: prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence:
    e96483504d84: check
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/ReferencedControlPointIndex:
    7715d3fdf12d: prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/TreatmentControlPointDate:
    8dfc74c6cfd7: prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/TreatmentControlPointTime:
    92f217847556: prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/OverrideSequence:
    9c54db524e18: items
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/OverrideSequence/OperatorIdentificationSequence:
    156912a2795b: items
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence:
    3ef1a0cd7880: check
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/PulseNumber:
    2e5a07c739a9: prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/SafePositionReturnTime:
    56c1fd6d2b4e: prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/BrachyPulseControlPointDeliveredSequence/ReferencedControlPointIndex:
    7715d3fdf12d: prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/BrachyPulseControlPointDeliveredSequence/TreatmentControlPointDate:
    8dfc74c6cfd7: prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/BrachyPulseControlPointDeliveredSequence/TreatmentControlPointTime:
    92f217847556: prose
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/BrachyPulseControlPointDeliveredSequence/OverrideSequence:
    9c54db524e18: items
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/BrachyPulseControlPointDeliveredSequence/OverrideSequence/OperatorIdentificationSequence:
    156912a2795b: items
  rt_treatment_summary_record/MostRecentTreatmentDate:
    a43d27e4bc23: prose
  rt_treatment_summary_record/FractionGroupSummarySequence:
    9c54db524e18: items
  rt_treatment_summary_record/FractionGroupSummarySequence/ReferencedFractionGroupNumber:
    c195e473fbff: prose
  rt_treatment_summary_record/FractionGroupSummarySequence/FractionStatusSummarySequence:
    9c54db524e18: items
  rt_treatment_summary_record/TreatmentSummaryMeasuredDoseReferenceSequence:
    9c54db524e18: items
  rt_treatment_summary_record/TreatmentSummaryMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber:
    264fdfdcc71f: prose
  rt_treatment_summary_record/TreatmentSummaryCalculatedDoseReferenceSequence:
    9c54db524e18: items
  rt_treatment_summary_record/TreatmentSummaryCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    264fdfdcc71f: prose
  rt_ion_tolerance_tables/IonToleranceTableSequence:
    9686765f2158: items
  rt_ion_tolerance_tables/IonToleranceTableSequence/ToleranceTableNumber:
    9e3e1c1f3788: rule
  rt_ion_tolerance_tables/IonToleranceTableSequence/BeamLimitingDeviceToleranceSequence:
    9c54db524e18: items
  rt_ion_beams/IonBeamSequence:
    9686765f2158: items
  rt_ion_beams/IonBeamSequence/BeamNumber:
    8fb71f082e26: rule
  rt_ion_beams/IonBeamSequence/BeamType:
    f0658b183ddf: prose
  rt_ion_beams/IonBeamSequence/RadiationMassNumber:
    aa05e36b6dbd: condition
  rt_ion_beams/IonBeamSequence/RadiationAtomicNumber:
    aa05e36b6dbd: condition
  rt_ion_beams/IonBeamSequence/RadiationChargeState:
    aa05e36b6dbd: condition
  rt_ion_beams/IonBeamSequence/ModulatedScanModeType:
    afac820e73c1: condition
  rt_ion_beams/IonBeamSequence/InstitutionalDepartmentTypeCodeSequence:
    156912a2795b: items
  rt_ion_beams/IonBeamSequence/DateOfInstallation:
    bda60aa19523: prose
  rt_ion_beams/IonBeamSequence/ReferencedToleranceTableNumber:
    f5233904ccf2: prose
  rt_ion_beams/IonBeamSequence/DepthDoseParametersSequence:
    156912a2795b: items
  rt_ion_beams/IonBeamSequence/DepthDoseParametersSequence/DistalDepthFraction:
    133645b66517: prose
  rt_ion_beams/IonBeamSequence/DepthDoseParametersSequence/NominalRangeModulatedRegionDepths:
    3b0da0e692a0: prose
    a93d8155c23f: condition
  rt_ion_beams/IonBeamSequence/DepthDoseParametersSequence/NominalRangeModulationFractions:
    e23a17752a32: prose
    c1d86d8127cf: condition
  rt_ion_beams/IonBeamSequence/IonBeamLimitingDeviceSequence:
    35bc5c46f017: condition
    9c54db524e18: items
  rt_ion_beams/IonBeamSequence/IonBeamLimitingDeviceSequence/NumberOfLeafJawPairs:
    672780deef2d: prose
  rt_ion_beams/IonBeamSequence/IonBeamLimitingDeviceSequence/LeafPositionBoundaries:
    ceba29f91d86: prose
    fc5e460b4611: condition
    c02a45843279: permission
  rt_ion_beams/IonBeamSequence/EnhancedRTBeamLimitingDeviceSequence:
    f92f5ab86b87: condition
    9686765f2158: items
  rt_ion_beams/IonBeamSequence/ReferencedPatientSetupNumber:
    06f96a8373ac: prose
  rt_ion_beams/IonBeamSequence/ReferencedReferenceImageSequence:
    9c54db524e18: items
  rt_ion_beams/IonBeamSequence/ReferencedReferenceImageSequence/ReferenceImageNumber:
    efd590d14b0c: prose
  rt_ion_beams/IonBeamSequence/TreatmentDeliveryType:
    c6993a7d2cfa: prose
  rt_ion_beams/IonBeamSequence/ReferencedDoseSequence:
    9c54db524e18: items
  rt_ion_beams/IonBeamSequence/ReferencedDoseSequence/sop_instance_reference:
    a437ab43bd61: prose
  rt_ion_beams/IonBeamSequence/NumberOfWedges:
    618d4ead7e20: prose
  rt_ion_beams/IonBeamSequence/IonWedgeSequence:
    34051a9ee6c1: condition
    6a92787f4fd2: check
  rt_ion_beams/IonBeamSequence/IonWedgeSequence/WedgeNumber:
    d1e36a3c9129: rule
  rt_ion_beams/IonBeamSequence/NumberOfCompensators:
    01fb098d36ed: prose
  rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence:
    12fdedfc3b5b: condition
    6d7719234ef5: check
  rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/CompensatorNumber:
    129ec1d78b8d: rule
  rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/IsocenterToCompensatorTrayDistance:
    0334516895fe: condition
  rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/CompensatorColumnOffset:
    2bfac3c639ed: condition
  rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/CompensatorThicknessData:
    832aacd07051: prose
  rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/IsocenterToCompensatorDistances:
    0765553c3066: prose
    1e668faa2697: condition
  rt_ion_beams/IonBeamSequence/NumberOfBoli:
    2b2623d9419d: prose
  rt_ion_beams/IonBeamSequence/ReferencedBolusSequence:
    13e310b1be64: condition
    71209f821b0d: check
  rt_ion_beams/IonBeamSequence/ReferencedBolusSequence/ReferencedROINumber:
    2728af344aa6: prose
  rt_ion_beams/IonBeamSequence/NumberOfBlocks:
    7fa10eca7656: prose
  rt_ion_beams/IonBeamSequence/IonBlockSequence:
    49be7046b673: condition
    57fea2227f7d: check
  rt_ion_beams/IonBeamSequence/IonBlockSequence/AccessoryCode:
    15b2ee5350c2: condition
  rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockNumber:
    8765c3492469: rule
  rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockNumberOfPoints:
    08c3ae419d13: prose
  rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockData:
    09d53b2e52f2: prose
  rt_ion_beams/IonBeamSequence/IonBlockSequence/NumberOfBlockSlabItems:
    9b1fda760678: check
  rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockSlabSequence:
    11bb20235c24: condition
    61c66bd2c2c4: condition
    c85c25fed4ec: prose
    6608ec79e70a: check
  rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockSlabSequence/BlockSlabNumber:
    a052c0555587: check
  rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockSlabSequence/BlockSlabThickness:
    776e0da87fc7: prose
  rt_ion_beams/IonBeamSequence/SnoutSequence:
    156912a2795b: items
  rt_ion_beams/IonBeamSequence/ApplicatorSequence:
    156912a2795b: items
  rt_ion_beams/IonBeamSequence/GeneralAccessorySequence:
    9c54db524e18: items
  rt_ion_beams/IonBeamSequence/GeneralAccessorySequence/GeneralAccessoryNumber:
    6dff15a1e44a: rule
  rt_ion_beams/IonBeamSequence/RangeShifterSequence:
    28b7eaabcb28: condition
    ff23cf116e3a: check
  rt_ion_beams/IonBeamSequence/RangeShifterSequence/RangeShifterNumber:
    d080e1f18dd1: rule
  rt_ion_beams/IonBeamSequence/LateralSpreadingDeviceSequence:
    a3c6bf869da8: condition
    8a9185f58f4b: check
  rt_ion_beams/IonBeamSequence/LateralSpreadingDeviceSequence/LateralSpreadingDeviceNumber:
    e58bbce529b2: rule
  rt_ion_beams/IonBeamSequence/RangeModulatorSequence:
    7c411fba783e: condition
    4e51589d5bc5: check
  rt_ion_beams/IonBeamSequence/RangeModulatorSequence/RangeModulatorNumber:
    cac35fe376dd: rule
  rt_ion_beams/IonBeamSequence/RangeModulatorSequence/RangeModulatorType:
    19232a78fc08: prose
  rt_ion_beams/IonBeamSequence/RangeModulatorSequence/BeamCurrentModulationID:
    301a318da3c9: condition
  rt_ion_beams/IonBeamSequence/FinalCumulativeMetersetWeight:
    2582a86337ba: prose
    6502ee505483: condition
  rt_ion_beams/IonBeamSequence/NumberOfControlPoints:
    3be257375e93: prose
    bf5ab0faacb5: check
  rt_ion_beams/IonBeamSequence/IonControlPointSequence:
    c0d079e5ae66: check
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/ControlPointIndex:
    11cafefa49fd: rule
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/CumulativeMetersetWeight:
    31ca4264f710: prose
    b9667036774a: prose
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/ReferencedDoseReferenceSequence:
    9c54db524e18: items
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    66de89075711: prose
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/NominalBeamEnergy:
    dc06daec27ce: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/KVP:
    c800d4d1bbb8: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/IonWedgePositionSequence:
    7ac8bed775b6: condition
    6a92787f4fd2: check
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/IonWedgePositionSequence/ReferencedWedgeNumber:
    bfbcb756971a: prose
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/IonWedgePositionSequence/WedgeThinEdgePosition:
    b063117720f0: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeShifterSettingsSequence:
    9686765f2158: items
    ce8e63720425: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeShifterSettingsSequence/ReferencedRangeShifterNumber:
    285983ebf1ea: prose
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/LateralSpreadingDeviceSettingsSequence:
    9686765f2158: items
    736dfdfb4c36: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/LateralSpreadingDeviceSettingsSequence/ReferencedLateralSpreadingDeviceNumber:
    17468c683d60: prose
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeModulatorSettingsSequence:
    9686765f2158: items
    3e14e0fafe16: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeModulatorSettingsSequence/ReferencedRangeModulatorNumber:
    e6f66146c9ba: prose
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeModulatorSettingsSequence/RangeModulatorGatingStartValue:
    87b3819d55e4: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeModulatorSettingsSequence/RangeModulatorGatingStopValue:
    87b3819d55e4: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/EnhancedRTBeamLimitingOpeningSequence:
    db4280267969: condition
    9686765f2158: items
    050c3b76e552: prose
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/GantryAngle:
    5915efc7d56b: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/GantryRotationDirection:
    e22e2b84cc3d: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/GantryPitchAngle:
    1184e7b43d95: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/GantryPitchRotationDirection:
    e2a7604cdd9c: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/BeamLimitingDeviceAngle:
    7741e5885c80: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/BeamLimitingDeviceRotationDirection:
    3eb48e849700: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotTuneID:
    f5fd050dd76a: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotReorderingAllowed:
    ce621fd1f733: prose
    5feb75050eea: prose
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/NumberOfScanSpotPositions:
    a367db102311: prose
    f5fd050dd76a: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotPositionMap:
    f5fd050dd76a: condition
    eb001eab8f40: rule
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotMetersetWeights:
    71cf897811c6: prose
    7822d64ba248: prose
    f5fd050dd76a: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/NumberOfPaintings:
    22fd4f47338c: prose
    f5fd050dd76a: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/PatientSupportAngle:
    db3740c2677d: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/PatientSupportRotationDirection:
    ed711491e296: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/TableTopPitchAngle:
    786508c22c07: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/TableTopPitchRotationDirection:
    a9b16e503864: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/TableTopRollAngle:
    966f2947de73: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/TableTopRollRotationDirection:
    53602417cddd: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/ChairHeadFramePosition:
    1afe5f061651: prose
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/TableTopVerticalPosition:
    865a98a82dfc: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/TableTopLongitudinalPosition:
    a09dd0537588: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/TableTopLateralPosition:
    d39f34fed68a: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/SnoutPosition:
    f766a4d00c37: condition
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/IsocenterPosition:
    a620ff946b7e: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence:
    9686765f2158: items
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedBeamNumber:
    2b7434b2fe3a: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/BeamType:
    f0658b183ddf: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RadiationMassNumber:
    aa05e36b6dbd: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RadiationAtomicNumber:
    aa05e36b6dbd: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RadiationChargeState:
    aa05e36b6dbd: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ModulatedScanModeType:
    afac820e73c1: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedToleranceTableNumber:
    6927534f860c: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/BeamLimitingDeviceLeafPairsSequence:
    35bc5c46f017: condition
    9c54db524e18: items
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/BeamLimitingDeviceLeafPairsSequence/NumberOfLeafJawPairs:
    672780deef2d: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/EnhancedRTBeamLimitingDeviceSequence:
    f92f5ab86b87: condition
    9686765f2158: items
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedPatientSetupNumber:
    947c6a280fc8: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedVerificationImageSequence:
    9c54db524e18: items
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedMeasuredDoseReferenceSequence:
    9c54db524e18: items
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber:
    d1d3f605a88b: prose
    715e47c87016: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber:
    588baba7628a: prose
    44e58db45f15: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedCalculatedDoseReferenceSequence:
    9c54db524e18: items
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    0ebf2a033a19: prose
    d98b6b0de740: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber:
    6b303c8c5b02: prose
    44e58db45f15: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/NumberOfWedges:
    618d4ead7e20: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedWedgeSequence:
    34051a9ee6c1: condition
    9686765f2158: items
    6a92787f4fd2: check
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedWedgeSequence/WedgeNumber:
    d1e36a3c9129: rule
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/NumberOfCompensators:
    e8d328365ceb: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedCompensatorSequence:
    12fdedfc3b5b: condition
    9686765f2158: items
    6d7719234ef5: check
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedCompensatorSequence/ReferencedCompensatorNumber:
    eec957398b69: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/NumberOfBoli:
    2b2623d9419d: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedBolusSequence:
    13e310b1be64: condition
    9686765f2158: items
    71209f821b0d: check
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedBolusSequence/ReferencedROINumber:
    2728af344aa6: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/NumberOfBlocks:
    5bb88c6a7c4a: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence:
    49be7046b673: condition
    9686765f2158: items
    57fea2227f7d: check
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence/AccessoryCode:
    8b83cbc2a05d: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence/ReferencedBlockNumber:
    dc27fc90248e: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence/RecordedBlockSlabSequence:
    aecc20543bab: condition
    6608ec79e70a: check
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence/RecordedBlockSlabSequence/BlockSlabNumber:
    a052c0555587: check
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedSnoutSequence:
    9daf5dc984fb: condition
    10cf9d2ccdbb: items
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ApplicatorSequence:
    2de1f020684d: condition
    10cf9d2ccdbb: items
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/GeneralAccessorySequence:
    9c54db524e18: items
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/GeneralAccessorySequence/GeneralAccessoryNumber:
    6dff15a1e44a: rule
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeShifterSequence:
    28b7eaabcb28: condition
    9686765f2158: items
    ff23cf116e3a: check
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeShifterSequence/ReferencedRangeShifterNumber:
    a89310df5a5d: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedLateralSpreadingDeviceSequence:
    a3c6bf869da8: condition
    9686765f2158: items
    8a9185f58f4b: check
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedLateralSpreadingDeviceSequence/ReferencedLateralSpreadingDeviceNumber:
    0ae54099a8e8: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeModulatorSequence:
    7c411fba783e: condition
    9686765f2158: items
    4e51589d5bc5: check
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeModulatorSequence/ReferencedRangeModulatorNumber:
    b9c81bde1296: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeModulatorSequence/RangeModulatorType:
    4baaf55760f3: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeModulatorSequence/BeamCurrentModulationID:
    301a318da3c9: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RTTreatmentTerminationReasonCodeSequence:
    9c54db524e18: items
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/MachineSpecificTreatmentTerminationCodeSequence:
    9c54db524e18: items
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/DeliveredDepthDoseParametersSequence:
    156912a2795b: items
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/DeliveredDepthDoseParametersSequence/DeliveredDistalDepthFraction:
    7e77e34e673c: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/DeliveredDepthDoseParametersSequence/DeliveredNominalRangeModulatedRegionDepths:
    3b0da0e692a0: prose
    3efcca14dbb4: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/DeliveredDepthDoseParametersSequence/DeliveredNominalRangeModulationFractions:
    eda7458f16fe: prose
    df61d9277fef: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/NumberOfControlPoints:
    3be257375e93: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence:
    9686765f2158: items
    c0d079e5ae66: check
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ReferencedControlPointIndex:
    8c1373137e3d: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/TreatmentControlPointDate:
    8dfc74c6cfd7: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/TreatmentControlPointTime:
    92f217847556: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/NominalBeamEnergy:
    405f8028c958: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/KVP:
    b1692607ea56: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/IonWedgePositionSequence:
    7ac8bed775b6: condition
    9686765f2158: items
    6a92787f4fd2: check
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/IonWedgePositionSequence/ReferencedWedgeNumber:
    bfbcb756971a: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/IonWedgePositionSequence/WedgeThinEdgePosition:
    b063117720f0: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence:
    d8043e375a08: condition
    9686765f2158: items
    050c3b76e552: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeShifterSettingsSequence:
    9686765f2158: items
    17414d9d2867: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeShifterSettingsSequence/ReferencedRangeShifterNumber:
    285983ebf1ea: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/LateralSpreadingDeviceSettingsSequence:
    9686765f2158: items
    f015e739d0bd: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/LateralSpreadingDeviceSettingsSequence/ReferencedLateralSpreadingDeviceNumber:
    17468c683d60: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeModulatorSettingsSequence:
    9686765f2158: items
    7fb5ea7b33e8: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeModulatorSettingsSequence/ReferencedRangeModulatorNumber:
    e6f66146c9ba: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeModulatorSettingsSequence/RangeModulatorGatingStartValue:
    87b3819d55e4: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeModulatorSettingsSequence/RangeModulatorGatingStopValue:
    87b3819d55e4: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/GantryAngle:
    0c7b9b8c6fc3: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/GantryRotationDirection:
    ddf8f8116854: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/GantryPitchAngle:
    1184e7b43d95: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/GantryPitchRotationDirection:
    e2a7604cdd9c: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/BeamLimitingDeviceAngle:
    629d9cbd71fc: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/BeamLimitingDeviceRotationDirection:
    05ab7224d0bf: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotTuneID:
    f5fd050dd76a: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/NumberOfScanSpotPositions:
    a367db102311: prose
    f5fd050dd76a: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotPositionMap:
    f5fd050dd76a: condition
    eb001eab8f40: rule
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotMetersetsDelivered:
    1d9fa8b1a4ee: prose
    f5fd050dd76a: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotTimeOffset:
    b72fde066072: check
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotSizesDelivered:
    1e38e3f53dac: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/NumberOfPaintings:
    f5fd050dd76a: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotPrescribedIndices:
    20bb17a95827: prose
    ba41c58e70d7: condition
    acda90f0ba02: rule
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/PatientSupportAngle:
    78453e864f4a: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/PatientSupportRotationDirection:
    5b0dba006e13: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/TableTopPitchAngle:
    786508c22c07: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/TableTopPitchRotationDirection:
    a9b16e503864: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/TableTopRollAngle:
    966f2947de73: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/TableTopRollRotationDirection:
    53602417cddd: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ChairHeadFramePosition:
    1afe5f061651: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/TableTopVerticalPosition:
    cbf69d6c9b91: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/TableTopLongitudinalPosition:
    c811666e70bc: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/TableTopLateralPosition:
    bcb8f2d0b306: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/SnoutPosition:
    bc0ab5fc8359: condition
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/CorrectedParameterSequence:
    9c54db524e18: items
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/CorrectedParameterSequence/ParameterSequencePointer:
    78fce09e349d: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/CorrectedParameterSequence/ParameterItemIndex:
    906250f6cbc9: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/OverrideSequence:
    9c54db524e18: items
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/OverrideSequence/ParameterSequencePointer:
    78fce09e349d: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/OverrideSequence/ParameterItemIndex:
    ce1bf42bc014: prose
    78fce09e349d: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/OverrideSequence/ParameterValueNumber:
    31cef43b6628: prose
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/OverrideSequence/OperatorIdentificationSequence:
    156912a2795b: items
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/InterlockSequence:
    9c54db524e18: items
  beam_limiting_device_position/BeamLimitingDevicePositionSequence:
    37ff60dcdc56: condition
    9686765f2158: items
    eda30aba0fca: prose
    826332ccfa13: prose
  beam_limiting_device_position/BeamLimitingDevicePositionSequence/RTBeamLimitingDeviceType:
    c2acd6f6b7bc: prose
  beam_limiting_device_position/BeamLimitingDevicePositionSequence/LeafJawPositions:
    9b036ad586f2: prose
    e45363f2521f: prose
  rt_beams_delivery_instruction/ReferencedRTPlanSequence:
    0f06a1656f72: prose
    10cf9d2ccdbb: items
  rt_beams_delivery_instruction/BeamTaskSequence:
    9686765f2158: items
  rt_beams_delivery_instruction/BeamTaskSequence/PrimaryDosimeterUnit:
    0a31630c547a: prose
    e21635619a7c: condition
  rt_beams_delivery_instruction/BeamTaskSequence/ContinuationStartMeterset:
    e21635619a7c: condition
  rt_beams_delivery_instruction/BeamTaskSequence/ContinuationEndMeterset:
    437acd58d70e: prose
    e21635619a7c: condition
  rt_beams_delivery_instruction/BeamTaskSequence/ReferencedFractionGroupNumber:
    6d014fc53a06: prose
    a5e5566f1a94: condition
  rt_beams_delivery_instruction/BeamTaskSequence/ReferencedBeamNumber:
    4adb9f86b81e: prose
  rt_beams_delivery_instruction/BeamTaskSequence/BeamOrderIndex:
    ecc9ad9d55ea: prose
  rt_beams_delivery_instruction/BeamTaskSequence/AutosequenceFlag:
    8a1c387c6964: prose
    6c166f0a4922: prose
  rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence:
    80d7754531f2: condition
    d833dcb20f64: check
    a9799d8ec3bb: prose
  rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/VerificationImageTiming:
    7f3d2a6c7709: prose
  rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/StartCumulativeMetersetWeight:
    c9482d5fef53: condition
  rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/MetersetExposure:
    325fe7da1746: condition
  rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/EndCumulativeMetersetWeight:
    10b9c02ec94f: prose
    c9482d5fef53: condition
  rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/DoubleExposureOrdering:
    7c08169afaa5: condition
  rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/DoubleExposureMeterset:
    7c08169afaa5: condition
  rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/DoubleExposureFieldDelta:
    7c08169afaa5: condition
  rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/RelatedReferenceRTImageSequence:
    eb1541dc1ace: prose
    9c54db524e18: items
  rt_beams_delivery_instruction/OmittedBeamTaskSequence:
    d4f6b2df7847: prose
    9c54db524e18: items
  rt_beams_delivery_instruction/OmittedBeamTaskSequence/ReferencedBeamNumber:
    4adb9f86b81e: prose
  rt_brachy_application_setup_delivery_instruction/ReferencedRTPlanSequence:
    fa8ec4eea875: prose
    10cf9d2ccdbb: items
  rt_brachy_application_setup_delivery_instruction/ContinuationPulseNumber:
    2873f6c62f85: condition
  rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence:
    9686765f2158: items
  rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ContinuationStartTotalReferenceAirKerma:
    "2580528e6738": condition
  rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ContinuationEndTotalReferenceAirKerma:
    38d54de370d3: prose
    "2580528e6738": condition
  rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ReferencedBrachyApplicationSetupNumber:
    8a780516d7cf: prose
    9686765f2158: prose
  rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryOrderSequence:
    9c54db524e18: items
  rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryOrderSequence/ReferencedChannelNumber:
    3c3319150426: prose
  rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryOrderSequence/ChannelDeliveryOrderIndex:
    3708a06ca193: prose
  rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryContinuationSequence:
    "2580528e6738": condition
    9686765f2158: items
  rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryContinuationSequence/ReferencedChannelNumber:
    3c3319150426: prose
  rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryContinuationSequence/EndCumulativeTimeWeight:
    c2f848c17e9e: prose
  rt_brachy_application_setup_delivery_instruction/OmittedApplicationSetupSequence:
    dcf5e2f750c1: condition
    9686765f2158: items
  rt_brachy_application_setup_delivery_instruction/OmittedApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber:
    9ca4df4a9376: prose
  rt_brachy_application_setup_delivery_instruction/OmittedApplicationSetupSequence/OmittedChannelSequence:
    9686765f2158: items
  rt_brachy_application_setup_delivery_instruction/OmittedApplicationSetupSequence/OmittedChannelSequence/ReferencedChannelNumber:
    12ae51fd6355: prose
  pet_series/SUVType:
    e3cae473660e: prose
  pet_series/ReprojectionMethod:
    a13b8dfb45ae: condition
  pet_series/NumberOfRRIntervals:
    1ac4cefdf044: condition
  pet_series/NumberOfTimeSlots:
    1ac4cefdf044: condition
  pet_series/NumberOfTimeSlices:
    fc0dae4cf06c: condition
  pet_series/EnergyWindowRangeSequence:
    9c54db524e18: items
  pet_series/EnergyWindowRangeSequence/EnergyWindowLowerLimit:
    46f58c18f9d1: prose
  pet_isotope/RadiopharmaceuticalInformationSequence:
    c0baaab9e4f9: items
  pet_isotope/RadiopharmaceuticalInformationSequence/RadionuclideCodeSequence:
    a031c30a0bd3: items
  pet_isotope/RadiopharmaceuticalInformationSequence/AdministrationRouteCodeSequence:
    156912a2795b: items
  pet_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalStopDateTime:
    3ff8d43f16d1: prose
  pet_isotope/RadiopharmaceuticalInformationSequence/RadionuclidePositronFraction:
    3df0d4e2fb62: prose
  pet_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalCodeSequence:
    156912a2795b: items
  pet_isotope/InterventionDrugInformationSequence:
    9c54db524e18: items
  pet_isotope/InterventionDrugInformationSequence/InterventionDrugCodeSequence:
    156912a2795b: items
  pet_multi_gated_acquisition/HeartRate:
    36fe73ea34d6: prose
  pet_image/SamplesPerPixel:
    530ddf9132e5: prose
  pet_image/BitsAllocated:
    b2779391c1b6: prose
  pet_image/BitsStored:
    a187afae3913: prose
    4466fcc0c710: check
  pet_image/HighBit:
    ab3ad71fb9fa: prose
    f9cc883cea9e: check
  pet_image/RescaleIntercept:
    2e52d91a59c2: prose
  pet_image/TriggerTime:
    1ac4cefdf044: condition
  pet_image/FrameTime:
    1ac4cefdf044: condition
  pet_image/LowRRValue:
    83448c8ddf82: condition
  pet_image/HighRRValue:
    83448c8ddf82: condition
  pet_image/LossyImageCompression:
    9db4d6e634a3: prose
    5025d083d283: condition
    c02a45843279: permission
  pet_image/SliceSensitivityFactor:
    e996e69c439d: prose
  pet_image/DecayFactor:
    6333370e7d44: condition
    58b6d1b53a78: prose
  pet_image/DoseCalibrationFactor:
    9f9d7fb759aa: prose
  pet_image/ScatterFractionFactor:
    d427086785dd: prose
  pet_image/DeadTimeFactor:
    68ffdc5193a3: prose
  dx_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  dx_anatomy_imaged/ImageLaterality:
    ce8585507c27: prose
  dx_image/SamplesPerPixel:
    8c4ac80c26bb: prose
  dx_image/HighBit:
    606a9d8f4740: check
  dx_image/PresentationLUTShape:
    359faeb5f2ac: prose
    eff83a1740fe: prose
  dx_image/LossyImageCompression:
    9db4d6e634a3: prose
  dx_image/LossyImageCompressionRatio:
    c769c4dc3f61: condition
  dx_image/PatientOrientation:
    90701ac05d19: condition
    c02a45843279: permission
  dx_image/VOILUTSequence:
    9686765f2158: items
    a6e015b34131: condition
    b5553fd63050: condition
  dx_image/WindowCenter:
    d8df958e3eea: condition
    6b8b24ef9bc2: condition
  dx_image/WindowWidth:
    1f2edcc4e210: condition
  dx_detector/FieldOfViewDimensions:
    12a5097ae418: prose
  dx_detector/FieldOfViewOrigin:
    4f57dba50f9f: condition
  dx_detector/FieldOfViewRotation:
    0403879b71f3: condition
  dx_detector/FieldOfViewHorizontalFlip:
    3a35efda8702: condition
  dx_detector/ImagerPixelSpacing:
    65476c1df7d8: prose
  digital_x_ray_detector/DetectorActiveDimensions:
    842f2f66161f: prose
  dx_positioning/ProjectionEponymousNameCodeSequence:
    156912a2795b: items
    9955a2e4bc96: prose
  dx_positioning/PatientPosition:
    d37d491ce276: prose
  dx_positioning/ViewPosition:
    4fecc8d135b3: prose
  dx_positioning/ViewCodeSequence:
    eccfa372d94f: prose
    156912a2795b: items
  dx_positioning/ViewCodeSequence/ViewModifierCodeSequence:
    9c54db524e18: items
  dx_positioning/PatientOrientationCodeSequence:
    156912a2795b: items
  dx_positioning/PatientOrientationCodeSequence/PatientOrientationModifierCodeSequence:
    33c84eb15b8d: prose
    156912a2795b: items
  dx_positioning/PatientGantryRelationshipCodeSequence:
    156912a2795b: items
  dx_positioning/EstimatedRadiographicMagnificationFactor:
    5eb81fc30293: prose
  mammography_series/RequestAttributesSequence:
    9c54db524e18: items
  mammography_image/ImageLaterality:
    b431a45c4edc: prose
  mammography_image/PartialView:
    77667e068be7: prose
    8e2d845d8104: prose
  mammography_image/PartialViewDescription:
    38411c377126: condition
  mammography_image/PartialViewCodeSequence:
    eb08b7c19981: items
    77667e068be7: prose
    38411c377126: condition
  mammography_image/ViewCodeSequence:
    10cf9d2ccdbb: items
  mammography_image/ViewCodeSequence/ViewModifierCodeSequence:
    c0baaab9e4f9: items
  mammography_image/BiopsyTargetSequence/LocalizingCursorPosition:
    c16cdcc6685a: prose
  intra_oral_image/ImageLaterality:
    b431a45c4edc: prose
  intra_oral_image/AnatomicRegionSequence:
    10cf9d2ccdbb: items
  intra_oral_image/AnatomicRegionSequence/AnatomicRegionModifierSequence:
    0cffa2d37336: condition
    10cf9d2ccdbb: items
  intra_oral_image/PrimaryAnatomicStructureSequence:
    44fbfc22c236: condition
    9686765f2158: items
  enhanced_mammography_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  enhanced_mammography_series/RequestAttributesSequence:
    9c54db524e18: items
  vl_image/BitsAllocated:
    b2779391c1b6: prose
  vl_image/BitsStored:
    a187afae3913: prose
  vl_image/HighBit:
    ab3ad71fb9fa: prose
  vl_image/PixelRepresentation:
    d03fb86dfd10: prose
  vl_image/SamplesPerPixel:
    b6b11e4c40f8: prose
  vl_image/PlanarConfiguration:
    33c416f48e9e: condition
  vl_image/ContentTime:
    d4ca4cc7829e: condition
  vl_image/LossyImageCompression:
    9db4d6e634a3: prose
  vl_image/ReferencedImageSequence:
    9c54db524e18: items
    eb304629bb13: condition
    c073ebba9abe: condition
  vl_image/ReferencedImageSequence/PurposeOfReferenceCodeSequence:
    a031c30a0bd3: items
  vl_image/WindowWidth:
    1f2edcc4e210: condition
  vl_image/ImageLaterality:
    a7705bfbe4bd: prose
  vl_image/AnatomicRegionSequence:
    10cf9d2ccdbb: items
    1e88f8be1f6f: condition
    c02a45843279: permission
  vl_image/AnatomicRegionSequence/AnatomicRegionModifierSequence:
    9c54db524e18: items
  vl_image/ChannelDescriptionCodeSequence:
    578571575f9b: check
    b7726e8ec8cd: prose
  slide_coordinates/ImageCenterPointCoordinatesSequence:
    a031c30a0bd3: items
  whole_slide_microscopy_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  whole_slide_microscopy_image/ImagedVolumeWidth:
    548ac16e7d8a: prose
    88ccafc9ae78: condition
    c02a45843279: permission
  whole_slide_microscopy_image/ImagedVolumeHeight:
    279e2820d8d4: prose
    88ccafc9ae78: condition
    c02a45843279: permission
  whole_slide_microscopy_image/ImagedVolumeDepth:
    88ccafc9ae78: condition
    c02a45843279: permission
  whole_slide_microscopy_image/SamplesPerPixel:
    ea0d877b087e: prose
  whole_slide_microscopy_image/PlanarConfiguration:
    33c416f48e9e: condition
  whole_slide_microscopy_image/NumberOfFrames:
    4ee64c4ed81f: prose
  whole_slide_microscopy_image/BitsStored:
    bbb746fe1fd4: check
  whole_slide_microscopy_image/HighBit:
    0110e74be3a5: check
  whole_slide_microscopy_image/LossyImageCompression:
    9db4d6e634a3: prose
  whole_slide_microscopy_image/LossyImageCompressionRatio:
    c769c4dc3f61: condition
  whole_slide_microscopy_image/LossyImageCompressionMethod:
    c769c4dc3f61: condition
  whole_slide_microscopy_image/PresentationLUTShape:
    96cf6e6f1037: condition
  whole_slide_microscopy_image/RescaleIntercept:
    96cf6e6f1037: condition
  whole_slide_microscopy_image/RescaleSlope:
    96cf6e6f1037: condition
  whole_slide_microscopy_image/SpecimenLabelInImage:
    9b9ccb9bbfbc: check
    82638d89eb7b: check
  whole_slide_microscopy_image/NumberOfFocalPlanes:
    7f2b693bef62: condition
  whole_slide_microscopy_image/DistanceBetweenFocalPlanes:
    7f2b693bef62: condition
  optical_path/NumberOfOpticalPaths:
    c0c979753cea: prose
    bccf3b1377f5: condition
    c02a45843279: permission
  optical_path/OpticalPathSequence:
    9686765f2158: items
  optical_path/OpticalPathSequence/OpticalPathIdentifier:
    56f30be3b6ca: rule
  optical_path/OpticalPathSequence/IlluminatorTypeCodeSequence:
    156912a2795b: items
  optical_path/OpticalPathSequence/IlluminationWaveLength:
    cf89c3c04575: condition
    c02a45843279: permission
  optical_path/OpticalPathSequence/IlluminationColorCodeSequence:
    10cf9d2ccdbb: items
    cfefc32daec0: condition
    c02a45843279: permission
  optical_path/OpticalPathSequence/IlluminationTypeCodeSequence:
    9686765f2158: items
  optical_path/OpticalPathSequence/LightPathFilterTypeStackCodeSequence:
    9c54db524e18: items
  optical_path/OpticalPathSequence/LightPathFilterPassBand:
    873263c403d8: prose
  optical_path/OpticalPathSequence/ImagePathFilterTypeStackCodeSequence:
    9c54db524e18: items
  optical_path/OpticalPathSequence/ImagePathFilterPassBand:
    873263c403d8: prose
  optical_path/OpticalPathSequence/LensesCodeSequence:
    9c54db524e18: items
  optical_path/OpticalPathSequence/ChannelDescriptionCodeSequence:
    39750f8c959f: condition
    ac4fae0ef28d: prose
    b7726e8ec8cd: prose
  optical_path/OpticalPathSequence/PaletteColorLookupTableSequence:
    156912a2795b: items
  optical_path/OpticalPathSequence/ICCProfile:
    7aef1c8f2119: condition
  optical_path/OpticalPathSequence/ColorSpace:
    c5d6739f24ed: prose
  plane_position_slide/PlanePositionSlideSequence:
    10cf9d2ccdbb: items
  optical_path_identification/OpticalPathIdentificationSequence:
    10cf9d2ccdbb: items
  optical_path_identification/OpticalPathIdentificationSequence/OpticalPathIdentifier:
    64af0d3af23b: prose
  specimen_reference/SpecimenReferenceSequence:
    850f6cae692d: prose
    c0baaab9e4f9: items
  whole_slide_microscopy_image_frame_type/WholeSlideMicroscopyImageFrameTypeSequence:
    10cf9d2ccdbb: items
  whole_slide_microscopy_image_frame_type/WholeSlideMicroscopyImageFrameTypeSequence/FrameType:
    61a0f7dabac2: prose
  vl_photographic_equipment/LensSpecification:
    7d33c1e17ac8: prose
  vl_photographic_acquisition/OECFColumnNames:
    8838784e6e2e: prose
  vl_photographic_acquisition/OECFValues:
    c6f6f0f068ea: prose
  vl_photographic_acquisition/SpatialFrequencyResponseColumnNames:
    1d2bfc50ee25: prose
  vl_photographic_acquisition/SpatialFrequencyResponseValues:
    21683424ef96: prose
  vl_photographic_acquisition/ColorFilterArrayPatternValues:
    38de34e0acb4: prose
  vl_photographic_acquisition/CameraElevationAngle:
    2106e51d1bd9: prose
  vl_photographic_acquisition/FlashEnergy:
    b547d9a477ee: prose
  vl_photographic_acquisition/SubjectLocation:
    ad5052e5f1e2: prose
  vl_photographic_geolocation/GPSLatitude:
    eb8a80c8e2fe: prose
  vl_photographic_geolocation/GPSLongitude:
    b7d20fb4dc6c: prose
  vl_photographic_geolocation/GPSAltitudeRef:
    bace9526a5c9: prose
    ec5e3234b3b9: prose
  vl_photographic_geolocation/GPSTrack:
    17df06ce64a9: prose
  vl_photographic_geolocation/GPSImgDirection:
    17df06ce64a9: prose
  vl_photographic_geolocation/GPSDestLatitude:
    ded57305903e: prose
  vl_photographic_geolocation/GPSDestLongitude:
    75a3fcd5f0d4: prose
  vl_photographic_geolocation/GPSDestBearing:
    17df06ce64a9: prose
  dermoscopic_image/RecognizableVisualFeatures:
    c105d6b9234b: prose
  dermoscopic_image/ImmersionMedia:
    b596b5dda812: condition
  dermoscopic_image/PartialView:
    77667e068be7: prose
  dermoscopic_image/TrackingID:
    2937936377f3: prose
    4a0dc92cd834: condition
  dermoscopic_image/TrackingUID:
    ab84102fe531: condition
  microscope_slide_layer_tile_organization/TotalPixelMatrixColumns:
    c697f26ad96e: prose
  microscope_slide_layer_tile_organization/TotalPixelMatrixRows:
    347065dcead8: prose
  microscope_slide_layer_tile_organization/TotalPixelMatrixFocalPlanes:
    bccf3b1377f5: condition
    c02a45843279: permission
  microscope_slide_layer_tile_organization/TotalPixelMatrixOriginSequence:
    10cf9d2ccdbb: items
  microscope_slide_layer_tile_organization/TotalPixelMatrixOriginSequence/ZOffsetInSlideCoordinateSystem:
    3fe3c1a2a816: condition
    c02a45843279: permission
  microscope_slide_layer_tile_organization/ImageOrientationSlide:
    fde03158b529: prose
    "188876003903": condition
    c02a45843279: permission
  enhanced_mr_image/SamplesPerPixel:
    530ddf9132e5: prose
  enhanced_mr_image/BitsAllocated:
    b2779391c1b6: prose
  enhanced_mr_image/BitsStored:
    a187afae3913: prose
  enhanced_mr_image/HighBit:
    ab3ad71fb9fa: prose
    f9cc883cea9e: check
  enhanced_mr_image/PixelRepresentation:
    d03fb86dfd10: prose
  enhanced_mr_image/PlanarConfiguration:
    33c416f48e9e: condition
  enhanced_mr_image/BurnedInAnnotation:
    b48b8719998d: prose
    85bde3706c05: condition
    c02a45843279: permission
  enhanced_mr_image/RecognizableVisualFeatures:
    1602c7c76c60: prose
  enhanced_mr_image/LossyImageCompression:
    9db4d6e634a3: prose
    85bde3706c05: condition
    c02a45843279: permission
  enhanced_mr_image/LossyImageCompressionRatio:
    c769c4dc3f61: condition
  enhanced_mr_image/LossyImageCompressionMethod:
    c769c4dc3f61: condition
  enhanced_mr_image/PresentationLUTShape:
    96cf6e6f1037: condition
  enhanced_mr_image/IconImageSequence:
    156912a2795b: items
  mr_image_and_spectroscopy_instance/AcquisitionDateTime:
    bb7e3c0ec5a1: condition
    c02a45843279: permission
  mr_image_and_spectroscopy_instance/AcquisitionDuration:
    bb7e3c0ec5a1: condition
    c02a45843279: permission
  mr_image_and_spectroscopy_instance/ContentQualification:
    85bde3706c05: condition
    c02a45843279: permission
  mr_image_and_spectroscopy_instance/ResonantNucleus:
    bb7e3c0ec5a1: condition
    c02a45843279: permission
  mr_image_and_spectroscopy_instance/KSpaceFiltering:
    cc57aa68b6b2: prose
    bb7e3c0ec5a1: condition
    c02a45843279: permission
  mr_image_and_spectroscopy_instance/MagneticFieldStrength:
    bb7e3c0ec5a1: condition
    c02a45843279: permission
  mr_image_and_spectroscopy_instance/ApplicableSafetyStandardAgency:
    85bde3706c05: condition
    c02a45843279: permission
  mr_image_description/ComplexImageComponent:
    85bde3706c05: condition
    c02a45843279: permission
  mr_image_description/AcquisitionContrast:
    85bde3706c05: condition
    c02a45843279: permission
  mr_pulse_sequence/PulseSequenceName:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_pulse_sequence/MRAcquisitionType:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_pulse_sequence/EchoPulseSequence:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_pulse_sequence/MultipleSpinEcho:
    1652fa2bd4f5: condition
    "0b9f5a3d9805": condition
  mr_pulse_sequence/MultiPlanarExcitation:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_pulse_sequence/PhaseContrast:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_pulse_sequence/VelocityEncodingAcquisitionSequence:
    cf5b59e3dee2: condition
    9686765f2158: items
  mr_pulse_sequence/VelocityEncodingAcquisitionSequence/VelocityEncodingDirection:
    ef3df360aa5b: prose
  mr_pulse_sequence/TimeOfFlightContrast:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_pulse_sequence/ArterialSpinLabelingContrast:
    7caa6212392f: condition
    c02a45843279: permission
  mr_pulse_sequence/SteadyStatePulseSequence:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_pulse_sequence/EchoPlanarPulseSequence:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_pulse_sequence/SaturationRecovery:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_pulse_sequence/SpectrallySelectedSuppression:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_pulse_sequence/OversamplingPhase:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_pulse_sequence/GeometryOfKSpaceTraversal:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_pulse_sequence/RectilinearPhaseEncodeReordering:
    fb83a9dc023a: condition
    367de9368fee: condition
  mr_pulse_sequence/SegmentedKSpaceTraversal:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_pulse_sequence/CoverageOfKSpace:
    af0ea2d8cd7b: condition
    415aee12fa34: condition
  mr_pulse_sequence/NumberOfKSpaceTrajectories:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_image_frame_type/MRImageFrameTypeSequence:
    10cf9d2ccdbb: items
  mr_image_frame_type/MRImageFrameTypeSequence/FrameType:
    1db31cc774d5: prose
  mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence:
    10cf9d2ccdbb: items
  mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence/RepetitionTime:
    360a26b8260b: prose
    236f789c6c1f: condition
    c02a45843279: permission
  mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence/FlipAngle:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence/EchoTrainLength:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence/RFEchoTrainLength:
    46932a73ebd6: prose
    236f789c6c1f: condition
    c02a45843279: permission
  mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence/GradientEchoTrainLength:
    a2166a042c7c: prose
    236f789c6c1f: condition
    c02a45843279: permission
  mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence/SpecificAbsorptionRateSequence:
    9686765f2158: items
    6a7438ab1d79: condition
  mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence/GradientOutputType:
    379b1b8340bf: condition
  mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence/GradientOutput:
    379b1b8340bf: condition
  mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence/OperatingModeSequence:
    9686765f2158: items
    f3a0b3ca5807: condition
    c02a45843279: permission
  mr_fov_geometry/MRFOVGeometrySequence:
    10cf9d2ccdbb: items
  mr_fov_geometry/MRFOVGeometrySequence/InPlanePhaseEncodingDirection:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_fov_geometry/MRFOVGeometrySequence/MRAcquisitionFrequencyEncodingSteps:
    67a120d32d1c: condition
    c02a45843279: permission
  mr_fov_geometry/MRFOVGeometrySequence/MRAcquisitionPhaseEncodingStepsInPlane:
    67a120d32d1c: condition
    c02a45843279: permission
  mr_fov_geometry/MRFOVGeometrySequence/MRAcquisitionPhaseEncodingStepsOutOfPlane:
    e2038f989a5a: condition
    c02a45843279: permission
  mr_fov_geometry/MRFOVGeometrySequence/PercentSampling:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_fov_geometry/MRFOVGeometrySequence/PercentPhaseFieldOfView:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_echo/MREchoSequence:
    10cf9d2ccdbb: items
  mr_echo/MREchoSequence/EffectiveEchoTime:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_modifier/MRModifierSequence:
    10cf9d2ccdbb: items
  mr_modifier/MRModifierSequence/InversionRecovery:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_modifier/MRModifierSequence/InversionTimes:
    e22b674b6488: condition
    800fff85b6fc: condition
  mr_modifier/MRModifierSequence/FlowCompensation:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_modifier/MRModifierSequence/FlowCompensationDirection:
    ec6c8fa922b5: condition
    f6576848cd61: condition
  mr_modifier/MRModifierSequence/Spoiling:
    7ba85a7a6980: condition
    320dcef18173: condition
  mr_modifier/MRModifierSequence/T2Preparation:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_modifier/MRModifierSequence/SpectrallySelectedExcitation:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_modifier/MRModifierSequence/SpatialPresaturation:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_modifier/MRModifierSequence/PartialFourier:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_modifier/MRModifierSequence/PartialFourierDirection:
    311bc5f91a48: condition
    e04dcec49913: condition
  mr_modifier/MRModifierSequence/ParallelAcquisition:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_modifier/MRModifierSequence/ParallelAcquisitionTechnique:
    634ce3c79d3b: condition
    b962c3ecd665: condition
  mr_modifier/MRModifierSequence/ParallelReductionFactorInPlane:
    634ce3c79d3b: condition
    b962c3ecd665: condition
  mr_modifier/MRModifierSequence/ParallelReductionFactorOutOfPlane:
    634ce3c79d3b: condition
    b962c3ecd665: condition
  mr_modifier/MRModifierSequence/ParallelReductionFactorSecondInPlane:
    4cd551e01100: condition
    634ce3c79d3b: condition
    b962c3ecd665: condition
  mr_imaging_modifier/MRImagingModifierSequence:
    10cf9d2ccdbb: items
  mr_imaging_modifier/MRImagingModifierSequence/MagnetizationTransfer:
    67a120d32d1c: condition
    c02a45843279: permission
  mr_imaging_modifier/MRImagingModifierSequence/BloodSignalNulling:
    67a120d32d1c: condition
    c02a45843279: permission
  mr_imaging_modifier/MRImagingModifierSequence/Tagging:
    67a120d32d1c: condition
    c02a45843279: permission
  mr_imaging_modifier/MRImagingModifierSequence/TagSpacingFirstDimension:
    dcef30ed8efe: condition
    ad127d4fd19b: condition
  mr_imaging_modifier/MRImagingModifierSequence/TagSpacingSecondDimension:
    fb284bd4d559: condition
    24e9b58201f3: condition
  mr_imaging_modifier/MRImagingModifierSequence/TagAngleFirstAxis:
    e116e5d17fae: prose
    dcef30ed8efe: condition
    ad127d4fd19b: condition
  mr_imaging_modifier/MRImagingModifierSequence/TagAngleSecondAxis:
    e116e5d17fae: prose
    fb284bd4d559: condition
    24e9b58201f3: condition
  mr_imaging_modifier/MRImagingModifierSequence/TagThickness:
    dcef30ed8efe: condition
    ad127d4fd19b: condition
  mr_imaging_modifier/MRImagingModifierSequence/TransmitterFrequency:
    67a120d32d1c: condition
    c02a45843279: permission
  mr_imaging_modifier/MRImagingModifierSequence/PixelBandwidth:
    67a120d32d1c: condition
    c02a45843279: permission
  mr_receive_coil/MRReceiveCoilSequence:
    9686765f2158: items
  mr_receive_coil/MRReceiveCoilSequence/ReceiveCoilName:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_receive_coil/MRReceiveCoilSequence/ReceiveCoilManufacturerName:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_receive_coil/MRReceiveCoilSequence/ReceiveCoilType:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_receive_coil/MRReceiveCoilSequence/QuadratureReceiveCoil:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_receive_coil/MRReceiveCoilSequence/MultiCoilDefinitionSequence:
    9686765f2158: items
    1b27b15ad3cc: condition
    35b6f2bf227e: condition
  mr_transmit_coil/MRTransmitCoilSequence:
    10cf9d2ccdbb: items
  mr_transmit_coil/MRTransmitCoilSequence/TransmitCoilName:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_transmit_coil/MRTransmitCoilSequence/TransmitCoilManufacturerName:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_transmit_coil/MRTransmitCoilSequence/TransmitCoilType:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_diffusion/MRDiffusionSequence:
    10cf9d2ccdbb: items
  mr_diffusion/MRDiffusionSequence/DiffusionBValue:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_diffusion/MRDiffusionSequence/DiffusionDirectionality:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_diffusion/MRDiffusionSequence/DiffusionGradientDirectionSequence:
    10cf9d2ccdbb: items
    935c4467699b: condition
    "0b6f52e71e0f": condition
  mr_diffusion/MRDiffusionSequence/DiffusionGradientDirectionSequence/DiffusionGradientOrientation:
    f798fb9953f7: prose
    236f789c6c1f: condition
    c02a45843279: permission
  mr_diffusion/MRDiffusionSequence/DiffusionBMatrixSequence:
    10cf9d2ccdbb: items
    db6b9f97c25c: condition
  mr_diffusion/MRDiffusionSequence/DiffusionAnisotropyType:
    bdcabf22bd5c: condition
  mr_averages/MRAveragesSequence:
    10cf9d2ccdbb: items
  mr_averages/MRAveragesSequence/NumberOfAverages:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_spatial_saturation/MRSpatialSaturationSequence:
    c0baaab9e4f9: items
  mr_spatial_saturation/MRSpatialSaturationSequence/SlabOrientation:
    702208f34b86: prose
  mr_metabolite_map/MRMetaboliteMapSequence:
    10cf9d2ccdbb: items
  mr_metabolite_map/MRMetaboliteMapSequence/MetaboliteMapDescription:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_metabolite_map/MRMetaboliteMapSequence/MetaboliteMapCodeSequence:
    10cf9d2ccdbb: items
  mr_metabolite_map/MRMetaboliteMapSequence/ChemicalShiftSequence:
    9c54db524e18: items
  mr_metabolite_map/MRMetaboliteMapSequence/ChemicalShiftSequence/ChemicalShiftMinimumIntegrationLimitInppm:
    ed31396b5f47: prose
  mr_velocity_encoding/MRVelocityEncodingSequence:
    9686765f2158: items
  mr_velocity_encoding/MRVelocityEncodingSequence/VelocityEncodingDirection:
    ef3df360aa5b: prose
    236f789c6c1f: condition
    c02a45843279: permission
  mr_velocity_encoding/MRVelocityEncodingSequence/VelocityEncodingMinimumValue:
    f8818fbb378e: prose
    236f789c6c1f: condition
    c02a45843279: permission
  mr_velocity_encoding/MRVelocityEncodingSequence/VelocityEncodingMaximumValue:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_arterial_spin_labeling/MRArterialSpinLabelingSequence:
    9686765f2158: items
  mr_arterial_spin_labeling/MRArterialSpinLabelingSequence/ASLContext:
    485e658db8d6: condition
    c02a45843279: permission
  mr_arterial_spin_labeling/MRArterialSpinLabelingSequence/ASLSlabSequence:
    9686765f2158: items
    "0ba39dcb3b10": condition
    c02a45843279: permission
  mr_arterial_spin_labeling/MRArterialSpinLabelingSequence/ASLSlabSequence/ASLSlabNumber:
    95c2c688b079: prose
  mr_arterial_spin_labeling/MRArterialSpinLabelingSequence/ASLSlabSequence/ASLSlabOrientation:
    803e77398cc8: prose
  mr_arterial_spin_labeling/MRArterialSpinLabelingSequence/ASLCrusherFlowLimit:
    d9b2d4653345: condition
  mr_arterial_spin_labeling/MRArterialSpinLabelingSequence/ASLCrusherDescription:
    d9b2d4653345: condition
  mr_arterial_spin_labeling/MRArterialSpinLabelingSequence/ASLBolusCutoffTimingSequence:
    10cf9d2ccdbb: items
    7f401f0c25af: condition
  functional_mr/FunctionalMRSequence:
    10cf9d2ccdbb: items
  functional_mr/FunctionalMRSequence/SettlingPhaseFrame:
    68d5ae1e0735: prose
    f4e28e63266b: condition
  mr_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  mr_spectroscopy/TransmitterFrequency:
    3dbade9b0256: condition
    c02a45843279: permission
  mr_spectroscopy/SpectralWidth:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy/ChemicalShiftReference:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy/VolumeLocalizationTechnique:
    664eb853496f: prose
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy/VolumeLocalizationSequence:
    9686765f2158: items
    0f3c66dcf5d7: condition
    2a76b6f4009f: condition
  mr_spectroscopy/VolumeLocalizationSequence/SlabOrientation:
    4c2e49d564d2: prose
  mr_spectroscopy/Decoupling:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy/DecoupledNucleus:
    afde8e8af879: condition
  mr_spectroscopy/DecouplingFrequency:
    afde8e8af879: condition
  mr_spectroscopy/DecouplingMethod:
    afde8e8af879: condition
  mr_spectroscopy/DecouplingChemicalShiftReference:
    afde8e8af879: condition
  mr_spectroscopy/TimeDomainFiltering:
    7f2158dbba09: prose
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy/NumberOfZeroFills:
    8127aa67ab2b: prose
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy/BaselineCorrection:
    90013d9eb8a8: prose
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy/FrequencyCorrection:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy/FirstOrderPhaseCorrection:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy/WaterReferencedPhaseCorrection:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy/ReferencedInstanceSequence:
    37370245c7aa: condition
    c02a45843279: permission
    1d87dab0fb10: items
  mr_spectroscopy/ReferencedInstanceSequence/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
  mr_spectroscopy_pulse_sequence/PulseSequenceName:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy_pulse_sequence/MRSpectroscopyAcquisitionType:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy_pulse_sequence/EchoPulseSequence:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy_pulse_sequence/MultipleSpinEcho:
    1652fa2bd4f5: condition
    "0b9f5a3d9805": condition
  mr_spectroscopy_pulse_sequence/MultiPlanarExcitation:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy_pulse_sequence/SteadyStatePulseSequence:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy_pulse_sequence/EchoPlanarPulseSequence:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy_pulse_sequence/SpectrallySelectedSuppression:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy_pulse_sequence/GeometryOfKSpaceTraversal:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy_pulse_sequence/RectilinearPhaseEncodeReordering:
    00abb8c2fe23: condition
    367de9368fee: condition
  mr_spectroscopy_pulse_sequence/SegmentedKSpaceTraversal:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy_pulse_sequence/CoverageOfKSpace:
    1b2df71112a7: condition
    029ca44e33e1: condition
  mr_spectroscopy_pulse_sequence/NumberOfKSpaceTrajectories:
    33bdd71ba1b9: condition
    c02a45843279: permission
  mr_spectroscopy_pulse_sequence/EchoPeakPosition:
    7dd40104cc97: prose
  mr_spectroscopy_frame_type/MRSpectroscopyFrameTypeSequence:
    10cf9d2ccdbb: items
  mr_spectroscopy_fov_geometry/MRSpectroscopyFOVGeometrySequence:
    10cf9d2ccdbb: items
  mr_spectroscopy_fov_geometry/MRSpectroscopyFOVGeometrySequence/SpectroscopyAcquisitionDataColumns:
    31b12be6cd39: prose
    67a120d32d1c: condition
    c02a45843279: permission
  mr_spectroscopy_fov_geometry/MRSpectroscopyFOVGeometrySequence/SpectroscopyAcquisitionPhaseRows:
    67a120d32d1c: condition
    c02a45843279: permission
  mr_spectroscopy_fov_geometry/MRSpectroscopyFOVGeometrySequence/SpectroscopyAcquisitionPhaseColumns:
    67a120d32d1c: condition
    c02a45843279: permission
  mr_spectroscopy_fov_geometry/MRSpectroscopyFOVGeometrySequence/SpectroscopyAcquisitionOutOfPlanePhaseSteps:
    4eb15671b65d: condition
    c02a45843279: permission
  mr_spectroscopy_fov_geometry/MRSpectroscopyFOVGeometrySequence/PercentSampling:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_spectroscopy_fov_geometry/MRSpectroscopyFOVGeometrySequence/PercentPhaseFieldOfView:
    236f789c6c1f: condition
    c02a45843279: permission
  mr_spectroscopy_data/DataPointRows:
    d28bbf2695c2: prose
  mr_spectroscopy_data/DataPointColumns:
    822069286ccf: prose
  mr_spectroscopy_data/DataRepresentation:
    4513af2092b5: prose
  mr_spectroscopy_data/SignalDomainRows:
    830a0ebc3dfd: condition
  mr_spectroscopy_data/FirstOrderPhaseCorrectionAngle:
    4efda496d99d: prose
    ef3ec251d804: condition
  ct_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  enhanced_ct_image/AcquisitionDateTime:
    55cf56e4342d: condition
    c02a45843279: permission
  enhanced_ct_image/AcquisitionDuration:
    55cf56e4342d: condition
    c02a45843279: permission
  enhanced_ct_image/SamplesPerPixel:
    530ddf9132e5: prose
    781d6b14b55b: check
  enhanced_ct_image/BitsAllocated:
    b2779391c1b6: prose
    054502cc63bc: check
  enhanced_ct_image/BitsStored:
    a187afae3913: prose
    9fea31fabcdf: prose
  enhanced_ct_image/HighBit:
    ab3ad71fb9fa: prose
    f9cc883cea9e: check
  enhanced_ct_image/ContentQualification:
    66a9ea786962: condition
    c02a45843279: permission
  enhanced_ct_image/BurnedInAnnotation:
    b48b8719998d: prose
    66a9ea786962: condition
    c02a45843279: permission
  enhanced_ct_image/RecognizableVisualFeatures:
    1602c7c76c60: prose
  enhanced_ct_image/LossyImageCompression:
    9db4d6e634a3: prose
    66a9ea786962: condition
    c02a45843279: permission
  enhanced_ct_image/LossyImageCompressionRatio:
    c769c4dc3f61: condition
  enhanced_ct_image/LossyImageCompressionMethod:
    c769c4dc3f61: condition
  enhanced_ct_image/IconImageSequence:
    156912a2795b: items
  ct_image_frame_type/CTImageFrameTypeSequence:
    10cf9d2ccdbb: items
  ct_image_frame_type/CTImageFrameTypeSequence/FrameType:
    25d01d7b65bd: prose
  ct_acquisition_type/CTAcquisitionTypeSequence:
    10cf9d2ccdbb: items
  ct_acquisition_type/CTAcquisitionTypeSequence/AcquisitionType:
    236f789c6c1f: condition
    c02a45843279: permission
  ct_acquisition_type/CTAcquisitionTypeSequence/TubeAngle:
    270fa4053fa0: prose
    29be5524f2f7: condition
    0ec14b485b3f: condition
  ct_acquisition_type/CTAcquisitionTypeSequence/ConstantVolumeFlag:
    236f789c6c1f: condition
    c02a45843279: permission
  ct_acquisition_type/CTAcquisitionTypeSequence/FluoroscopyFlag:
    236f789c6c1f: condition
    c02a45843279: permission
  ct_acquisition_details/CTAcquisitionDetailsSequence:
    f4eaad4bff8a: check
    ca6de2b485eb: prose
  ct_acquisition_details/CTAcquisitionDetailsSequence/ReferencedPathIndex:
    1ce12afb9a11: prose
    362ecf42236c: condition
  ct_acquisition_details/CTAcquisitionDetailsSequence/RotationDirection:
    486f41bd5a2e: condition
    a2ac631293e2: condition
  ct_acquisition_details/CTAcquisitionDetailsSequence/RevolutionTime:
    486f41bd5a2e: condition
    a2ac631293e2: condition
  ct_acquisition_details/CTAcquisitionDetailsSequence/SingleCollimationWidth:
    1838aaef0b43: condition
    c02a45843279: permission
  ct_acquisition_details/CTAcquisitionDetailsSequence/TotalCollimationWidth:
    1838aaef0b43: condition
    c02a45843279: permission
  ct_acquisition_details/CTAcquisitionDetailsSequence/TableHeight:
    1838aaef0b43: condition
    c02a45843279: permission
  ct_acquisition_details/CTAcquisitionDetailsSequence/GantryDetectorTilt:
    1838aaef0b43: condition
    c02a45843279: permission
  ct_acquisition_details/CTAcquisitionDetailsSequence/DataCollectionDiameter:
    1838aaef0b43: condition
    c02a45843279: permission
  ct_table_dynamics/CTTableDynamicsSequence:
    10cf9d2ccdbb: items
  ct_table_dynamics/CTTableDynamicsSequence/TableSpeed:
    613a62004b71: condition
    abf5280f1bfb: condition
  ct_table_dynamics/CTTableDynamicsSequence/TableFeedPerRotation:
    2e4bcbd38fde: condition
    bb5bd281e131: condition
  ct_table_dynamics/CTTableDynamicsSequence/SpiralPitchFactor:
    311bd8b23fa2: prose
    2e4bcbd38fde: condition
    bb5bd281e131: condition
  ct_position/CTPositionSequence:
    10cf9d2ccdbb: items
  ct_position/CTPositionSequence/TablePosition:
    5fe192290e8a: prose
    236f789c6c1f: condition
    c02a45843279: permission
  ct_position/CTPositionSequence/DataCollectionCenterPatient:
    236f789c6c1f: condition
    c02a45843279: permission
  ct_position/CTPositionSequence/ReconstructionTargetCenterPatient:
    236f789c6c1f: condition
    c02a45843279: permission
  ct_geometry/CTGeometrySequence:
    f4eaad4bff8a: check
    ca6de2b485eb: prose
  ct_geometry/CTGeometrySequence/ReferencedPathIndex:
    1ce12afb9a11: prose
    362ecf42236c: condition
  ct_geometry/CTGeometrySequence/DistanceSourceToDetector:
    1838aaef0b43: condition
    c02a45843279: permission
  ct_geometry/CTGeometrySequence/DistanceSourceToDataCollectionCenter:
    1838aaef0b43: condition
    c02a45843279: permission
  ct_reconstruction/CTReconstructionSequence:
    10cf9d2ccdbb: items
  ct_reconstruction/CTReconstructionSequence/ReconstructionAlgorithm:
    236f789c6c1f: condition
    c02a45843279: permission
  ct_reconstruction/CTReconstructionSequence/ConvolutionKernel:
    1a0d1b0a6868: check
    236f789c6c1f: condition
    c02a45843279: permission
  ct_reconstruction/CTReconstructionSequence/ConvolutionKernelGroup:
    613b64811a1e: condition
    c02a45843279: permission
  ct_reconstruction/CTReconstructionSequence/ReconstructionDiameter:
    0944b6826976: condition
    590c304f9579: condition
  ct_reconstruction/CTReconstructionSequence/ReconstructionFieldOfView:
    451e3a92b70d: condition
    2297e1424bc1: condition
  ct_reconstruction/CTReconstructionSequence/ReconstructionPixelSpacing:
    236f789c6c1f: condition
    c02a45843279: permission
  ct_reconstruction/CTReconstructionSequence/ReconstructionAngle:
    41c9ea53dc32: check
    236f789c6c1f: condition
    c02a45843279: permission
  ct_reconstruction/CTReconstructionSequence/ImageFilter:
    236f789c6c1f: condition
  ct_exposure/CTExposureSequence:
    f4eaad4bff8a: check
    ca6de2b485eb: prose
  ct_exposure/CTExposureSequence/ReferencedXRaySourceIndex:
    b30452711b1c: prose
    362ecf42236c: condition
  ct_exposure/CTExposureSequence/ExposureTimeInms:
    1f19bd7de5c0: prose
    30e18cffe40b: condition
    c02a45843279: permission
  ct_exposure/CTExposureSequence/XRayTubeCurrentInmA:
    1838aaef0b43: condition
    c02a45843279: permission
  ct_exposure/CTExposureSequence/ExposureInmAs:
    1838aaef0b43: condition
    c02a45843279: permission
  ct_exposure/CTExposureSequence/ExposureModulationType:
    1838aaef0b43: condition
    c02a45843279: permission
  ct_exposure/CTExposureSequence/CTDIvol:
    1838aaef0b43: condition
    c02a45843279: permission
  ct_exposure/CTExposureSequence/CTDIPhantomTypeCodeSequence:
    156912a2795b: items
  ct_exposure/CTExposureSequence/WaterEquivalentDiameterCalculationMethodCodeSequence:
    3d79e0b979b8: condition
    156912a2795b: items
  ct_x_ray_details/CTXRayDetailsSequence:
    f4eaad4bff8a: check
    ca6de2b485eb: prose
  ct_x_ray_details/CTXRayDetailsSequence/ReferencedPathIndex:
    1ce12afb9a11: prose
    362ecf42236c: condition
  ct_x_ray_details/CTXRayDetailsSequence/KVP:
    36f30229efd5: prose
    51d666bbc575: prose
    1838aaef0b43: condition
    c02a45843279: permission
  ct_x_ray_details/CTXRayDetailsSequence/FocalSpots:
    03cb209a16a4: prose
    1838aaef0b43: condition
    c02a45843279: permission
  ct_x_ray_details/CTXRayDetailsSequence/FilterType:
    1838aaef0b43: condition
    c02a45843279: permission
  ct_x_ray_details/CTXRayDetailsSequence/FilterMaterial:
    b63a69354ac1: condition
    c02a45843279: permission
  ct_x_ray_details/CTXRayDetailsSequence/EnergyWeightingFactor:
    7d4328ba8431: condition
    c02a45843279: permission
  ct_pixel_value_transformation/PixelValueTransformationSequence:
    10cf9d2ccdbb: items
  ct_pixel_value_transformation/PixelValueTransformationSequence/RescaleType:
    93186c9f5362: check
  ct_additional_x_ray_source/CTAdditionalXRaySourceSequence:
    9686765f2158: items
  ct_additional_x_ray_source/CTAdditionalXRaySourceSequence/EnergyWeightingFactor:
    034e0768de00: condition
    c02a45843279: permission
  multi_energy_ct_characteristics/MultienergyCTCharacteristicsSequence:
    15a679ee1500: condition
    c02a45843279: permission
    10cf9d2ccdbb: items
  multi_energy_ct_characteristics/MultienergyCTCharacteristicsSequence/MonoenergeticEnergyEquivalent:
    4dc06d785ab9: condition
    c02a45843279: permission
  multi_energy_ct_characteristics/MultienergyCTCharacteristicsSequence/DerivationAlgorithmSequence:
    9c54db524e18: items
  multi_energy_ct_characteristics/MultienergyCTCharacteristicsSequence/PerformedProcessingParametersSequence:
    9c54db524e18: items
  multi_energy_ct_processing/MultienergyCTProcessingSequence:
    156912a2795b: items
  multi_energy_ct_processing/MultienergyCTProcessingSequence/DecompositionAlgorithmIdentificationSequence:
    9c54db524e18: items
  multi_energy_ct_processing/MultienergyCTProcessingSequence/DecompositionMaterialSequence:
    4e94d4c8a23b: items
  multi_energy_ct_processing/MultienergyCTProcessingSequence/DecompositionMaterialSequence/MaterialCodeSequence:
    10cf9d2ccdbb: items
  multi_energy_ct_processing/MultienergyCTProcessingSequence/DecompositionMaterialSequence/MaterialAttenuationSequence:
    4e94d4c8a23b: items
  ophthalmic_photography_image/SamplesPerPixel:
    530ddf9132e5: prose
  ophthalmic_photography_image/SamplesPerPixelUsed:
    0eba3f4897e7: prose
    56640e7b76ea: condition
  ophthalmic_photography_image/PlanarConfiguration:
    33c416f48e9e: condition
  ophthalmic_photography_image/PixelSpacing:
    2daad8069179: condition
    238be854b21a: condition
    c02a45843279: permission
  ophthalmic_photography_image/AcquisitionDateTime:
    3dbade9b0256: condition
    c02a45843279: permission
  ophthalmic_photography_image/SourceImageSequence:
    24b502132a86: condition
    c0baaab9e4f9: items
  ophthalmic_photography_image/SourceImageSequence/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_photography_image/LossyImageCompression:
    9db4d6e634a3: prose
  ophthalmic_photography_image/LossyImageCompressionRatio:
    c769c4dc3f61: condition
  ophthalmic_photography_image/LossyImageCompressionMethod:
    c769c4dc3f61: condition
  ophthalmic_photography_image/PresentationLUTShape:
    96cf6e6f1037: condition
  ophthalmic_photography_image/RecognizableVisualFeatures:
    1602c7c76c60: prose
  ophthalmic_photographic_parameters/AcquisitionDeviceTypeCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_photographic_parameters/IlluminationTypeCodeSequence:
    a031c30a0bd3: items
  ophthalmic_photographic_parameters/LightPathFilterTypeStackCodeSequence:
    c0baaab9e4f9: items
  ophthalmic_photographic_parameters/LightPathFilterPassBand:
    873263c403d8: prose
  ophthalmic_photographic_parameters/ImagePathFilterTypeStackCodeSequence:
    c0baaab9e4f9: items
  ophthalmic_photographic_parameters/ImagePathFilterPassBand:
    873263c403d8: prose
  ophthalmic_photographic_parameters/LensesCodeSequence:
    c0baaab9e4f9: items
  ophthalmic_photographic_parameters/ChannelDescriptionCodeSequence:
    39750f8c959f: condition
    ac4fae0ef28d: prose
    b7726e8ec8cd: prose
  ophthalmic_photography_acquisition_parameters/PatientEyeMovementCommandCodeSequence:
    859c034287c7: condition
    10cf9d2ccdbb: items
  ocular_region_imaged/ImageLaterality:
    ce8585507c27: prose
  ocular_region_imaged/RelativeImagePositionCodeSequence:
    156912a2795b: items
    20e000e2bcd6: condition
    c02a45843279: permission
  ocular_region_imaged/OphthalmicAnatomicReferencePointXCoordinate:
    dc9030c773eb: prose
    c9a81c9ecb88: prose
    eb1e9c4bc844: condition
    c02a45843279: permission
  ocular_region_imaged/OphthalmicAnatomicReferencePointYCoordinate:
    d77c3e470e0f: prose
    c1708c9031bc: prose
    eb1e9c4bc844: condition
    c02a45843279: permission
  ocular_region_imaged/general_anatomy_mandatory:
    5db9f3c64404: prose
  ophthalmic_tomography_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  ophthalmic_tomography_image/OphthalmicVolumetricPropertiesFlag:
    785c29c1256d: condition
    c02a45843279: permission
  ophthalmic_tomography_image/SamplesPerPixel:
    530ddf9132e5: prose
  ophthalmic_tomography_image/AcquisitionDuration:
    3dbade9b0256: condition
    c02a45843279: permission
  ophthalmic_tomography_image/BitsAllocated:
    b2779391c1b6: prose
  ophthalmic_tomography_image/BitsStored:
    a187afae3913: prose
  ophthalmic_tomography_image/HighBit:
    ab3ad71fb9fa: prose
    da98551f4bbb: check
  ophthalmic_tomography_image/LossyImageCompression:
    9db4d6e634a3: prose
  ophthalmic_tomography_image/LossyImageCompressionRatio:
    c769c4dc3f61: condition
  ophthalmic_tomography_image/LossyImageCompressionMethod:
    c769c4dc3f61: condition
  ophthalmic_tomography_image/RecognizableVisualFeatures:
    1602c7c76c60: prose
  ophthalmic_acquisition_parameters/RefractiveStateSequence:
    a031c30a0bd3: items
  ophthalmic_acquisition_parameters/MydriaticAgentSequence:
    c0baaab9e4f9: items
    d976a2e01ecd: condition
  ophthalmic_acquisition_parameters/MydriaticAgentSequence/MydriaticAgentCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_acquisition_parameters/MydriaticAgentSequence/MydriaticAgentConcentrationUnitsSequence:
    10cf9d2ccdbb: items
    6203f96a2ab1: condition
  ophthalmic_acquisition_parameters/DegreeOfDilation:
    d976a2e01ecd: condition
  ophthalmic_tomography_parameters/AcquisitionDeviceTypeCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_tomography_parameters/LightPathFilterTypeStackCodeSequence:
    c0baaab9e4f9: items
  ophthalmic_tomography_parameters/LightPathFilterTypeStackCodeSequence/LightPathFilterPassBand:
    873263c403d8: prose
  ophthalmic_tomography_parameters/ScanPatternTypeCodeSequence:
    156912a2795b: items
  ophthalmic_tomography_parameters/IlluminationWaveLength:
    1eb4d98e3a1f: condition
    c02a45843279: permission
  ophthalmic_tomography_parameters/IlluminationPower:
    1eb4d98e3a1f: condition
    c02a45843279: permission
  ophthalmic_tomography_parameters/IlluminationBandwidth:
    1eb4d98e3a1f: condition
    c02a45843279: permission
  ophthalmic_tomography_parameters/DepthSpatialResolution:
    1eb4d98e3a1f: condition
    c02a45843279: permission
  ophthalmic_tomography_parameters/MaximumDepthDistortion:
    1eb4d98e3a1f: condition
    c02a45843279: permission
  ophthalmic_tomography_parameters/AlongScanSpatialResolution:
    1eb4d98e3a1f: condition
    c02a45843279: permission
  ophthalmic_tomography_parameters/MaximumAlongScanDistortion:
    1eb4d98e3a1f: condition
    c02a45843279: permission
  ophthalmic_tomography_parameters/AcrossScanSpatialResolution:
    1eb4d98e3a1f: condition
    c02a45843279: permission
  ophthalmic_tomography_parameters/MaximumAcrossScanDistortion:
    1eb4d98e3a1f: condition
    c02a45843279: permission
  ophthalmic_frame_location/OphthalmicFrameLocationSequence:
    9686765f2158: items
  ophthalmic_frame_location/OphthalmicFrameLocationSequence/PurposeOfReferenceCodeSequence:
    156912a2795b: items
  ophthalmic_frame_location/OphthalmicFrameLocationSequence/PurposeOfReferenceCodeSequence/code_sequence:
    5e77e7d7265e: prose
  ophthalmic_frame_location/OphthalmicFrameLocationSequence/ReferenceCoordinates:
    c3a3700d7157: prose
  ophthalmic_frame_location/OphthalmicFrameLocationSequence/DepthOfTransverseImage:
    808ae5c0fdf8: condition
  wide_field_ophthalmic_photography_stereographic_projection/general_anatomy_mandatory:
    "736907413548": prose
    cf41b1f8c369: prose
  wide_field_ophthalmic_photography_stereographic_projection/TransformationAlgorithmSequence:
    10cf9d2ccdbb: items
  wide_field_ophthalmic_photography_3d_coordinates/general_anatomy_mandatory:
    "736907413548": prose
    cf41b1f8c369: prose
  wide_field_ophthalmic_photography_3d_coordinates/TransformationMethodCodeSequence:
    10cf9d2ccdbb: items
  wide_field_ophthalmic_photography_3d_coordinates/TransformationAlgorithmSequence:
    10cf9d2ccdbb: items
  wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence:
    019df10c25b6: prose
    9686765f2158: items
  wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence/ReferencedFrameNumber:
    "22e304009371": prose
  wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence/NumberOfMapPoints:
    0a5d1090a2de: prose
    5ad6498b6d3f: prose
  wide_field_ophthalmic_photography_quality_rating/WideFieldOphthalmicPhotographyQualityRatingSequence:
    10cf9d2ccdbb: items
  wide_field_ophthalmic_photography_quality_rating/WideFieldOphthalmicPhotographyQualityRatingSequence/numeric_value:
    475d6d19b88c: prose
  wide_field_ophthalmic_photography_quality_rating/WideFieldOphthalmicPhotographyQualityRatingSequence/WideFieldOphthalmicPhotographyQualityThresholdSequence:
    10cf9d2ccdbb: items
  ophthalmic_optical_coherence_tomography_en_face_image/HighBit:
    f9cc883cea9e: check
  ophthalmic_optical_coherence_tomography_en_face_image/SamplesPerPixel:
    530ddf9132e5: prose
  ophthalmic_optical_coherence_tomography_en_face_image/SourceImageSequence:
    9686765f2158: items
  ophthalmic_optical_coherence_tomography_en_face_image/SourceImageSequence/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_optical_coherence_tomography_en_face_image/SourceImageSequence/PurposeOfReferenceCodeSequence/code_sequence:
    e546a90a35d6: prose
    5d45697c8203: prose
  ophthalmic_optical_coherence_tomography_en_face_image/DerivationAlgorithmSequence:
    10cf9d2ccdbb: items
  ophthalmic_optical_coherence_tomography_en_face_image/DerivationAlgorithmSequence/algorithm_identification:
    2e5b51dc1090: prose
  ophthalmic_optical_coherence_tomography_en_face_image/OphthalmicImageTypeCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_optical_coherence_tomography_en_face_image/WindowWidth:
    b4f7d083d4a8: prose
  ophthalmic_optical_coherence_tomography_en_face_image/ReferencedSurfaceMeshIdentificationSequence:
    9686765f2158: items
  ophthalmic_optical_coherence_tomography_en_face_image/ReferencedSurfaceMeshIdentificationSequence/ReferencedSurfaceNumber:
    2f0f5dd456d6: prose
  ophthalmic_optical_coherence_tomography_en_face_image/ReferencedSurfaceMeshIdentificationSequence/SegmentedPropertyTypeCodeSequence:
    156912a2795b: items
  ophthalmic_optical_coherence_tomography_en_face_image/LossyImageCompression:
    9db4d6e634a3: prose
  ophthalmic_optical_coherence_tomography_en_face_image/LossyImageCompressionRatio:
    c769c4dc3f61: condition
  ophthalmic_optical_coherence_tomography_en_face_image/LossyImageCompressionMethod:
    c769c4dc3f61: condition
  ophthalmic_optical_coherence_tomography_en_face_image/PresentationLUTShape:
    96cf6e6f1037: condition
  ophthalmic_optical_coherence_tomography_en_face_image_quality_rating/OphthalmicEnFaceImageQualityRatingSequence:
    10cf9d2ccdbb: items
  ophthalmic_optical_coherence_tomography_en_face_image_quality_rating/OphthalmicEnFaceImageQualityRatingSequence/QualityThreshold:
    3a148661f8ae: prose
  ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/HighBit:
    f9cc883cea9e: check
  ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/SamplesPerPixel:
    530ddf9132e5: prose
  ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/LossyImageCompression:
    9db4d6e634a3: prose
  ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/LossyImageCompressionRatio:
    e439fcebbb74: condition
  ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/LossyImageCompressionMethod:
    e439fcebbb74: condition
  ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/AcquisitionMethodAlgorithmSequence:
    10cf9d2ccdbb: items
  ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/OCTBscanAnalysisAcquisitionParametersSequence:
    9c54db524e18: items
  ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/OCTBscanAnalysisAcquisitionParametersSequence/ScanPatternTypeCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/OCTBscanAnalysisAcquisitionParametersSequence/BscanCycleTime:
    831a70197419: condition
  ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/OCTBscanAnalysisAcquisitionParametersSequence/BscanCycleTimeVector:
    35feba6555a2: condition
  ophthalmic_tomography_en_face_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  ophthalmic_tomography_b_scan_volume_analysis_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  stereometric_relationship/StereoPairsSequence:
    9686765f2158: items
  stereometric_relationship/StereoPairsSequence/LeftImageSequence:
    10cf9d2ccdbb: items
  stereometric_relationship/StereoPairsSequence/LeftImageSequence/image_sop_instance_reference:
    abaa04b888e9: prose
  stereometric_relationship/StereoPairsSequence/RightImageSequence:
    10cf9d2ccdbb: items
  stereometric_relationship/StereoPairsSequence/RightImageSequence/image_sop_instance_reference:
    f0a78b162716: prose
  xa_xrf_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  enhanced_xa_xrf_image/PlaneIdentification:
    216283085d72: condition
  enhanced_xa_xrf_image/BitsAllocated:
    b2779391c1b6: prose
  enhanced_xa_xrf_image/BitsStored:
    a187afae3913: prose
  enhanced_xa_xrf_image/HighBit:
    ab3ad71fb9fa: prose
    f9cc883cea9e: check
  enhanced_xa_xrf_image/SamplesPerPixel:
    74140f437127: prose
  enhanced_xa_xrf_image/PixelRepresentation:
    9b2ba5303a72: prose
  enhanced_xa_xrf_image/PatientOrientationCodeSequence:
    10cf9d2ccdbb: items
    ef1202601098: condition
    c02a45843279: permission
  enhanced_xa_xrf_image/PatientOrientationCodeSequence/PatientOrientationModifierCodeSequence:
    33c84eb15b8d: condition
    10cf9d2ccdbb: items
  enhanced_xa_xrf_image/PatientGantryRelationshipCodeSequence:
    a031c30a0bd3: items
    ef1202601098: condition
    c02a45843279: permission
  enhanced_xa_xrf_image/RecognizableVisualFeatures:
    1602c7c76c60: prose
  enhanced_xa_xrf_image/LossyImageCompression:
    9db4d6e634a3: prose
  enhanced_xa_xrf_image/LossyImageCompressionRatio:
    c769c4dc3f61: condition
  enhanced_xa_xrf_image/LossyImageCompressionMethod:
    c769c4dc3f61: condition
  enhanced_xa_xrf_image/ReferencedOtherPlaneSequence:
    10cf9d2ccdbb: items
    3a59456ec19d: condition
  enhanced_xa_xrf_image/ReferencedImageEvidenceSequence:
    e021622b2b20: prose
    9686765f2158: items
    c5de6dbc04fa: condition
  enhanced_xa_xrf_image/SourceImageEvidenceSequence:
    951115dc18bf: prose
    9686765f2158: items
    b4735605bc5c: condition
  enhanced_xa_xrf_image/ReferencedInstanceSequence:
    2bf5f510aad9: prose
    9c54db524e18: items
  enhanced_xa_xrf_image/ReferencedInstanceSequence/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
  enhanced_xa_xrf_image/QualityControlImage:
    da7acb161cb5: prose
  enhanced_xa_xrf_image/IconImageSequence:
    156912a2795b: items
  enhanced_xa_xrf_image/PresentationLUTShape:
    359faeb5f2ac: prose
    eff83a1740fe: prose
  xa_xrf_acquisition/XRayTubeCurrentInmA:
    eb82ec513051: condition
    c02a45843279: permission
  xa_xrf_acquisition/ExposureTimeInms:
    eb82ec513051: condition
    c02a45843279: permission
  xa_xrf_acquisition/ExposureInmAs:
    3bef581b98de: condition
    c02a45843279: permission
  xa_xrf_acquisition/CArmPositionerTabletopRelationship:
    9d4cb2a9fced: condition
  x_ray_image_intensifier/IntensifierActiveDimensions:
    af63543f9cc4: prose
  x_ray_detector/PositionOfIsocenterProjection:
    620530fc4d01: condition
  x_ray_frame_characteristics/XAXRFFrameCharacteristicsSequence:
    10cf9d2ccdbb: items
  x_ray_frame_characteristics/XAXRFFrameCharacteristicsSequence/DerivationCodeSequence:
    9c54db524e18: items
  x_ray_field_of_view/FieldOfViewSequence:
    10cf9d2ccdbb: items
  x_ray_field_of_view/FieldOfViewSequence/FieldOfViewDimensionsInFloat:
    12a5097ae418: prose
  x_ray_field_of_view/FieldOfViewSequence/FieldOfViewOrigin:
    d83af31afe0c: condition
    c02a45843279: permission
  x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence:
    9686765f2158: items
  x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/ExposureControlSensingRegionLeftVerticalEdge:
    48b9a7afd3a2: condition
    ee79d06091c5: prose
  x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/ExposureControlSensingRegionRightVerticalEdge:
    48b9a7afd3a2: condition
  x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/ExposureControlSensingRegionUpperHorizontalEdge:
    48b9a7afd3a2: condition
    94c72e933a79: prose
  x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/ExposureControlSensingRegionLowerHorizontalEdge:
    48b9a7afd3a2: condition
  x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/CenterOfCircularExposureControlSensingRegion:
    f9ae55063c35: condition
  x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/RadiusOfCircularExposureControlSensingRegion:
    f9ae55063c35: condition
  x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/VerticesOfThePolygonalExposureControlSensingRegion:
    4e39d950ff50: condition
    1449972dce74: prose
    7a88447d772d: prose
  x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence:
    10cf9d2ccdbb: items
  x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence/ImagerPixelSpacing:
    4af8072c5c67: prose
    "0b7e797439a5": prose
    62d44b80a697: condition
    c02a45843279: permission
  x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence/GeometricMaximumDistortion:
    2b3198c32060: condition
  x_ray_frame_detector_parameters/FrameDetectorParametersSequence:
    10cf9d2ccdbb: items
  x_ray_calibration_device_usage/CalibrationSequence:
    10cf9d2ccdbb: items
  x_ray_object_thickness/ObjectThicknessSequence:
    10cf9d2ccdbb: items
  x_ray_frame_acquisition/FrameAcquisitionSequence:
    10cf9d2ccdbb: items
  x_ray_projection_pixel_calibration/ProjectionPixelCalibrationSequence:
    10cf9d2ccdbb: items
  x_ray_projection_pixel_calibration/ProjectionPixelCalibrationSequence/ObjectPixelSpacingInCenterOfBeam:
    12077a7b31df: condition
  x_ray_projection_pixel_calibration/ProjectionPixelCalibrationSequence/TableHeight:
    3dbade9b0256: condition
    c02a45843279: permission
  x_ray_projection_pixel_calibration/ProjectionPixelCalibrationSequence/BeamAngle:
    b9ab9c3e38dd: prose
    8f615ff148d9: prose
    3dbade9b0256: condition
    c02a45843279: permission
  x_ray_positioner/PositionerPositionSequence:
    10cf9d2ccdbb: items
  x_ray_positioner/PositionerPositionSequence/PositionerPrimaryAngle:
    9d4cb2a9fced: condition
  x_ray_positioner/PositionerPositionSequence/PositionerSecondaryAngle:
    9d4cb2a9fced: condition
  x_ray_positioner/PositionerPositionSequence/ColumnAngulationPatient:
    d499db62c10f: condition
  x_ray_table_position/TablePositionSequence:
    10cf9d2ccdbb: items
  x_ray_collimator_macro/CollimatorShapeSequence:
    10cf9d2ccdbb: items
  x_ray_collimator_macro/CollimatorShapeSequence/CollimatorShape:
    00321ee52f1e: rule
  x_ray_collimator_macro/CollimatorShapeSequence/CollimatorLeftVerticalEdge:
    eae2f0e49ed5: condition
  x_ray_collimator_macro/CollimatorShapeSequence/CollimatorRightVerticalEdge:
    eae2f0e49ed5: condition
  x_ray_collimator_macro/CollimatorShapeSequence/CollimatorUpperHorizontalEdge:
    eae2f0e49ed5: condition
  x_ray_collimator_macro/CollimatorShapeSequence/CollimatorLowerHorizontalEdge:
    eae2f0e49ed5: condition
  x_ray_collimator_macro/CollimatorShapeSequence/CenterOfCircularCollimator:
    e1ee0f1b389b: condition
  x_ray_collimator_macro/CollimatorShapeSequence/RadiusOfCircularCollimator:
    e1ee0f1b389b: condition
  x_ray_collimator_macro/CollimatorShapeSequence/VerticesOfThePolygonalCollimator:
    a66c121e8dc0: condition
    7a5b3cf5816f: prose
    6bf70eb2dcaa: prose
  x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence:
    10cf9d2ccdbb: items
  x_ray_geometry/XRayGeometrySequence:
    10cf9d2ccdbb: items
  xa_xrf_multi_frame_presentation/FrameDisplaySequence:
    5b9be2dfd727: prose
    432905b60593: prose
    9c54db524e18: items
  xa_xrf_multi_frame_presentation/FrameDisplaySequence/StartTrim:
    a5b383ee1871: prose
  xa_xrf_multi_frame_presentation/FrameDisplaySequence/StopTrim:
    ae19d7c1ce43: prose
  xa_xrf_multi_frame_presentation/FrameDisplaySequence/RecommendedViewingMode:
    56958f20ace3: prose
  xa_xrf_multi_frame_presentation/FrameDisplaySequence/DisplayFilterPercentage:
    fa06cdc98b7e: prose
  xa_xrf_multi_frame_presentation/FrameDisplaySequence/MaskVisibilityPercentage:
    a5a8edb97b82: prose
    dc957662ece3: condition
  segmentation_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  segmentation_image/ImageType:
    c2b7621b8cab: check
    60926f6906e6: check
    72c800d355bc: prose
  segmentation_image/LossyImageCompression:
    9db4d6e634a3: prose
  segmentation_image/LossyImageCompressionRatio:
    e439fcebbb74: condition
  segmentation_image/LossyImageCompressionMethod:
    e439fcebbb74: condition
  segmentation_image/SegmentationFractionalType:
    a6651b77a307: condition
  segmentation_image/MaximumFractionalValue:
    416cd286f71f: prose
    98a83d61d28d: prose
    a6651b77a307: condition
  segmentation_image/SegmentSequence:
    9686765f2158: items
  segmentation_image/SegmentSequence/SegmentAlgorithmName:
    978953c2f4d4: condition
  segmentation_image/SegmentSequence/SegmentationAlgorithmIdentificationSequence:
    9c54db524e18: items
  segmentation/SegmentIdentificationSequence:
    10cf9d2ccdbb: items
  segmentation/SegmentIdentificationSequence/ReferencedSegmentNumber:
    e3e386f162ad: prose
    82af51fa676a: rule
  segment_description/SegmentNumber:
    d0486d23daa2: prose
  segment_description/multiple_site_general_anatomy_optional:
    1d1795d76f5e: prose
  segment_description/SegmentedPropertyCategoryCodeSequence:
    10cf9d2ccdbb: items
  segment_description/SegmentedPropertyTypeCodeSequence:
    10cf9d2ccdbb: items
  segment_description/SegmentedPropertyTypeCodeSequence/SegmentedPropertyTypeModifierCodeSequence:
    9c54db524e18: items
  segment_description/TrackingID:
    2937936377f3: prose
    4a0dc92cd834: condition
  segment_description/TrackingUID:
    ab84102fe531: condition
  segment_description/DefinitionSourceSequence:
    156912a2795b: items
  segment_description/DefinitionSourceSequence/ReferencedROINumber:
    298ff844051e: condition
  x_ray_3d_image/BitsAllocated:
    b2779391c1b6: prose
  x_ray_3d_image/BitsStored:
    a187afae3913: prose
  x_ray_3d_image/HighBit:
    ab3ad71fb9fa: prose
    f9cc883cea9e: check
  x_ray_3d_image/SamplesPerPixel:
    74140f437127: prose
  x_ray_3d_image/RecognizableVisualFeatures:
    1602c7c76c60: prose
  x_ray_3d_image/LossyImageCompression:
    9db4d6e634a3: prose
  x_ray_3d_image/LossyImageCompressionRatio:
    c769c4dc3f61: condition
  x_ray_3d_image/LossyImageCompressionMethod:
    c769c4dc3f61: condition
  x_ray_3d_image/ReferencedImageEvidenceSequence:
    e021622b2b20: prose
    9686765f2158: items
    c5de6dbc04fa: condition
  x_ray_3d_image/QualityControlImage:
    da7acb161cb5: prose
  x_ray_3d_image/IconImageSequence:
    156912a2795b: items
  x_ray_3d_image/SourceIrradiationEventSequence:
    9686765f2158: items
  x_ray_3d_angiographic_image_contributing_sources/ContributingSourcesSequence:
    9686765f2158: items
  x_ray_3d_angiographic_image_contributing_sources/ContributingSourcesSequence/AcquisitionDeviceProcessingDescription:
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_image_contributing_sources/ContributingSourcesSequence/AcquisitionDeviceProcessingCode:
    dc1cac54f947: condition
  x_ray_3d_angiographic_image_contributing_sources/ContributingSourcesSequence/PlaneIdentification:
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_image_contributing_sources/ContributingSourcesSequence/ImagerPixelSpacing:
    e57e2a12bfaf: condition
  x_ray_3d_craniofacial_image_contributing_sources/ContributingSourcesSequence:
    9686765f2158: items
  x_ray_3d_craniofacial_image_contributing_sources/ContributingSourcesSequence/AcquisitionDeviceProcessingDescription:
    e57e2a12bfaf: condition
  x_ray_3d_craniofacial_image_contributing_sources/ContributingSourcesSequence/AcquisitionDeviceProcessingCode:
    dc1cac54f947: condition
  x_ray_3d_craniofacial_image_contributing_sources/ContributingSourcesSequence/ImagerPixelSpacing:
    e57e2a12bfaf: condition
  breast_tomosynthesis_contributing_sources/ContributingSourcesSequence:
    9686765f2158: items
  x_ray_3d_general_shared_acquisition/SourceImageSequence:
    7c795302fc1e: condition
    9686765f2158: items
  x_ray_3d_general_shared_acquisition/FieldOfViewDimensionsInFloat:
    12a5097ae418: prose
    e57e2a12bfaf: condition
    c702187e6cf6: condition
  x_ray_3d_general_shared_acquisition/FieldOfViewOrigin:
    d83af31afe0c: condition
  x_ray_3d_general_shared_acquisition/FieldOfViewRotation:
    e57e2a12bfaf: condition
  x_ray_3d_general_shared_acquisition/FieldOfViewHorizontalFlip:
    e57e2a12bfaf: condition
  x_ray_3d_general_shared_acquisition/Grid:
    e57e2a12bfaf: condition
    c702187e6cf6: condition
  x_ray_3d_general_shared_acquisition/KVP:
    e57e2a12bfaf: condition
    c702187e6cf6: condition
  x_ray_3d_general_shared_acquisition/XRayTubeCurrentInmA:
    e57e2a12bfaf: condition
    c702187e6cf6: condition
  x_ray_3d_general_shared_acquisition/ExposureTimeInms:
    e57e2a12bfaf: condition
    c702187e6cf6: condition
  x_ray_3d_general_shared_acquisition/ExposureInmAs:
    e57e2a12bfaf: condition
    c702187e6cf6: condition
  x_ray_3d_general_shared_acquisition/ContrastBolusAgent:
    e57e2a12bfaf: condition
  x_ray_3d_general_shared_acquisition/ContrastBolusAgentSequence:
    9686765f2158: items
    e57e2a12bfaf: condition
    8e2c3da61dc1: condition
  x_ray_3d_general_shared_acquisition/StartAcquisitionDateTime:
    e57e2a12bfaf: condition
  x_ray_3d_general_shared_acquisition/EndAcquisitionDateTime:
    e57e2a12bfaf: condition
  x_ray_3d_general_per_projection_acquisition/KVP:
    e57e2a12bfaf: condition
    c702187e6cf6: condition
  x_ray_3d_general_per_projection_acquisition/XRayTubeCurrentInmA:
    e57e2a12bfaf: condition
    c702187e6cf6: condition
  x_ray_3d_general_per_projection_acquisition/FrameAcquisitionDuration:
    e57e2a12bfaf: condition
  x_ray_3d_general_per_projection_acquisition/CollimatorShape:
    00321ee52f1e: rule
    e57e2a12bfaf: condition
  x_ray_3d_general_positioner_movement/PrimaryPositionerScanArc:
    e57e2a12bfaf: condition
    c702187e6cf6: condition
  x_ray_3d_general_positioner_movement/PrimaryPositionerScanStartAngle:
    e57e2a12bfaf: condition
    c702187e6cf6: condition
  x_ray_3d_general_positioner_movement/PrimaryPositionerIncrement:
    e57e2a12bfaf: condition
  x_ray_3d_general_positioner_movement/SecondaryPositionerScanArc:
    e57e2a12bfaf: condition
  x_ray_3d_general_positioner_movement/SecondaryPositionerScanStartAngle:
    e57e2a12bfaf: condition
  x_ray_3d_general_positioner_movement/SecondaryPositionerIncrement:
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence:
    9686765f2158: items
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/FieldOfViewShape:
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/XRayReceptorType:
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/PhysicalDetectorSize:
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/PositionOfIsocenterProjection:
    104b551c8c66: condition
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/DistanceSourceToDetector:
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/DistanceSourceToIsocenter:
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/FocalSpots:
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/FilterType:
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/FilterMaterial:
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/FilterThicknessMinimum:
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/FilterThicknessMaximum:
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/FilterBeamPathLengthMinimum:
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/FilterBeamPathLengthMaximum:
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence:
    9686765f2158: items
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence/PositionerIsocenterPrimaryAngle:
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence/PositionerIsocenterSecondaryAngle:
    e57e2a12bfaf: condition
  x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence/PositionerIsocenterDetectorRotationAngle:
    e57e2a12bfaf: condition
  x_ray_3d_craniofacial_acquisition/XRay3DAcquisitionSequence:
    9686765f2158: items
  x_ray_3d_craniofacial_acquisition/XRay3DAcquisitionSequence/FieldOfViewShape:
    e57e2a12bfaf: condition
  x_ray_3d_craniofacial_acquisition/XRay3DAcquisitionSequence/XRayReceptorType:
    e57e2a12bfaf: condition
  x_ray_3d_craniofacial_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence:
    9686765f2158: items
    e57e2a12bfaf: condition
  breast_tomosynthesis_acquisition/XRay3DAcquisitionSequence:
    9686765f2158: items
  breast_tomosynthesis_acquisition/XRay3DAcquisitionSequence/EstimatedRadiographicMagnificationFactor:
    5eb81fc30293: prose
  breast_tomosynthesis_acquisition/XRay3DAcquisitionSequence/DetectorBinning:
    4a00bbc3dc4b: condition
  breast_tomosynthesis_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence:
    9686765f2158: items
  breast_tomosynthesis_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence/PositionerSecondaryAngle:
    70ff816402aa: condition
  x_ray_3d_reconstruction/XRay3DReconstructionSequence:
    9686765f2158: items
  x_ray_3d_reconstruction/XRay3DReconstructionSequence/AcquisitionIndex:
    95184ca616b4: prose
  x_ray_3d_frame_type/XRay3DFrameTypeSequence:
    10cf9d2ccdbb: items
  x_ray_3d_frame_type/XRay3DFrameTypeSequence/FrameType:
    648f84d74dc8: prose
  x_ray_3d_frame_type/XRay3DFrameTypeSequence/ReconstructionIndex:
    486ac171c484: prose
    c2634d434bab: condition
  breast_biopsy_target/BiopsyTargetSequence:
    196d2fb679fb: condition
  breast_biopsy_target/BiopsyTargetSequence/LocalizingCursorPosition:
    c16cdcc6685a: prose
  breast_view/ViewCodeSequence:
    10cf9d2ccdbb: items
  breast_view/ViewCodeSequence/ViewModifierCodeSequence:
    c0baaab9e4f9: items
  breast_view/BreastImplantPresent:
    c702187e6cf6: condition
    c02a45843279: permission
  breast_view/PartialView:
    77667e068be7: prose
    8e2d845d8104: prose
  breast_view/PartialViewCodeSequence:
    7dede1dd279f: items
    019860d48198: condition
  enhanced_pet_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  enhanced_pet_series/RelatedSeriesSequence:
    4fbea573104b: condition
    c02a45843279: permission
    9686765f2158: items
  enhanced_pet_series/RelatedSeriesSequence/PurposeOfReferenceCodeSequence:
    c0baaab9e4f9: items
  enhanced_pet_acquisition/AcquisitionStartCondition:
    3dbade9b0256: condition
    c02a45843279: permission
  enhanced_pet_acquisition/StartDensityThreshold:
    e06f06b4f792: condition
  enhanced_pet_acquisition/StartRelativeDensityDifferenceThreshold:
    dfc065e94b16: condition
  enhanced_pet_acquisition/StartCardiacTriggerCountThreshold:
    7d790dc9dbda: condition
  enhanced_pet_acquisition/StartRespiratoryTriggerCountThreshold:
    a124eee2625a: condition
  enhanced_pet_acquisition/AcquisitionTerminationCondition:
    3dbade9b0256: condition
    c02a45843279: permission
  enhanced_pet_acquisition/TerminationCountsThreshold:
    ab197d90c266: condition
  enhanced_pet_acquisition/TerminationDensityThreshold:
    5348187f154f: condition
  enhanced_pet_acquisition/TerminationRelativeDensityThreshold:
    1af2fef8c852: condition
  enhanced_pet_acquisition/TerminationTimeThreshold:
    e84e43f4df25: condition
  enhanced_pet_acquisition/TerminationCardiacTriggerCountThreshold:
    f1307460803a: condition
  enhanced_pet_acquisition/TerminationRespiratoryTriggerCountThreshold:
    ffe19ad4f44b: condition
  enhanced_pet_acquisition/TypeOfDetectorMotion:
    3dbade9b0256: condition
    c02a45843279: permission
  enhanced_pet_acquisition/DetectorGeometry:
    4a213244835b: condition
    bd1e5c9ae196: condition
  enhanced_pet_acquisition/TransverseDetectorSeparation:
    3dbade9b0256: condition
    c02a45843279: permission
  enhanced_pet_acquisition/AxialDetectorDimension:
    3dbade9b0256: condition
    c02a45843279: permission
  enhanced_pet_acquisition/CollimatorType:
    3dbade9b0256: condition
    c02a45843279: permission
  enhanced_pet_acquisition/CoincidenceWindowWidth:
    3dbade9b0256: condition
    c02a45843279: permission
  enhanced_pet_acquisition/EnergyWindowRangeSequence:
    9686765f2158: items
    3dbade9b0256: condition
    c02a45843279: permission
  enhanced_pet_acquisition/EnergyWindowRangeSequence/EnergyWindowLowerLimit:
    46f58c18f9d1: prose
  enhanced_pet_image/AcquisitionDateTime:
    ca3d8ed65fbb: condition
    c02a45843279: permission
  enhanced_pet_image/AcquisitionDuration:
    ca3d8ed65fbb: condition
    c02a45843279: permission
  enhanced_pet_image/SamplesPerPixel:
    530ddf9132e5: prose
    781d6b14b55b: check
  enhanced_pet_image/BitsAllocated:
    b2779391c1b6: prose
    054502cc63bc: check
  enhanced_pet_image/BitsStored:
    a187afae3913: prose
    054502cc63bc: check
  enhanced_pet_image/HighBit:
    ab3ad71fb9fa: prose
    f9cc883cea9e: check
  enhanced_pet_image/BurnedInAnnotation:
    beda73daf74d: prose
    e2328541813f: condition
    c02a45843279: permission
  enhanced_pet_image/RecognizableVisualFeatures:
    1602c7c76c60: prose
  enhanced_pet_image/LossyImageCompression:
    9db4d6e634a3: prose
    e2328541813f: condition
    c02a45843279: permission
  enhanced_pet_image/LossyImageCompressionRatio:
    c769c4dc3f61: condition
  enhanced_pet_image/LossyImageCompressionMethod:
    c769c4dc3f61: condition
  enhanced_pet_image/IconImageSequence:
    156912a2795b: items
  enhanced_pet_isotope/RadiopharmaceuticalInformationSequence:
    9686765f2158: items
  enhanced_pet_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalAgentNumber:
    9cbaf26cf6e3: prose
    cf02db7a057f: rule
  enhanced_pet_isotope/RadiopharmaceuticalInformationSequence/RadionuclideCodeSequence:
    10cf9d2ccdbb: items
  enhanced_pet_isotope/RadiopharmaceuticalInformationSequence/AdministrationRouteCodeSequence:
    10cf9d2ccdbb: items
  enhanced_pet_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalStopDateTime:
    568a76d4a939: prose
  enhanced_pet_isotope/RadiopharmaceuticalInformationSequence/RadionuclidePositronFraction:
    3df0d4e2fb62: prose
  enhanced_pet_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalCodeSequence:
    10cf9d2ccdbb: items
  pet_frame_type/PETFrameTypeSequence:
    10cf9d2ccdbb: items
  pet_frame_type/PETFrameTypeSequence/FrameType:
    867431949e9c: prose
  pet_frame_acquisition/PETFrameAcquisitionSequence:
    10cf9d2ccdbb: items
  pet_detector_motion_details/PETDetectorMotionDetailsSequence:
    10cf9d2ccdbb: items
  pet_position/PETPositionSequence:
    10cf9d2ccdbb: items
  pet_position/PETPositionSequence/TablePosition:
    5fe192290e8a: prose
    236f789c6c1f: condition
    c02a45843279: permission
  pet_position/PETPositionSequence/DataCollectionCenterPatient:
    4406aea3eb90: condition
    c02a45843279: permission
  pet_position/PETPositionSequence/ReconstructionTargetCenterPatient:
    4406aea3eb90: condition
    c02a45843279: permission
  pet_frame_correction_factors/PETFrameCorrectionFactorsSequence:
    10cf9d2ccdbb: items
  pet_frame_correction_factors/PETFrameCorrectionFactorsSequence/PrimaryPromptsCountsAccumulated:
    67a120d32d1c: condition
    c02a45843279: permission
  pet_frame_correction_factors/PETFrameCorrectionFactorsSequence/SliceSensitivityFactor:
    e996e69c439d: prose
    67a120d32d1c: condition
    c02a45843279: permission
  pet_frame_correction_factors/PETFrameCorrectionFactorsSequence/DecayFactor:
    90f782787e4b: condition
  pet_frame_correction_factors/PETFrameCorrectionFactorsSequence/ScatterFractionFactor:
    d427086785dd: prose
    67a120d32d1c: condition
    c02a45843279: permission
  pet_frame_correction_factors/PETFrameCorrectionFactorsSequence/DeadTimeFactor:
    68ffdc5193a3: prose
    67a120d32d1c: condition
    c02a45843279: permission
  pet_reconstruction/PETReconstructionSequence:
    10cf9d2ccdbb: items
  pet_reconstruction/PETReconstructionSequence/ReconstructionType:
    4406aea3eb90: condition
    c02a45843279: permission
  pet_reconstruction/PETReconstructionSequence/ReconstructionAlgorithm:
    236f789c6c1f: condition
    c02a45843279: permission
  pet_reconstruction/PETReconstructionSequence/NumberOfIterations:
    11f1228f9ee3: condition
    c02a45843279: permission
  pet_reconstruction/PETReconstructionSequence/NumberOfSubsets:
    11f1228f9ee3: condition
    c02a45843279: permission
  pet_reconstruction/PETReconstructionSequence/ReconstructionDiameter:
    8c7ebbb41785: condition
    df759033cf83: condition
  pet_reconstruction/PETReconstructionSequence/ReconstructionFieldOfView:
    add541862646: condition
    94422822dfd4: condition
  pet_table_dynamics/PETTableDynamicsSequence:
    10cf9d2ccdbb: items
  enhanced_pet_corrections/RandomsCorrectionMethod:
    aa5c084811e1: condition
  enhanced_pet_corrections/AttenuationCorrectionSource:
    9cb128c2c54f: condition
  enhanced_pet_corrections/AttenuationCorrectionTemporalRelationship:
    9cb128c2c54f: condition
  enhanced_pet_corrections/ScatterCorrectionMethod:
    a6dbf015c3a5: condition
  enhanced_pet_corrections/DecayCorrectionDateTime:
    90f782787e4b: condition
  surface_segmentation/SegmentSequence:
    9686765f2158: items
  surface_segmentation/SegmentSequence/SurfaceCount:
    cb34e6f64768: prose
    26774c3485db: check
  surface_segmentation/SegmentSequence/ReferencedSurfaceSequence:
    9686765f2158: items
    8b3728b1b660: check
  surface_segmentation/SegmentSequence/ReferencedSurfaceSequence/ReferencedSurfaceNumber:
    af9e6dce172d: prose
  surface_segmentation/SegmentSequence/ReferencedSurfaceSequence/SegmentSurfaceGenerationAlgorithmIdentificationSequence:
    9686765f2158: items
  surface_segmentation/SegmentSequence/ReferencedSurfaceSequence/SegmentSurfaceSourceInstanceSequence:
    c0baaab9e4f9: items
  enhanced_us_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  enhanced_us_series/PerformedProtocolCodeSequence:
    10cf9d2ccdbb: items
    7b6561d31a3c: condition
    c02a45843279: permission
  enhanced_us_series/PerformedProtocolCodeSequence/ProtocolContextSequence:
    9c54db524e18: items
  enhanced_us_series/PerformedProtocolCodeSequence/ProtocolContextSequence/ContentItemModifierSequence:
    9c54db524e18: items
  enhanced_us_series/PerformedProtocolType:
    6ea26a8f8aeb: condition
  ultrasound_frame_of_reference/ApexPosition:
    17a796e76c4b: condition
  ultrasound_frame_of_reference/VolumeToTransducerRelationship:
    0322bebdfcf8: condition
    c02a45843279: permission
  ultrasound_frame_of_reference/VolumeToTransducerMappingMatrix:
    8c047be86ed3: prose
    d86335133fc8: prose
  ultrasound_frame_of_reference/PatientFrameOfReferenceSource:
    a967687eb1e2: condition
  ultrasound_frame_of_reference/TableFrameOfReferenceUID:
    88bfac77073d: condition
  ultrasound_frame_of_reference/VolumeToTableMappingMatrix:
    abbe07d706ae: prose
    d86335133fc8: prose
    88bfac77073d: condition
  enhanced_us_image/SamplesPerPixel:
    ca6c54aca372: prose
  enhanced_us_image/BitsStored:
    bbb746fe1fd4: check
  enhanced_us_image/HighBit:
    0110e74be3a5: check
  enhanced_us_image/PositionMeasuringDeviceUsed:
    327eda6913ba: condition
    c02a45843279: permission
  enhanced_us_image/LossyImageCompression:
    9db4d6e634a3: prose
  enhanced_us_image/LossyImageCompressionRatio:
    c769c4dc3f61: condition
  enhanced_us_image/LossyImageCompressionMethod:
    c769c4dc3f61: condition
  enhanced_us_image/SourceImageSequence:
    9686765f2158: items
    24b502132a86: condition
  enhanced_us_image/SourceImageSequence/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
  enhanced_us_image/ReferencedImageSequence:
    9c54db524e18: items
  enhanced_us_image/ReferencedImageSequence/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
  enhanced_us_image/ReferencedRawDataSequence:
    9c54db524e18: items
  enhanced_us_image/ReferencedInstanceSequence:
    707ad987c58d: prose
    9686765f2158: items
    641e8da34e40: condition
    c02a45843279: permission
  enhanced_us_image/ReferencedInstanceSequence/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
  enhanced_us_image/NumberOfStages:
    d0a3e9321685: condition
  enhanced_us_image/StageNumber:
    30172c2e0449: prose
    d0a3e9321685: condition
  enhanced_us_image/StageCodeSequence:
    10cf9d2ccdbb: items
    d0a3e9321685: condition
  enhanced_us_image/EventTimerSequence:
    9c54db524e18: items
  enhanced_us_image/EventTimerSequence/EventCodeSequence:
    10cf9d2ccdbb: items
  enhanced_us_image/EventTimerSequence/EventTimerNames:
    bc697bf35dc6: check
  enhanced_us_image/RecognizableVisualFeatures:
    1602c7c76c60: prose
  enhanced_us_image/IconImageSequence:
    156912a2795b: items
  enhanced_us_image/TransducerIdentificationSequence:
    156912a2795b: items
  enhanced_us_image/TransducerScanPatternCodeSequence:
    10cf9d2ccdbb: items
  enhanced_us_image/TransducerGeometryCodeSequence:
    10cf9d2ccdbb: items
  enhanced_us_image/TransducerBeamSteeringCodeSequence:
    9686765f2158: items
  enhanced_us_image/TransducerApplicationCodeSequence:
    10cf9d2ccdbb: items
  ivus_image/IVUSPullbackRate:
    00ba17bd9809: condition
  ivus_image/IVUSGatedRate:
    43883699de2b: condition
  ivus_image/IVUSPullbackStartFrameNumber:
    b1dec5b4f1ce: condition
  ivus_image/IVUSPullbackStopFrameNumber:
    b1dec5b4f1ce: condition
  excluded_intervals/ExcludedIntervalsSequence:
    9686765f2158: items
    ad68b61ff68d: condition
  us_image_description/USImageDescriptionSequence:
    10cf9d2ccdbb: items
  us_image_description/USImageDescriptionSequence/FrameType:
    648f84d74dc8: prose
  lensometry_measurements_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  autorefraction_measurements_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  keratometry_measurements_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  subjective_refraction_measurements_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  visual_acuity_measurements_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  cylinder_sequence/CylinderSequence:
    c2f714d290bf: condition
    10cf9d2ccdbb: items
  prism_sequence/PrismSequence:
    289ae75facb0: prose
    3a30801bed02: condition
    10cf9d2ccdbb: items
  general_ophthalmic_refractive_measurements/MeasurementLaterality:
    944c50256373: prose
  general_ophthalmic_refractive_measurements/ReferencedRefractiveMeasurementsSequence:
    c0baaab9e4f9: items
    e057f8787c20: condition
    c02a45843279: permission
  lensometry_measurements/RightLensSequence:
    cad199911f6a: condition
    10cf9d2ccdbb: items
  lensometry_measurements/LeftLensSequence:
    dba977a467e8: condition
    10cf9d2ccdbb: items
  lensometry_measurements/UnspecifiedLateralityLensSequence:
    10cf9d2ccdbb: items
    3bb745bb7fd6: condition
    6f35a242c2f5: condition
  lensometry_measurements_macro/AddNearSequence:
    10cf9d2ccdbb: items
    2a743abbcedf: condition
  lensometry_measurements_macro/AddIntermediateSequence:
    10cf9d2ccdbb: items
    cbf462f39816: condition
  lensometry_measurements_macro/OpticalTransmittance:
    e501f6d9e468: prose
  autorefraction_measurements/AutorefractionRightEyeSequence:
    10cf9d2ccdbb: items
    7be89dc323ae: condition
  autorefraction_measurements/AutorefractionLeftEyeSequence:
    10cf9d2ccdbb: items
    5e7eb9e3f5ce: condition
  keratometry_measurements/KeratometryRightEyeSequence:
    0ab5d9f39625: prose
    10cf9d2ccdbb: items
    7be89dc323ae: condition
  keratometry_measurements/KeratometryLeftEyeSequence:
    a237b8002bb0: prose
    10cf9d2ccdbb: items
    5e7eb9e3f5ce: condition
  keratometric_measurements/SteepKeratometricAxisSequence:
    b38817507a89: prose
    10cf9d2ccdbb: items
  keratometric_measurements/FlatKeratometricAxisSequence:
    10cf9d2ccdbb: items
  subjective_refraction_measurements/SubjectiveRefractionRightEyeSequence:
    10cf9d2ccdbb: items
    7be89dc323ae: condition
  subjective_refraction_measurements/SubjectiveRefractionLeftEyeSequence:
    10cf9d2ccdbb: items
    5e7eb9e3f5ce: condition
  subjective_refraction_measurements_macro/AddNearSequence:
    10cf9d2ccdbb: items
    7fb569886366: condition
  subjective_refraction_measurements_macro/AddIntermediateSequence:
    10cf9d2ccdbb: items
    91b7d7a91285: condition
  subjective_refraction_measurements_macro/AddOtherSequence:
    10cf9d2ccdbb: items
    1f6a31938d45: condition
  visual_acuity_measurements/VisualAcuityTypeCodeSequence:
    10cf9d2ccdbb: items
  visual_acuity_measurements/OptotypeDetailedDefinition:
    19a366e4a508: condition
  visual_acuity_measurements/VisualAcuityRightEyeSequence:
    10cf9d2ccdbb: items
    7be89dc323ae: condition
  visual_acuity_measurements/VisualAcuityLeftEyeSequence:
    10cf9d2ccdbb: items
    5e7eb9e3f5ce: condition
  visual_acuity_measurements/VisualAcuityBothEyesOpenSequence:
    156912a2795b: items
  ophthalmic_axial_measurements_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  ophthalmic_axial_measurements/OphthalmicUltrasoundMethodCodeSequence:
    10cf9d2ccdbb: items
    ab8f28a4cedb: condition
  ophthalmic_axial_measurements/AnteriorChamberDepthDefinitionCodeSequence:
    156912a2795b: items
  ophthalmic_axial_measurements/OphthalmicAxialMeasurementsRightEyeSequence:
    10cf9d2ccdbb: items
    7be89dc323ae: condition
  ophthalmic_axial_measurements/OphthalmicAxialMeasurementsLeftEyeSequence:
    10cf9d2ccdbb: items
    5e7eb9e3f5ce: condition
  ophthalmic_axial_measurements_macro/LensStatusCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_axial_measurements_macro/VitreousStatusCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_axial_measurements_macro/DegreeOfDilation:
    d976a2e01ecd: condition
  ophthalmic_axial_measurements_macro/MydriaticAgentSequence:
    c0baaab9e4f9: items
    d976a2e01ecd: condition
  ophthalmic_axial_measurements_macro/MydriaticAgentSequence/MydriaticAgentCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_axial_measurements_macro/MydriaticAgentSequence/MydriaticAgentConcentrationUnitsSequence:
    10cf9d2ccdbb: items
    6203f96a2ab1: condition
  ophthalmic_axial_measurements_macro/OphthalmicAxialLengthMeasurementsSequence:
    9686765f2158: items
  ophthalmic_axial_measurements_macro/OphthalmicAxialLengthMeasurementsSequence/OphthalmicAxialLengthMeasurementsTotalLengthSequence:
    9686765f2158: items
    555587c6950f: condition
  ophthalmic_axial_measurements_macro/OphthalmicAxialLengthMeasurementsSequence/OphthalmicAxialLengthMeasurementsTotalLengthSequence/ReferencedOphthalmicAxialLengthMeasurementQCImageSequence:
    10cf9d2ccdbb: items
  ophthalmic_axial_measurements_macro/OphthalmicAxialLengthMeasurementsSequence/OphthalmicAxialLengthMeasurementsLengthSummationSequence:
    9686765f2158: items
    a42d15c55d95: condition
  ophthalmic_axial_measurements_macro/OphthalmicAxialLengthMeasurementsSequence/OphthalmicAxialLengthMeasurementsLengthSummationSequence/ReferencedOphthalmicAxialLengthMeasurementQCImageSequence:
    10cf9d2ccdbb: items
  ophthalmic_axial_measurements_macro/OphthalmicAxialLengthMeasurementsSequence/OphthalmicAxialLengthMeasurementsLengthSummationSequence/OphthalmicAxialLengthMeasurementsSegmentalLengthSequence:
    9686765f2158: items
  ophthalmic_axial_measurements_macro/OphthalmicAxialLengthMeasurementsSequence/OphthalmicAxialLengthMeasurementsSegmentalLengthSequence:
    9686765f2158: items
    a09a9781600c: condition
  ophthalmic_axial_length_segmental_measurements/OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_axial_measurements_related_information/UltrasoundOphthalmicAxialLengthMeasurementsSequence:
    10cf9d2ccdbb: items
    ab8f28a4cedb: condition
  ophthalmic_axial_measurements_related_information/UltrasoundOphthalmicAxialLengthMeasurementsSequence/OphthalmicAxialLengthDataSourceCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_axial_measurements_related_information/OpticalOphthalmicAxialLengthMeasurementsSequence:
    10cf9d2ccdbb: items
    cd4b254f7962: condition
  ophthalmic_axial_measurements_related_information/OpticalOphthalmicAxialLengthMeasurementsSequence/OphthalmicAxialLengthDataSourceCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_axial_measurements_selected/UltrasoundSelectedOphthalmicAxialLengthSequence:
    10cf9d2ccdbb: items
    ab8f28a4cedb: condition
  ophthalmic_axial_measurements_selected/UltrasoundSelectedOphthalmicAxialLengthSequence/OphthalmicAxialLengthSelectionMethodCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_axial_measurements_selected/UltrasoundSelectedOphthalmicAxialLengthSequence/ReferencedOphthalmicAxialLengthMeasurementQCImageSequence:
    10cf9d2ccdbb: items
  ophthalmic_axial_measurements_selected/UltrasoundSelectedOphthalmicAxialLengthSequence/OphthalmicAxialLengthQualityMetricSequence:
    10cf9d2ccdbb: items
  ophthalmic_axial_measurements_selected/UltrasoundSelectedOphthalmicAxialLengthSequence/SelectedSegmentalOphthalmicAxialLengthSequence:
    9686765f2158: items
    d31a80a60afd: condition
    c02a45843279: permission
  ophthalmic_axial_measurements_selected/UltrasoundSelectedOphthalmicAxialLengthSequence/SelectedSegmentalOphthalmicAxialLengthSequence/OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_axial_measurements_selected/OpticalSelectedOphthalmicAxialLengthSequence:
    9686765f2158: items
    cd4b254f7962: condition
  ophthalmic_axial_measurements_selected/OpticalSelectedOphthalmicAxialLengthSequence/SelectedTotalOphthalmicAxialLengthSequence:
    10cf9d2ccdbb: items
    5e42d6f76292: condition
    c02a45843279: permission
  ophthalmic_axial_measurements_selected/OpticalSelectedOphthalmicAxialLengthSequence/SelectedTotalOphthalmicAxialLengthSequence/ReferencedOphthalmicAxialLengthMeasurementQCImageSequence:
    10cf9d2ccdbb: items
  ophthalmic_axial_measurements_selected/OpticalSelectedOphthalmicAxialLengthSequence/SelectedTotalOphthalmicAxialLengthSequence/OphthalmicAxialLengthQualityMetricSequence:
    10cf9d2ccdbb: items
  ophthalmic_axial_measurements_selected/OpticalSelectedOphthalmicAxialLengthSequence/SelectedSegmentalOphthalmicAxialLengthSequence:
    9686765f2158: items
    353df126debd: condition
    c02a45843279: permission
  ophthalmic_axial_measurements_selected/OpticalSelectedOphthalmicAxialLengthSequence/SelectedSegmentalOphthalmicAxialLengthSequence/OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_axial_measurements_selected/OpticalSelectedOphthalmicAxialLengthSequence/SelectedSegmentalOphthalmicAxialLengthSequence/ReferencedOphthalmicAxialLengthMeasurementQCImageSequence:
    156912a2795b: items
  ophthalmic_axial_measurements_selected/OpticalSelectedOphthalmicAxialLengthSequence/SelectedSegmentalOphthalmicAxialLengthSequence/OphthalmicAxialLengthQualityMetricSequence:
    156912a2795b: items
  ophthalmic_axial_length_quality_metric/ConceptNameCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_axial_length_quality_metric/MeasurementUnitsCodeSequence:
    10cf9d2ccdbb: items
  intraocular_lens_calculations_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  intraocular_lens_calculations/IntraocularLensCalculationsRightEyeSequence:
    9686765f2158: items
    1e03cd34a260: condition
  intraocular_lens_calculations/IntraocularLensCalculationsLeftEyeSequence:
    9686765f2158: items
    ecc0a7adc0fc: condition
  intraocular_lens_calculations_macro/RefractiveSurgeryTypeCodeSequence:
    c0baaab9e4f9: items
    4bf55211a579: condition
  intraocular_lens_calculations_macro/RefractiveErrorBeforeRefractiveSurgeryCodeSequence:
    a031c30a0bd3: items
    4bf55211a579: condition
  intraocular_lens_calculations_macro/CornealSizeSequence:
    156912a2795b: items
  intraocular_lens_calculations_macro/CornealSizeSequence/SourceOfCornealSizeDataCodeSequence:
    10cf9d2ccdbb: items
  intraocular_lens_calculations_macro/CornealSizeSequence/ReferencedSOPSequence:
    10cf9d2ccdbb: items
    6a6bc4d6b015: condition
  intraocular_lens_calculations_macro/LensThicknessSequence:
    156912a2795b: items
  intraocular_lens_calculations_macro/LensThicknessSequence/SourceOfLensThicknessDataCodeSequence:
    10cf9d2ccdbb: items
  intraocular_lens_calculations_macro/LensThicknessSequence/ReferencedSOPSequence:
    10cf9d2ccdbb: items
    669945ea0f1c: condition
  intraocular_lens_calculations_macro/AnteriorChamberDepthSequence:
    156912a2795b: items
  intraocular_lens_calculations_macro/AnteriorChamberDepthSequence/SourceOfAnteriorChamberDepthDataCodeSequence:
    10cf9d2ccdbb: items
  intraocular_lens_calculations_macro/AnteriorChamberDepthSequence/ReferencedSOPSequence:
    10cf9d2ccdbb: items
    1be9c0d35fd9: condition
  intraocular_lens_calculations_macro/RefractiveStateSequence:
    a031c30a0bd3: items
  intraocular_lens_calculations_macro/RefractiveStateSequence/SourceOfRefractiveMeasurementsSequence:
    10cf9d2ccdbb: items
  intraocular_lens_calculations_macro/RefractiveStateSequence/SourceOfRefractiveMeasurementsSequence/SourceOfRefractiveMeasurementsCodeSequence:
    10cf9d2ccdbb: items
  intraocular_lens_calculations_macro/RefractiveStateSequence/SourceOfRefractiveMeasurementsSequence/ReferencedSOPSequence:
    9686765f2158: items
    314ab102b053: condition
  intraocular_lens_calculations_macro/CorneaMeasurementsSequence:
    9c54db524e18: items
  intraocular_lens_calculations_macro/CorneaMeasurementsSequence/SourceOfCorneaMeasurementDataCodeSequence:
    10cf9d2ccdbb: items
  intraocular_lens_calculations_macro/CorneaMeasurementsSequence/ReferencedSOPSequence:
    10cf9d2ccdbb: items
    e78baef0a5a7: condition
  intraocular_lens_calculations_macro/IOLFormulaCodeSequence:
    10cf9d2ccdbb: items
  intraocular_lens_calculations_macro/SurgicallyInducedAstigmatismSequence:
    156912a2795b: items
  keratometry/SteepKeratometricAxisSequence:
    9adcbb7d4c73: prose
    10cf9d2ccdbb: items
  keratometry/FlatKeratometricAxisSequence:
    10cf9d2ccdbb: items
  keratometry/KeratometryMeasurementTypeCodeSequence:
    a031c30a0bd3: items
  iol_ophthalmic_axial_length/OphthalmicAxialLengthSequence:
    10cf9d2ccdbb: items
  iol_ophthalmic_axial_length/OphthalmicAxialLengthSequence/OphthalmicAxialLengthSelectionMethodCodeSequence:
    10cf9d2ccdbb: items
  iol_ophthalmic_axial_length/OphthalmicAxialLengthSequence/SourceOfOphthalmicAxialLengthCodeSequence:
    10cf9d2ccdbb: items
  iol_ophthalmic_axial_length/OphthalmicAxialLengthSequence/ReferencedSOPSequence:
    9686765f2158: items
    836a629fb5ee: condition
  iol_ophthalmic_axial_length/OphthalmicAxialLengthSequence/OphthalmicUltrasoundMethodCodeSequence:
    ab8f28a4cedb: condition
    10cf9d2ccdbb: items
  calculated_iol/LensConstantSequence:
    9686765f2158: items
  calculated_iol/LensConstantSequence/ConceptNameCodeSequence:
    10cf9d2ccdbb: items
  calculated_iol/IOLPowerSequence:
    9686765f2158: items
  calculated_iol/IOLPowerSequence/ToricIOLPowerSequence:
    10cf9d2ccdbb: items
    ffdbc093c6e7: condition
  calculated_iol/IOLPowerSequence/PredictedToricErrorSequence:
    10cf9d2ccdbb: items
    ffdbc093c6e7: condition
  calculated_iol/IOLPowerSequence/PreSelectedForImplantation:
    0f709c6f903c: prose
  calculated_iol/ToricIOLPowerForExactEmmetropiaSequence:
    a031c30a0bd3: items
    ffdbc093c6e7: condition
  calculated_iol/ToricIOLPowerForExactTargetRefractionSequence:
    a031c30a0bd3: items
    ffdbc093c6e7: condition
  calculated_iol/CalculationCommentSequence:
    9c54db524e18: items
  ophthalmic_axial_measurements_quality_image_sop_instance_reference/ReferencedFrameNumber:
    6e226b3e1644: prose
    b692341c958a: check
  cornea_measurement/SteepCornealAxisSequence:
    9adcbb7d4c73: prose
    10cf9d2ccdbb: items
  cornea_measurement/FlatCornealAxisSequence:
    10cf9d2ccdbb: items
  cornea_measurement/CorneaMeasurementMethodCodeSequence:
    10cf9d2ccdbb: items
  cornea_measurement/RefractiveIndexOfCornea:
    63959ed2990a: condition
  cornea_measurement/RefractiveIndexOfAqueousHumor:
    63959ed2990a: condition
  visual_field_static_perimetry_measurements_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  visual_field_static_perimetry_measurements_series/RequestAttributesSequence:
    9c54db524e18: items
  visual_field_static_perimetry_measurements_series/performed_procedure_step_summary:
    60ef432689d3: prose
    725a60b37196: prose
  visual_field_static_perimetry_test_parameters/ScreeningTestModeCodeSequence:
    10cf9d2ccdbb: items
    550085589fdd: condition
    c02a45843279: permission
  visual_field_static_perimetry_test_parameters/StimulusColorCodeSequence:
    10cf9d2ccdbb: items
  visual_field_static_perimetry_test_parameters/BackgroundIlluminationColorCodeSequence:
    10cf9d2ccdbb: items
  visual_field_static_perimetry_test_reliability/FixationSequence:
    10cf9d2ccdbb: items
  visual_field_static_perimetry_test_reliability/FixationSequence/FixationMonitoringCodeSequence:
    9686765f2158: items
  visual_field_static_perimetry_test_reliability/FixationSequence/FixationCheckedQuantity:
    29ee394a7583: condition
    c02a45843279: permission
  visual_field_static_perimetry_test_reliability/FixationSequence/PatientNotProperlyFixatedQuantity:
    cfc30742c473: prose
    29ee394a7583: condition
    c02a45843279: permission
  visual_field_static_perimetry_test_reliability/FixationSequence/ExcessiveFixationLosses:
    8d5a443f139a: condition
  visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence:
    10cf9d2ccdbb: items
  visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/NegativeCatchTrialsQuantity:
    fba230860ad9: condition
  visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/FalseNegativesQuantity:
    f5573adf7cdc: prose
    fba230860ad9: condition
  visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/FalseNegativesEstimate:
    bb4c87079193: prose
    8f634595f6f9: condition
  visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/ExcessiveFalseNegatives:
    fa50f6b3c421: condition
  visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/PositiveCatchTrialsQuantity:
    fba230860ad9: condition
  visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/FalsePositivesQuantity:
    c9ca5cc6f471: prose
    fba230860ad9: condition
  visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/FalsePositivesEstimate:
    4fb4457630d9: prose
    dc675e12cbb5: condition
  visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/ExcessiveFalsePositives:
    43318c421591: condition
  visual_field_static_perimetry_test_reliability/VisualFieldTestReliabilityGlobalIndexSequence:
    9c54db524e18: items
  ophthalmic_visual_field_global_index/DataObservationSequence:
    10cf9d2ccdbb: items
  ophthalmic_visual_field_global_index/DataObservationSequence/content_item:
    9dfdc4f72756: prose
  ophthalmic_visual_field_global_index/IndexProbabilitySequence:
    10cf9d2ccdbb: items
    562ae84fc6f5: condition
  ophthalmic_visual_field_global_index/IndexProbabilitySequence/IndexProbability:
    606b8e656870: prose
  visual_field_static_perimetry_test_measurements/NumberOfVisualStimuli:
    7739be772fd8: condition
  visual_field_static_perimetry_test_measurements/FovealSensitivity:
    1bbdf9fb775a: condition
  visual_field_static_perimetry_test_measurements/FovealPointProbabilityValue:
    26448e79a398: prose
    4d200e25d788: condition
  visual_field_static_perimetry_test_measurements/ScreeningBaselineMeasuredSequence:
    9686765f2158: items
    2890893974f7: condition
  visual_field_static_perimetry_test_measurements/BlindSpotXCoordinate:
    70f49c598625: condition
  visual_field_static_perimetry_test_measurements/BlindSpotYCoordinate:
    70f49c598625: condition
  visual_field_static_perimetry_test_measurements/TestPointNormalsSequence:
    10cf9d2ccdbb: items
    "811394563275": condition
  visual_field_static_perimetry_test_measurements/AgeCorrectedSensitivityDeviationAlgorithmSequence:
    10cf9d2ccdbb: items
    "811394563275": condition
  visual_field_static_perimetry_test_measurements/GeneralizedDefectSensitivityDeviationAlgorithmSequence:
    10cf9d2ccdbb: items
    "811394563275": condition
  visual_field_static_perimetry_test_measurements/VisualFieldTestPointSequence:
    9686765f2158: items
  visual_field_static_perimetry_test_measurements/VisualFieldTestPointSequence/SensitivityValue:
    d6c659373d6d: condition
    c02a45843279: permission
  visual_field_static_perimetry_test_measurements/VisualFieldTestPointSequence/VisualFieldTestPointNormalsSequence:
    c0baaab9e4f9: items
    "811394563275": condition
  visual_field_static_perimetry_test_measurements/VisualFieldTestPointSequence/VisualFieldTestPointNormalsSequence/AgeCorrectedSensitivityDeviationProbabilityValue:
    f61c5a067779: prose
  visual_field_static_perimetry_test_measurements/VisualFieldTestPointSequence/VisualFieldTestPointNormalsSequence/GeneralizedDefectCorrectedSensitivityDeviationValue:
    9c1c16677839: condition
  visual_field_static_perimetry_test_measurements/VisualFieldTestPointSequence/VisualFieldTestPointNormalsSequence/GeneralizedDefectCorrectedSensitivityDeviationProbabilityValue:
    86454bdefed0: prose
    9c1c16677839: condition
  visual_field_static_perimetry_test_results/VisualFieldMeanSensitivity:
    f54280cea577: condition
    c02a45843279: permission
  visual_field_static_perimetry_test_results/ResultsNormalsSequence:
    10cf9d2ccdbb: items
    2ae60dcca06b: condition
  visual_field_static_perimetry_test_results/ResultsNormalsSequence/GlobalDeviationProbabilitySequence:
    10cf9d2ccdbb: items
    3c6a683260d9: condition
  visual_field_static_perimetry_test_results/ResultsNormalsSequence/GlobalDeviationProbabilitySequence/GlobalDeviationProbability:
    65f7e8e7688d: prose
  visual_field_static_perimetry_test_results/ResultsNormalsSequence/LocalizedDeviationProbabilitySequence:
    10cf9d2ccdbb: items
    6d3b260c130b: condition
  visual_field_static_perimetry_test_results/ResultsNormalsSequence/LocalizedDeviationProbabilitySequence/LocalizedDeviationProbability:
    4e36d7f2e79d: prose
  visual_field_static_perimetry_test_results/ShortTermFluctuation:
    3ca5f94c0577: condition
  visual_field_static_perimetry_test_results/ShortTermFluctuationProbability:
    3b71ee17bb8a: prose
    485016fa48bb: condition
  visual_field_static_perimetry_test_results/CorrectedLocalizedDeviationFromNormal:
    9dbd62c7632a: condition
  visual_field_static_perimetry_test_results/CorrectedLocalizedDeviationFromNormalProbability:
    89cea71181f5: prose
    6f0fea7e12fa: condition
  visual_field_static_perimetry_test_results/VisualFieldGlobalResultsIndexSequence:
    9c54db524e18: items
  ophthalmic_patient_clinical_information_and_test_lens_parameters/OphthalmicPatientClinicalInformationLeftEyeSequence:
    10cf9d2ccdbb: items
    4d7b8450bbd4: condition
  ophthalmic_patient_clinical_information_and_test_lens_parameters/OphthalmicPatientClinicalInformationRightEyeSequence:
    10cf9d2ccdbb: items
    f59db684b320: condition
  ophthalmic_patient_clinical_information_and_test_lens_parameters_macro/RefractiveParametersUsedOnPatientSequence:
    a031c30a0bd3: items
  ophthalmic_patient_clinical_information_and_test_lens_parameters_macro/VisualAcuityMeasurementSequence:
    156912a2795b: items
  intravascular_oct_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  intravascular_oct_image/SamplesPerPixel:
    530ddf9132e5: prose
  intravascular_oct_image/AcquisitionDuration:
    3dbade9b0256: condition
    c02a45843279: permission
  intravascular_oct_image/HighBit:
    0110e74be3a5: check
  intravascular_oct_image/PresentationLUTShape:
    4741c28fa83d: condition
  intravascular_oct_image/LossyImageCompression:
    9db4d6e634a3: prose
  intravascular_oct_image/LossyImageCompressionRatio:
    c769c4dc3f61: condition
  intravascular_oct_image/LossyImageCompressionMethod:
    c769c4dc3f61: condition
  intravascular_oct_image/ReferencedInstanceSequence:
    707ad987c58d: prose
    9c54db524e18: items
  intravascular_oct_image/ReferencedInstanceSequence/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
  intravascular_oct_image/InterpolationType:
    4741c28fa83d: condition
  intravascular_oct_image/ReferencedColorPaletteInstanceUID:
    ec653cfe186c: condition
  intravascular_oct_acquisition_parameters/EffectiveRefractiveIndex:
    55dd424d78fb: condition
    c02a45843279: permission
  intravascular_oct_acquisition_parameters/ALinesPerFrame:
    006bc0babfd3: prose
  intravascular_oct_processing_parameters/FirstALineLocation:
    dbc6816968d5: prose
  intravascular_image_acquisition_parameters/IVUSPullbackRate:
    f2cf20ff60e6: condition
  intravascular_image_acquisition_parameters/IVUSPullbackStartFrameNumber:
    e78a43ead68b: prose
    f2cf20ff60e6: condition
  intravascular_image_acquisition_parameters/IVUSPullbackStopFrameNumber:
    ad9bdf28afca: prose
    f2cf20ff60e6: condition
  intravascular_image_acquisition_parameters/CatheterDirectionOfRotation:
    d228fd2b1b9e: condition
  intravascular_image_acquisition_parameters/CatheterRotationalRate:
    d228fd2b1b9e: condition
  intravascular_image_acquisition_parameters/ModeOfPercutaneousAccessSequence:
    a031c30a0bd3: items
  intravascular_oct_frame_type/IntravascularOCTFrameTypeSequence:
    10cf9d2ccdbb: items
  intravascular_oct_frame_type/IntravascularOCTFrameTypeSequence/FrameType:
    648f84d74dc8: prose
  intravascular_frame_content/IntravascularFrameContentSequence:
    10cf9d2ccdbb: items
  intravascular_frame_content/IntravascularFrameContentSequence/IntravascularLongitudinalDistance:
    001a9bc4131f: condition
  intravascular_frame_content/IntravascularFrameContentSequence/SeamLineLocation:
    4741c28fa83d: condition
  intravascular_oct_frame_content/IntravascularOCTFrameContentSequence:
    10cf9d2ccdbb: items
  intravascular_oct_frame_content/IntravascularOCTFrameContentSequence/SeamLineIndex:
    2d29758af936: prose
  intravascular_oct_frame_content/IntravascularOCTFrameContentSequence/NumberOfPaddedALines:
    fd2e190a24ad: prose
    c8ec3af0deb7: condition
  ophthalmic_thickness_map_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  ophthalmic_thickness_map/AcquisitionMethodCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_thickness_map/AcquisitionMethodAlgorithmSequence:
    d395c3ccf900: condition
    c02a45843279: permission
    10cf9d2ccdbb: items
  ophthalmic_thickness_map/SamplesPerPixel:
    530ddf9132e5: prose
  ophthalmic_thickness_map/BitsAllocated:
    b2779391c1b6: prose
  ophthalmic_thickness_map/BitsStored:
    bbb746fe1fd4: check
  ophthalmic_thickness_map/HighBit:
    ab3ad71fb9fa: prose
    0110e74be3a5: check
  ophthalmic_thickness_map/ReferencedColorPaletteInstanceUID:
    ec653cfe186c: condition
  ophthalmic_thickness_map/LossyImageCompression:
    9db4d6e634a3: prose
  ophthalmic_thickness_map/LossyImageCompressionRatio:
    c769c4dc3f61: condition
  ophthalmic_thickness_map/LossyImageCompressionMethod:
    c769c4dc3f61: condition
  ophthalmic_thickness_map/ImageLaterality:
    ce8585507c27: prose
  ophthalmic_thickness_map/OphthalmicThicknessMapTypeCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_thickness_map/real_world_value_mapping_macro:
    22f1c929a005: condition
  ophthalmic_thickness_map/PixelValueMappingToCodedConceptSequence:
    5a9f0283c6bf: condition
    c02a45843279: permission
    14b585124ac2: items
  ophthalmic_thickness_map/PixelValueMappingToCodedConceptSequence/PixelValueMappingCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_thickness_map/OphthalmicThicknessMappingNormalsSequence:
    d295225a2a39: condition
    c02a45843279: permission
    10cf9d2ccdbb: items
  ophthalmic_thickness_map/RelevantOPTAttributesSequence:
    08c92da69949: condition
    10cf9d2ccdbb: items
  ophthalmic_thickness_map/SourceImageSequence:
    08c92da69949: condition
    c02a45843279: permission
    10cf9d2ccdbb: items
  ophthalmic_thickness_map/SourceImageSequence/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_thickness_map/ReferencedInstanceSequence:
    500d85b7fc10: condition
    c02a45843279: permission
    f0393285f016: items
  ophthalmic_thickness_map/ReferencedInstanceSequence/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
  ophthalmic_thickness_map/RegistrationToLocalizerSequence:
    d0464eb29a58: prose
  ophthalmic_thickness_map/general_anatomy_mandatory:
    b57d95b52940: prose
    c46e4b9a4074: prose
    10cf9d2ccdbb: prose
  ophthalmic_thickness_map/RelativeImagePositionCodeSequence:
    156912a2795b: items
  ophthalmic_thickness_map/AnatomicStructureReferencePoint:
    ad12abd94023: prose
    c8b98e73a9eb: condition
    c02a45843279: permission
  ophthalmic_thickness_map/RetinalThicknessDefinitionCodeSequence:
    30e4c8a24b47: condition
    10cf9d2ccdbb: items
  ophthalmic_thickness_map_quality_rating/OphthalmicThicknessMapQualityRatingSequence:
    10cf9d2ccdbb: items
  ophthalmic_thickness_map_quality_rating/OphthalmicThicknessMapQualityRatingSequence/numeric_value:
    475d6d19b88c: prose
  ophthalmic_thickness_map_quality_rating/OphthalmicThicknessMapQualityRatingSequence/OphthalmicThicknessMapQualityThresholdSequence:
    10cf9d2ccdbb: items
  optical_surface_scanner_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  optical_surface_scanner_series/ReferencedSurfaceDataSequence:
    c0baaab9e4f9: items
  scan_procedure/SurfaceScanAcquisitionTypeCodeSequence:
    10cf9d2ccdbb: items
  scan_procedure/SurfaceScanModeCodeSequence:
    c0baaab9e4f9: items
  scan_procedure/RegistrationMethodCodeSequence:
    67d1c9b19620: condition
    10cf9d2ccdbb: items
  scan_procedure/InstanceNumber:
    7dac318ebfa1: prose
  corneal_topography_map_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    527fd2ac6bb1: condition
  corneal_topography_map_image/SamplesPerPixel:
    530ddf9132e5: prose
  corneal_topography_map_image/BitsAllocated:
    b2779391c1b6: prose
  corneal_topography_map_image/BitsStored:
    bbb746fe1fd4: check
  corneal_topography_map_image/HighBit:
    ab3ad71fb9fa: prose
    0110e74be3a5: check
  corneal_topography_map_image/LossyImageCompressionRatio:
    c769c4dc3f61: condition
  corneal_topography_map_image/LossyImageCompressionMethod:
    c769c4dc3f61: condition
  corneal_topography_map_image/ImageLaterality:
    ce8585507c27: prose
  corneal_topography_map_image/general_anatomy_mandatory:
    "736907413548": prose
    994d0807147a: prose
    10cf9d2ccdbb: prose
  corneal_topography_map_analysis/CornealVertexLocation:
    ad12abd94023: prose
    b5f514068bc0: prose
  corneal_topography_map_analysis/PupilCentroidXCoordinate:
    b88f4e58d865: condition
  corneal_topography_map_analysis/PupilCentroidYCoordinate:
    b88f4e58d865: condition
  corneal_topography_map_analysis/EquivalentPupilRadius:
    b88f4e58d865: condition
  corneal_topography_map_analysis/VerticesOfTheOutlineOfPupil:
    8f3a9b73a342: prose
    b88f4e58d865: condition
  corneal_topography_map_analysis/MinimumKeratometricSequence:
    59b47a68ed8e: items
  corneal_topography_map_analysis/SimulatedKeratometricCylinderSequence:
    59b47a68ed8e: items
  corneal_topography_map_analysis/MaximumCornealCurvatureSequence:
    156912a2795b: items
  corneal_topography_map_analysis/MaximumCornealCurvatureSequence/MaximumCornealCurvatureLocation:
    ad12abd94023: prose
  corneal_topography_map_analysis/CornealTopographyMapQualityEvaluation:
    6dd850739b10: condition
  corneal_topography_map_analysis/CornealTopographyMapTypeCodeSequence:
    10cf9d2ccdbb: items
  corneal_topography_map_analysis/CornealTopographyMappingNormalsSequence:
    7b842ffa52cf: condition
    10cf9d2ccdbb: items
  corneal_topography_map_analysis/SourceImageSequence:
    10cf9d2ccdbb: items
  corneal_topography_map_analysis/SourceImageSequence/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
  corneal_topography_map_analysis/SourceImageSequence/PurposeOfReferenceCodeSequence/code_sequence:
    80fb66bb80e4: prose
  corneal_topography_map_analysis/SourceImageCornealProcessedDataSequence:
    14b585124ac2: items
  enhanced_mammography_image/XRayTubeCurrentInmA:
    eb82ec513051: condition
    c02a45843279: permission
  enhanced_mammography_image/ExposureTimeInms:
    eb82ec513051: condition
    c02a45843279: permission
  enhanced_mammography_image/ExposureInmAs:
    98cdb4366b48: condition
    c02a45843279: permission
  enhanced_mammography_image/PatientOrientation:
    cc03335e9c7e: condition
    c02a45843279: permission
  enhanced_mammography_image/SamplesPerPixel:
    530ddf9132e5: prose
  enhanced_mammography_image/BitsAllocated:
    b2779391c1b6: prose
  enhanced_mammography_image/BitsStored:
    a187afae3913: prose
  enhanced_mammography_image/HighBit:
    ab3ad71fb9fa: prose
    2ba6d2063c18: check
  enhanced_mammography_image/PixelRepresentation:
    d03fb86dfd10: prose
  enhanced_mammography_image/LossyImageCompression:
    9db4d6e634a3: prose
  enhanced_mammography_image/LossyImageCompressionRatio:
    c769c4dc3f61: condition
  enhanced_mammography_image/LossyImageCompressionMethod:
    c769c4dc3f61: condition
  enhanced_mammography_image/IconImageSequence:
    156912a2795b: items
  enhanced_mammography_image/PresentationLUTShape:
    a2b055a145ab: prose
    7917af4e6103: prose
  breast_x_ray_positioner/PositionerPositionSequence:
    10cf9d2ccdbb: items
  breast_x_ray_positioner/PositionerPositionSequence/PositionerPrimaryAngle:
    6b3dd8e82fa4: condition
    c02a45843279: permission
  breast_x_ray_positioner/PositionerPositionSequence/PositionerPrimaryAngleDirection:
    a33242927963: condition
  breast_x_ray_positioner/PositionerPositionSequence/PositionerSecondaryAngle:
    5f800197d612: condition
    c02a45843279: permission
  breast_x_ray_detector/DetectorPositionSequence:
    10cf9d2ccdbb: items
  breast_x_ray_detector/DetectorPositionSequence/DetectorPrimaryAngle:
    61bdbed127a8: condition
    c02a45843279: permission
  breast_x_ray_detector/DetectorPositionSequence/DetectorSecondaryAngle:
    a300e5dc8602: condition
    c02a45843279: permission
  breast_x_ray_geometry/XRayGeometrySequence:
    10cf9d2ccdbb: items
  breast_x_ray_geometry/XRayGeometrySequence/DistanceSourceToDetector:
    9675346e7b36: condition
    c02a45843279: permission
  breast_x_ray_geometry/XRayGeometrySequence/DistanceSourceToPatient:
    9675346e7b36: condition
    c02a45843279: permission
  breast_x_ray_geometry/XRayGeometrySequence/DistanceSourceToIsocenter:
    9675346e7b36: condition
    c02a45843279: permission
  breast_x_ray_geometry/XRayGeometrySequence/EstimatedRadiographicMagnificationFactor:
    5be95068062f: prose
  breast_x_ray_acquisition_dose/XRayAcquisitionDoseSequence:
    10cf9d2ccdbb: items
  breast_x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence:
    10cf9d2ccdbb: items
  breast_x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/BreastSupportXPositionToIsocenter:
    9675346e7b36: condition
    c02a45843279: permission
  breast_x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/BreastSupportYPositionToIsocenter:
    9675346e7b36: condition
    c02a45843279: permission
  breast_x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/BreastSupportZPositionToIsocenter:
    9675346e7b36: condition
    c02a45843279: permission
  breast_x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/DetectorXPositionToIsocenter:
    9675346e7b36: condition
    c02a45843279: permission
  breast_x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/DetectorYPositionToIsocenter:
    9675346e7b36: condition
    c02a45843279: permission
  breast_x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/DetectorZPositionToIsocenter:
    9675346e7b36: condition
    c02a45843279: permission
  breast_x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/DetectorActiveAreaTLHCPosition:
    9675346e7b36: condition
    c02a45843279: permission
  breast_x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/DetectorActiveAreaOrientation:
    40787daf43b1: prose
    9675346e7b36: condition
    c02a45843279: permission
  x_ray_grid_macro/XRayGridSequence:
    10cf9d2ccdbb: items
  x_ray_filter/XRayFilterSequence:
    10cf9d2ccdbb: items
  parametric_map_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  parametric_map_image/ImageType:
    bc55204dc7e9: prose
    dc0a7c0a639c: prose
  parametric_map_image/SamplesPerPixel:
    530ddf9132e5: prose
  parametric_map_image/BitsStored:
    b30d72dfcb61: condition
  parametric_map_image/HighBit:
    b30d72dfcb61: condition
  parametric_map_image/LossyImageCompression:
    9db4d6e634a3: prose
  parametric_map_image/LossyImageCompressionRatio:
    4d55711d22e2: condition
  parametric_map_image/LossyImageCompressionMethod:
    4d55711d22e2: condition
  parametric_map_image/PaletteColorLookupTableUID:
    42e31529ecc4: condition
  parametric_map_image/ICCProfile:
    828ca7375cd4: condition
  parametric_map_image/ColorSpace:
    c5d6739f24ed: prose
  parametric_map_frame_type/ParametricMapFrameTypeSequence:
    10cf9d2ccdbb: items
  parametric_map_frame_type/ParametricMapFrameTypeSequence/FrameType:
    648f84d74dc8: prose
  tractography_results_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  tractography_results/TrackSetSequence:
    9686765f2158: items
  tractography_results/TrackSetSequence/TrackSetNumber:
    dcab520d9c4e: check
  tractography_results/TrackSetSequence/TrackSetAnatomicalTypeCodeSequence:
    10cf9d2ccdbb: items
  tractography_results/TrackSetSequence/TrackSetAnatomicalTypeCodeSequence/ModifierCodeSequence:
    9686765f2158: items
  tractography_results/TrackSetSequence/TrackSequence:
    9686765f2158: items
  tractography_results/TrackSetSequence/TrackSequence/PointCoordinatesData:
    d6912be38642: prose
  tractography_results/TrackSetSequence/TrackSequence/RecommendedDisplayCIELabValueList:
    f59c88cfdceb: prose
    d53463a133b1: prose
    934828b77d5d: condition
  tractography_results/TrackSetSequence/TrackSequence/RecommendedDisplayCIELabValue:
    d34d18f6d55a: prose
    ac7d45cf269e: condition
  tractography_results/TrackSetSequence/RecommendedDisplayCIELabValue:
    1172c11f123d: condition
  tractography_results/TrackSetSequence/RecommendedLineThickness:
    7837c96a2b49: prose
  tractography_results/TrackSetSequence/MeasurementsSequence:
    9686765f2158: items
  tractography_results/TrackSetSequence/MeasurementsSequence/ConceptNameCodeSequence:
    10cf9d2ccdbb: items
  tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementUnitsCodeSequence:
    10cf9d2ccdbb: items
  tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence:
    577e75344e33: check
  tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence/FloatingPointValues:
    3fd3e8613a4a: prose
    b108b60457c0: prose
  tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence/TrackPointIndexList:
    db8a987b87e6: prose
    8b09d27616a1: condition
  tractography_results/TrackSetSequence/TrackStatisticsSequence:
    9686765f2158: items
  tractography_results/TrackSetSequence/TrackStatisticsSequence/ConceptNameCodeSequence:
    10cf9d2ccdbb: items
  tractography_results/TrackSetSequence/TrackStatisticsSequence/ModifierCodeSequence:
    10cf9d2ccdbb: items
  tractography_results/TrackSetSequence/TrackStatisticsSequence/MeasurementUnitsCodeSequence:
    10cf9d2ccdbb: items
  tractography_results/TrackSetSequence/TrackStatisticsSequence/FloatingPointValues:
    a96172008cc7: check
  tractography_results/TrackSetSequence/TrackSetStatisticsSequence:
    9686765f2158: items
  tractography_results/TrackSetSequence/DiffusionAcquisitionCodeSequence:
    10cf9d2ccdbb: items
  tractography_results/TrackSetSequence/DiffusionModelCodeSequence:
    10cf9d2ccdbb: items
  tractography_results/TrackSetSequence/TrackingAlgorithmIdentificationSequence:
    9686765f2158: items
  tractography_results/ReferencedInstanceSequence:
    9686765f2158: items
    b35f9bf0b1fb: condition
  table_summary_statistics/ConceptNameCodeSequence:
    10cf9d2ccdbb: items
  table_summary_statistics/ModifierCodeSequence:
    10cf9d2ccdbb: items
  table_summary_statistics/MeasurementUnitsCodeSequence:
    10cf9d2ccdbb: items
  table_summary_statistics/FloatingPointValue:
    8c8e069df2d3: check
  photoacoustic_image/SamplesPerPixel:
    530ddf9132e5: prose
  photoacoustic_image/BitsAllocated:
    b2779391c1b6: prose
  photoacoustic_image/BitsStored:
    a187afae3913: prose
  photoacoustic_image/HighBit:
    ab3ad71fb9fa: prose
    f9cc883cea9e: check
  photoacoustic_image/PixelRepresentation:
    d03fb86dfd10: prose
  photoacoustic_image/PlanarConfiguration:
    33c416f48e9e: condition
  photoacoustic_image/LossyImageCompression:
    9db4d6e634a3: prose
  photoacoustic_image/LossyImageCompressionRatio:
    c769c4dc3f61: condition
  photoacoustic_image/LossyImageCompressionMethod:
    c769c4dc3f61: condition
  photoacoustic_image/PresentationLUTShape:
    96cf6e6f1037: condition
  photoacoustic_image/RecognizableVisualFeatures:
    1602c7c76c60: prose
  photoacoustic_image/IconImageSequence:
    156912a2795b: items
  photoacoustic_acquisition_parameters/ExcitationWavelengthSequence:
    9686765f2158: items
  photoacoustic_acquisition_parameters/IlluminationTypeCodeSequence:
    156912a2795b: items
  photoacoustic_acquisition_parameters/AcousticCouplingMediumCodeSequence:
    4b844bd8d722: condition
    a031c30a0bd3: items
  photoacoustic_transducer/TransducerGeometryCodeSequence:
    10cf9d2ccdbb: items
  photoacoustic_transducer/TransducerResponseSequence:
    a031c30a0bd3: items
  photoacoustic_transducer/TransducerResponseSequence/LowerCutoffFrequency:
    3a39cbb769a7: prose
  photoacoustic_transducer/TransducerTechnologySequence:
    156912a2795b: items
  photoacoustic_reconstruction/SoundSpeedCorrectionMechanismCodeSequence:
    10cf9d2ccdbb: items
  photoacoustic_reconstruction/SoundSpeedCorrectionMechanismCodeSequence/ObjectSoundSpeed:
    ce5fe371b6e2: condition
  photoacoustic_reconstruction/SoundSpeedCorrectionMechanismCodeSequence/AcousticCouplingMediumSoundSpeed:
    2ce54a7cc9de: condition
  photoacoustic_reconstruction/SoundSpeedCorrectionMechanismCodeSequence/ReferencedImageSequence:
    cbf2cc54aeab: prose
    2c62abe52d27: prose
    10cf9d2ccdbb: items
    86319f4d0ff9: condition
    c02a45843279: permission
  photoacoustic_excitation_characteristics/PhotoacousticExcitationCharacteristicsSequence:
    9686765f2158: items
    a523c615ccb0: prose
  photoacoustic_image_frame_type/PhotoacousticImageFrameTypeSequence:
    10cf9d2ccdbb: items
  photoacoustic_image_frame_type/PhotoacousticImageFrameTypeSequence/FrameType:
    648f84d74dc8: prose
  photoacoustic_image_data_type/ImageDataTypeSequence:
    9686765f2158: items
  photoacoustic_reconstruction_algorithm/ReconstructionAlgorithmSequence:
    9c54db524e18: items
  confocal_microscopy_image/BitsAllocated:
    b2779391c1b6: prose
  confocal_microscopy_image/BitsStored:
    a187afae3913: prose
  confocal_microscopy_image/HighBit:
    ab3ad71fb9fa: prose
  confocal_microscopy_image/PixelRepresentation:
    d03fb86dfd10: prose
  confocal_microscopy_image/SamplesPerPixel:
    b6b11e4c40f8: prose
  confocal_microscopy_image/PlanarConfiguration:
    33c416f48e9e: condition
  confocal_microscopy_image/LossyImageCompression:
    9db4d6e634a3: prose
  cutaneous_confocal_microscopy_image_acquisition_parameters/FieldOfViewDimensions:
    12a5097ae418: prose
  cutaneous_confocal_microscopy_image_acquisition_parameters/TrackingID:
    2937936377f3: prose
    4a0dc92cd834: condition
  cutaneous_confocal_microscopy_image_acquisition_parameters/TrackingUID:
    ab84102fe531: condition
  confocal_microscopy_image_frame_type/ConfocalMicroscopyImageFrameTypeSequence:
    10cf9d2ccdbb: items
  confocal_microscopy_image_frame_type/ConfocalMicroscopyImageFrameTypeSequence/FrameType:
    61a0f7dabac2: prose
  overlay_plane/OverlayBitsAllocated:
    f583efa320ff: check
  overlay_plane/OverlayBitPosition:
    d322c36aa5f2: check
  overlay_plane/OverlayData:
    b156278683c2: prose
  overlay_plane/ROIArea:
    662864d8dd84: prose
  multi_frame_overlay/NumberOfFramesInOverlay:
    d8e6d3c32e91: prose
  multi_frame_overlay/ImageFrameOrigin:
    d2cf98c78b07: prose
    55cb15163c7e: condition
    c02a45843279: permission
  displayed_area/DisplayedAreaSelectionSequence:
    840756c09f5d: prose
    9686765f2158: items
  displayed_area/DisplayedAreaSelectionSequence/ReferencedImageSequence:
    7fc0f8e429b4: prose
    9686765f2158: items
    44d94be0c0b3: condition
  displayed_area/DisplayedAreaSelectionSequence/PixelOriginInterpretation:
    321fb52855ec: condition
    c02a45843279: permission
  displayed_area/DisplayedAreaSelectionSequence/DisplayedAreaBottomRightHandCorner:
    9f14f209a20d: prose
  displayed_area/DisplayedAreaSelectionSequence/PresentationPixelSpacing:
    08fd3940af8a: condition
    4b4fae5a1aac: condition
  displayed_area/DisplayedAreaSelectionSequence/PresentationPixelAspectRatio:
    41df9dc9bbd0: prose
    abaaa3383520: condition
  displayed_area/DisplayedAreaSelectionSequence/PresentationPixelMagnificationRatio:
    ceed1e1bc6af: prose
    368bbce736fb: condition
  graphic_annotation/GraphicAnnotationSequence:
    9686765f2158: items
  graphic_annotation/GraphicAnnotationSequence/ReferencedImageSequence:
    dc7e452ad139: prose
    9686765f2158: items
    c65430248f50: condition
  graphic_annotation/GraphicAnnotationSequence/GraphicLayer:
    228dce12df1f: prose
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence:
    9686765f2158: items
    4d284a00c83e: condition
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxAnnotationUnits:
    5d947cb16312: prose
    aebba7af1aaf: condition
    ad12abd94023: prose
    0773b03a8f64: prose
    9c0ef27941ad: prose
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/AnchorPointAnnotationUnits:
    c287cfcb71f5: condition
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/UnformattedTextValue:
    ea0851475d3d: prose
    b288c1e604b2: prose
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxTopLeftHandCorner:
    a3c85b2820ae: condition
    c02a45843279: permission
    d65fd1628d9e: condition
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxBottomRightHandCorner:
    a3c85b2820ae: condition
    c02a45843279: permission
    8ab17cc70e54: condition
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxTextHorizontalJustification:
    8ab17cc70e54: condition
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/AnchorPoint:
    cee83eaf28bc: condition
    c02a45843279: permission
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/AnchorPointVisibility:
    c287cfcb71f5: condition
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/CompoundGraphicInstanceID:
    2a3ef7ced6e6: prose
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/GraphicGroupID:
    fa5c585984bf: prose
    eafb21bb29f5: prose
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/TrackingID:
    2937936377f3: prose
    4a0dc92cd834: condition
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/TrackingUID:
    ab84102fe531: condition
  graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence:
    9686765f2158: items
    4d284a00c83e: condition
  graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/NumberOfGraphicPoints:
    f7ae40ea92b6: prose
  graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicFilled:
    0ed10d2a4eb5: prose
    f9e2f0d25756: condition
  graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/CompoundGraphicInstanceID:
    2a3ef7ced6e6: prose
  graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicGroupID:
    fa5c585984bf: prose
    eafb21bb29f5: prose
  graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/TrackingID:
    2937936377f3: prose
    4a0dc92cd834: condition
  graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/TrackingUID:
    ab84102fe531: condition
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence:
    9c54db524e18: items
    08dd68b1b4b6: prose
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/CompoundGraphicInstanceID:
    e35dd50692b9: prose
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/CompoundGraphicUnits:
    814efe0e89c7: prose
    ad12abd94023: prose
    0c93b14b5005: prose
    dd604f744706: prose
    0773b03a8f64: prose
    d09e5468c01c: prose
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/NumberOfGraphicPoints:
    95654795dac1: prose
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/RotationAngle:
    a057a08c1623: prose
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/RotationPoint:
    a5cec51278a1: condition
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GapLength:
    308860294fcc: prose
    023726b13165: condition
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/DiameterOfVisibility:
    48ba707f4862: prose
    26d697995f6b: condition
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/MajorTicksSequence:
    1b95a99db65c: items
    51dd2405781c: condition
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/MajorTicksSequence/TickPosition:
    3fd55a4b9b9b: prose
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/TickAlignment:
    f47daa0f7be7: condition
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/TickLabelAlignment:
    f47daa0f7be7: condition
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/ShowTickLabel:
    f47daa0f7be7: condition
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicFilled:
    20dfb35b4d07: condition
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/fill_style_sequence:
    163d153662dd: condition
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicGroupID:
    48d6680a6af1: prose
  text_style_sequence/TextStyleSequence:
    10cf9d2ccdbb: items
  text_style_sequence/TextStyleSequence/FontNameType:
    ca78b2dff2c4: condition
  text_style_sequence/TextStyleSequence/TextColorCIELabValue:
    6cc08906f467: prose
  text_style_sequence/TextStyleSequence/HorizontalAlignment:
    2b60735159c5: prose
    8ab17cc70e54: condition
  text_style_sequence/TextStyleSequence/VerticalAlignment:
    8ab17cc70e54: condition
  text_style_sequence/TextStyleSequence/ShadowOffsetX:
    bdc5ac86370f: condition
  text_style_sequence/TextStyleSequence/ShadowOffsetY:
    bdc5ac86370f: condition
  text_style_sequence/TextStyleSequence/ShadowColorCIELabValue:
    bdc5ac86370f: condition
  text_style_sequence/TextStyleSequence/ShadowOpacity:
    1e981018b077: prose
    bdc5ac86370f: condition
  text_style_sequence/TextStyleSequence/Underlined:
    "5101e5899240": prose
  text_style_sequence/TextStyleSequence/Bold:
    d66d9b985ade: prose
  text_style_sequence/TextStyleSequence/Italic:
    1589f82f826b: prose
  line_style_sequence/LineStyleSequence:
    10cf9d2ccdbb: items
  line_style_sequence/LineStyleSequence/PatternOnColorCIELabValue:
    6cc08906f467: prose
  line_style_sequence/LineStyleSequence/PatternOnOpacity:
    1e981018b077: prose
  line_style_sequence/LineStyleSequence/PatternOffOpacity:
    1e981018b077: prose
  line_style_sequence/LineStyleSequence/LinePattern:
    ef874edd4d25: condition
  line_style_sequence/LineStyleSequence/ShadowOpacity:
    1e981018b077: prose
  fill_style_sequence/FillStyleSequence:
    156912a2795b: items
  fill_style_sequence/FillStyleSequence/PatternOnColorCIELabValue:
    6cc08906f467: prose
  fill_style_sequence/FillStyleSequence/PatternOnOpacity:
    1e981018b077: prose
  fill_style_sequence/FillStyleSequence/PatternOffOpacity:
    1e981018b077: prose
  fill_style_sequence/FillStyleSequence/FillPattern:
    48be39e8fff2: prose
    d52d648d43d4: condition
  graphic_layer/GraphicLayerSequence:
    9686765f2158: items
    cee04a4cd572: prose
  graphic_layer/GraphicLayerSequence/GraphicLayer:
    2fff3bf91e12: prose
  waveform_identification/ReferencedInstanceSequence:
    9c54db524e18: items
  waveform_identification/ReferencedInstanceSequence/PurposeOfReferenceCodeSequence:
    156912a2795b: items
  waveform/WaveformSequence:
    9686765f2158: items
  waveform/WaveformSequence/MultiplexGroupTimeOffset:
    795f81cafd6e: condition
    c02a45843279: permission
  waveform/WaveformSequence/TriggerTimeOffset:
    be0da90a446b: condition
  waveform/WaveformSequence/NumberOfWaveformChannels:
    2378e367483f: prose
  waveform/WaveformSequence/NumberOfWaveformSamples:
    6c1afe2cc29a: prose
  waveform/WaveformSequence/SamplingFrequency:
    f86266c9322e: prose
  waveform/WaveformSequence/MultiplexGroupUID:
    0fb677763a6c: condition
    c02a45843279: permission
  waveform/WaveformSequence/ChannelDefinitionSequence:
    fa6a35c45f3b: prose
    9686765f2158: items
  waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSourceSequence:
    10cf9d2ccdbb: items
  waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence:
    9686765f2158: items
    4170cd544ee9: condition
  waveform/WaveformSequence/ChannelDefinitionSequence/SourceWaveformSequence:
    9c54db524e18: items
  waveform/WaveformSequence/ChannelDefinitionSequence/SourceWaveformSequence/ReferencedWaveformChannels:
    07f1e6f2b691: prose
  waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSensitivity:
    d8818d47e457: condition
  waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSensitivityUnitsSequence:
    10cf9d2ccdbb: items
    ffddfaa586b3: condition
  waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSensitivityCorrectionFactor:
    ffddfaa586b3: condition
  waveform/WaveformSequence/ChannelDefinitionSequence/ChannelBaseline:
    ffddfaa586b3: condition
  waveform/WaveformSequence/ChannelDefinitionSequence/ChannelTimeSkew:
    1da648674b31: condition
  waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSampleSkew:
    a41e9b492f90: condition
  waveform/WaveformSequence/ChannelDefinitionSequence/FilterLowFrequency:
    b97d73da6128: prose
    bd2a6271bdbf: condition
    0fe59a9d12d7: condition
    c02a45843279: permission
  waveform/WaveformSequence/ChannelDefinitionSequence/FilterLowFrequencyCharacteristicsSequence:
    80bfc61dc417: condition
    c60be43cf578: condition
    e9306211d3fa: items
  waveform/WaveformSequence/ChannelDefinitionSequence/FilterHighFrequency:
    b7e38e3f51e1: condition
    c02a45843279: permission
  waveform/WaveformSequence/ChannelDefinitionSequence/FilterHighFrequencyCharacteristicsSequence:
    e37ff411648a: condition
    c02a45843279: permission
    e9306211d3fa: items
  waveform/WaveformSequence/ChannelDefinitionSequence/ChannelImpedanceSequence:
    9c54db524e18: items
  waveform/WaveformSequence/WaveformPaddingValue:
    8a2bcdad6402: condition
  waveform/WaveformPresentationGroupSequence:
    9c54db524e18: items
  waveform/WaveformPresentationGroupSequence/PresentationGroupNumber:
    b2b428b247ac: prose
  waveform/WaveformPresentationGroupSequence/ChannelDisplaySequence:
    9686765f2158: items
  waveform/WaveformPresentationGroupSequence/ChannelDisplaySequence/ReferencedWaveformChannels:
    d65a41a12eac: prose
  waveform/WaveformPresentationGroupSequence/ChannelDisplaySequence/FractionalChannelDisplayScale:
    05246c7bd8b6: condition
    c02a45843279: permission
  waveform/WaveformPresentationGroupSequence/ChannelDisplaySequence/AbsoluteChannelDisplayScale:
    6d11dcb423de: condition
    c02a45843279: permission
  waveform_annotation/WaveformAnnotationSequence:
    9686765f2158: items
  waveform_annotation/WaveformAnnotationSequence/UnformattedTextValue:
    cb7d75c869ac: condition
  waveform_annotation/WaveformAnnotationSequence/ConceptNameCodeSequence:
    10cf9d2ccdbb: items
    f5995c4ad308: condition
  waveform_annotation/WaveformAnnotationSequence/ConceptNameCodeSequence/ModifierCodeSequence:
    9686765f2158: items
    8211f0441957: condition
  waveform_annotation/WaveformAnnotationSequence/ConceptCodeSequence:
    156912a2795b: items
  waveform_annotation/WaveformAnnotationSequence/ConceptCodeSequence/ModifierCodeSequence:
    9686765f2158: items
    2fa3469966be: condition
  waveform_annotation/WaveformAnnotationSequence/MeasurementUnitsCodeSequence:
    156912a2795b: items
  waveform_annotation/WaveformAnnotationSequence/TemporalRangeType:
    b9f3415d0e4c: condition
    5f5cc4da2c89: condition
  waveform_annotation/WaveformAnnotationSequence/ReferencedSamplePositions:
    437ab18d8e85: prose
    33fe9dd09c62: condition
  waveform_annotation/WaveformAnnotationSequence/ReferencedTimeOffsets:
    ba893061e6e4: condition
  waveform_annotation/WaveformAnnotationSequence/ReferencedDateTime:
    eccc751e80d6: condition
  graphic_group/GraphicGroupSequence:
    9686765f2158: items
  graphic_group/GraphicGroupSequence/GraphicGroupID:
    6c99da3d65ff: prose
  waveform_filter_characteristics/FilterLowFrequency:
    88c3081fa61a: condition
    29bff3be76b4: prose
  waveform_filter_characteristics/FilterHighFrequency:
    da03a86acc54: condition
    b0a824d1affb: prose
  waveform_filter_characteristics/NotchFilterFrequency:
    6b056a7339ec: condition
  waveform_filter_characteristics/NotchFilterBandwidth:
    6b056a7339ec: condition
  waveform_filter_characteristics/AnalogFilterCharacteristicsSequence:
    e73449b596a2: condition
    2f2a3373e739: items
  waveform_filter_characteristics/DigitalFilterCharacteristicsSequence:
    23fe9de98166: condition
    2f2a3373e739: items
  modality_lut_macro/ModalityLUTSequence:
    10cf9d2ccdbb: items
    dec6425b45b9: condition
  modality_lut_macro/RescaleIntercept:
    94a0b6211d9a: condition
    f8000c40a613: condition
  modality_lut_macro/RescaleSlope:
    b2cada4572f8: condition
  modality_lut_macro/RescaleType:
    b2cada4572f8: condition
  voi_lut_macro/VOILUTSequence:
    9686765f2158: items
    60d3e71fd7d9: condition
    c02a45843279: permission
  voi_lut_macro/WindowCenter:
    de9c645dec62: condition
    c02a45843279: permission
  voi_lut_macro/WindowWidth:
    1f2edcc4e210: condition
  voi_lut_macro/WindowCenterWidthExplanation:
    35eba77bdaf3: prose
  image_histogram/HistogramSequence:
    9686765f2158: items
  image_histogram/HistogramSequence/HistogramNumberOfBins:
    077ba1d97b00: prose
  image_histogram/HistogramSequence/HistogramBinWidth:
    324e6fe86d7c: prose
    1fd64aea1483: prose
  image_histogram/HistogramSequence/HistogramData:
    9348bd78be75: prose
  softcopy_presentation_lut/PresentationLUTSequence:
    10cf9d2ccdbb: items
    bd886e6407fe: condition
  softcopy_presentation_lut/PresentationLUTShape:
    2303e7daf966: condition
  overlay_activation/OverlayActivationLayer:
    bc3b95966ca9: prose
    01472232679b: prose
    31dc33ab7d45: condition
  softcopy_voi_lut/SoftcopyVOILUTSequence:
    a6976a9c5e18: prose
    9686765f2158: items
  softcopy_voi_lut/SoftcopyVOILUTSequence/ReferencedImageSequence:
    7a56704a3846: prose
    9686765f2158: items
    dcbee53ffab2: condition
  presentation_state_relationship_macro/ReferencedSeriesSequence:
    9686765f2158: items
  presentation_state_relationship_macro/ReferencedSeriesSequence/ReferencedImageSequence:
    79f628e2c68b: prose
    9686765f2158: items
    9e1fd2ce04d5: prose
  presentation_state_shutter/ShutterPresentationValue:
    01dbf66f8184: condition
  presentation_state_shutter/ShutterPresentationColorCIELabValue:
    8a0a2ad904ab: condition
  presentation_state_mask/MaskSubtractionSequence:
    aa294ec3f2d2: condition
    10cf9d2ccdbb: items
    5c3ecec4d174: prose
  presentation_state_mask/MaskSubtractionSequence/ContrastFrameAveraging:
    2c70ada085ee: condition
  presentation_state_mask/RecommendedViewingMode:
    717627eb146c: condition
  presentation_state_blending/BlendingSequence:
    f9dee53ec097: prose
    3a9d10c12c0d: items
  presentation_state_blending/BlendingSequence/modality_lut_macro:
    aad5fd25af36: condition
  presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence:
    a6976a9c5e18: prose
    9686765f2158: items
    d620c5b72d65: condition
  presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence:
    81d0065c7cb8: prose
    9686765f2158: items
    52a8e8ad0ec4: condition
  presentation_state_blending/RelativeOpacity:
    fd2bd2a2e651: prose
  presentation_state_blending/ReferencedSpatialRegistrationSequence:
    9c54db524e18: items
  icc_profile/ColorSpace:
    c5d6739f24ed: prose
  structured_display/NumberOfScreens:
    666cdb20ede3: check
  structured_display/NominalScreenDefinitionSequence:
    1361d680a7bd: check
    9686765f2158: items
  structured_display/IconImageSequence:
    156912a2795b: items
  structured_display_image_box/StructuredDisplayImageBoxSequence:
    9686765f2158: items
  structured_display_image_box/StructuredDisplayImageBoxSequence/DisplayEnvironmentSpatialPosition:
    5ea3f8c996df: prose
  structured_display_image_box/StructuredDisplayImageBoxSequence/ImageBoxNumber:
    a90419f3be71: prose
  structured_display_image_box/StructuredDisplayImageBoxSequence/ImageBoxTileHorizontalDimension:
    fd74ac510ad4: prose
    a64a8a98358b: condition
  structured_display_image_box/StructuredDisplayImageBoxSequence/ImageBoxTileVerticalDimension:
    3802e9f16277: prose
    a64a8a98358b: condition
  structured_display_image_box/StructuredDisplayImageBoxSequence/ImageBoxOverlapPriority:
    2b8b7dc176b7: prose
  structured_display_image_box/StructuredDisplayImageBoxSequence/PreferredPlaybackSequencing:
    088ad9fad0dd: condition
  structured_display_image_box/StructuredDisplayImageBoxSequence/RecommendedDisplayFrameRate:
    b79c9bb58c2e: prose
    f221ac27a071: check
    363041c9178c: condition
  structured_display_image_box/StructuredDisplayImageBoxSequence/CineRelativeToRealTime:
    60633798a5db: prose
    bb26d212e3aa: condition
  structured_display_image_box/StructuredDisplayImageBoxSequence/InitialCineRunState:
    088ad9fad0dd: condition
  structured_display_image_box/StructuredDisplayImageBoxSequence/StartTrim:
    583eb6778ef6: prose
    088ad9fad0dd: condition
  structured_display_image_box/StructuredDisplayImageBoxSequence/StopTrim:
    5c22b497c472: prose
    088ad9fad0dd: condition
  structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedFirstFrameSequence:
    764321a840d8: prose
    a031c30a0bd3: items
    5bc7642f9ad4: condition
  structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedImageSequence:
    c0baaab9e4f9: items
    6dfe1947d62b: condition
  structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedImageSequence/ReferencedPresentationStateSequence:
    04ce91addf5c: prose
    c00981506b03: items
    574ae39ca10d: condition
  structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedPresentationStateSequence:
    c33bc3b5dc02: prose
    9686765f2158: items
    8d3db2b5bc3a: check
    023db8042077: condition
  structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedInstanceSequence:
    bdae2d36143e: prose
    10cf9d2ccdbb: items
    b05c0612568d: condition
  structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedStereometricInstanceSequence:
    306e2d505648: prose
    10cf9d2ccdbb: items
    3ba23359fad6: condition
  structured_display_image_box/ImageBoxSynchronizationSequence:
    d9961ab53277: condition
    9686765f2158: items
  structured_display_image_box/ImageBoxSynchronizationSequence/SynchronizedImageBoxList:
    b9d21d51063d: prose
    79bad93376aa: prose
    db9cab56760f: prose
  structured_display_annotation/StructuredDisplayTextBoxSequence:
    9686765f2158: items
  structured_display_annotation/StructuredDisplayTextBoxSequence/UnformattedTextValue:
    ea0851475d3d: prose
    ff7014df6890: prose
  structured_display_annotation/StructuredDisplayTextBoxSequence/DisplayEnvironmentSpatialPosition:
    e7c81c9a1031: prose
  xa_xrf_presentation_state_mask/MaskSubtractionSequence:
    9686765f2158: items
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/ReferencedImageSequence:
    b634590905ce: prose
    1f7b0cbed110: condition
    10cf9d2ccdbb: items
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/ApplicableFrameRange:
    b8b89a67ccad: prose
    5574e73f0e58: prose
    c23aed265ee2: prose
    afc0f48b0012: condition
    c02a45843279: permission
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/MaskFrameNumbers:
    5574e73f0e58: prose
    4e66819bfaee: condition
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/TIDOffset:
    7255e6afebe9: condition
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelIntensityRelationshipLUTSequence:
    9686765f2158: items
    359e8775ed3c: condition
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelIntensityRelationshipLUTSequence/LUTFrameRange:
    2b8c28a69921: prose
    5574e73f0e58: prose
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelIntensityRelationshipLUTSequence/LUTDescriptor:
    559b058bae73: prose
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence:
    9686765f2158: items
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/PixelShiftFrameRange:
    c53920eaa3ce: prose
    5574e73f0e58: prose
    3fa7b0aa550e: prose
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/RegionPixelShiftSequence:
    389cd3e29cbe: prose
    9686765f2158: items
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/RegionPixelShiftSequence/VerticesOfTheRegion:
    3c9afb3ce70f: prose
    62dbc8bedbba: prose
    f9bb9242ff58: condition
  xa_xrf_presentation_state_shutter/FrameDisplayShutterSequence:
    9686765f2158: items
  xa_xrf_presentation_state_shutter/FrameDisplayShutterSequence/ReferencedImageSequence:
    b8c294b5af87: prose
    9686765f2158: items
    7752b6623117: condition
  xa_xrf_presentation_state_presentation/MultiFramePresentationSequence:
    9686765f2158: items
  xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/ReferencedImageSequence:
    b8c294b5af87: prose
    9686765f2158: items
    0226024fbe55: condition
  xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence:
    5b9be2dfd727: prose
    432905b60593: prose
    9c54db524e18: items
  xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/StartTrim:
    a5b383ee1871: prose
  xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/StopTrim:
    ae19d7c1ce43: prose
  xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/DisplayFilterPercentage:
    fa06cdc98b7e: prose
  xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/MaskVisibilityPercentage:
    1338ce423bd9: prose
    dc957662ece3: condition
  volumetric_presentation_state_identification/RenderedImageReferenceSequence:
    11c3eebb255d: items
  volumetric_presentation_state_identification/PresentationSequenceCollectionUID:
    85a0b0fb9c2b: condition
    c02a45843279: permission
  volumetric_presentation_state_identification/PresentationSequencePositionIndex:
    3b6f0551f070: prose
    7202e75486b7: condition
  volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/VolumetricPresentationInputSetUID:
    f575e4114c37: prose
  volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence:
    9686765f2158: items
    bc7c5d869e6a: condition
  volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedSpatialRegistrationSequence:
    62b0c68f809d: items
    d6c636546695: prose
    1c409a97871f: condition
    c02a45843279: permission
  volumetric_presentation_state_relationship/VolumetricPresentationStateInputSequence:
    9686765f2158: items
  volumetric_presentation_state_relationship/VolumetricPresentationStateInputSequence/VolumetricPresentationInputNumber:
    "352516e78912": prose
  volumetric_presentation_state_relationship/VolumetricPresentationStateInputSequence/VolumetricPresentationInputSetUID:
    0c9838c90f22: prose
  volumetric_presentation_state_relationship/VolumetricPresentationStateInputSequence/InputSequencePositionIndex:
    a3f6a32e4d4c: prose
    bd3215600b9b: condition
  volumetric_presentation_state_relationship/VolumetricPresentationStateInputSequence/CroppingSpecificationIndex:
    8d2cd3ba4522: condition
  volumetric_presentation_state_relationship/VolumetricPresentationStateInputSequence/RenderingMethod:
    1d5370d1185f: condition
  volumetric_presentation_state_relationship/GlobalCroppingSpecificationIndex:
    16d59be91b80: prose
    8febc918f934: condition
  volume_cropping/VolumeCroppingSequence:
    9686765f2158: items
  volume_cropping/VolumeCroppingSequence/CroppingSpecificationNumber:
    623fff8eed6f: prose
  volume_cropping/VolumeCroppingSequence/BoundingBoxCrop:
    d726e5699b09: condition
  volume_cropping/VolumeCroppingSequence/ObliqueCroppingPlaneSequence:
    9686765f2158: items
    c8528fd4500f: condition
  volume_cropping/VolumeCroppingSequence/ObliqueCroppingPlaneSequence/Plane:
    d9ee2998ce47: prose
  volume_cropping/VolumeCroppingSequence/ObliqueCroppingPlaneSequence/PlaneNormal:
    0086e1585d44: prose
  volume_cropping/VolumeCroppingSequence/ReferencedImageSequence:
    36dd4ba1264f: prose
    984fdf41e769: prose
    9686765f2158: items
    97076b0c49fe: condition
  presentation_view_description/ViewCodeSequence:
    e796cc24f8af: items
  presentation_view_description/ViewCodeSequence/ViewModifierCodeSequence:
    c0baaab9e4f9: items
  presentation_view_description/ImageLaterality:
    ce8585507c27: prose
  multi_planar_reconstruction_geometry/MPRSlabThickness:
    0598dea172de: prose
    c6703d016e70: condition
  multi_planar_reconstruction_geometry/MPRViewWidthDirection:
    bb282ed1ea70: prose
    fde38979f257: condition
  multi_planar_reconstruction_geometry/MPRViewWidth:
    26f4c9a90ce8: prose
    fde38979f257: condition
  multi_planar_reconstruction_geometry/MPRViewHeightDirection:
    799f5789e9b3: prose
    fde38979f257: condition
  multi_planar_reconstruction_geometry/MPRViewHeight:
    9e06b7db6d6c: prose
    fde38979f257: condition
  multi_planar_reconstruction_geometry/MPRTopLeftHandCorner:
    6cb8aaf5e1af: condition
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence:
    9686765f2158: items
    92797e3d4d6a: condition
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/ComponentInputSequence:
    ee9a0b285cf5: check
    c82c050490bc: check
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/ComponentInputSequence/VolumetricPresentationInputIndex:
    e285590a40d9: prose
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/AlphaLUTTransferFunction:
    39928be1a6f1: condition
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableDescriptor:
    c4a5bc7b1371: rule
    9da1e1faa516: condition
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/GreenPaletteColorLookupTableDescriptor:
    c4a5bc7b1371: rule
    9da1e1faa516: condition
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/BluePaletteColorLookupTableDescriptor:
    c4a5bc7b1371: rule
    9da1e1faa516: condition
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableDescriptor:
    c4a5bc7b1371: rule
    ba279757d165: condition
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableData:
    94d1164e33cb: condition
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/GreenPaletteColorLookupTableData:
    1e4e2f7fa1e7: condition
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/BluePaletteColorLookupTableData:
    1e4e2f7fa1e7: condition
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableData:
    fd4973d1b6dc: condition
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/SegmentedRedPaletteColorLookupTableData:
    c45468fcbc85: condition
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/SegmentedGreenPaletteColorLookupTableData:
    ff6e8266443d: condition
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/SegmentedBluePaletteColorLookupTableData:
    ff6e8266443d: condition
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/SegmentedAlphaPaletteColorLookupTableData:
    1aa5d42f8a04: condition
  mpr_volumetric_presentation_state_display/PresentationStateCompositorComponentSequence:
    a396aa9fbee4: check
    92797e3d4d6a: condition
  mpr_volumetric_presentation_state_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence:
    3a9d10c12c0d: items
  mpr_volumetric_presentation_state_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTDescriptor:
    b3cee151d1dd: prose
    20bb7b9dc781: prose
    ac81279a6f5a: prose
  mpr_volumetric_presentation_state_display/PresentationLUTShape:
    2e457a96f03f: condition
  mpr_volumetric_presentation_state_display/ICCProfile:
    92797e3d4d6a: condition
  mpr_volumetric_presentation_state_display/ColorSpace:
    9702c6ae7247: prose
    ee7c1c7d047f: condition
  volumetric_graphic_annotation/VolumetricAnnotationSequence:
    9686765f2158: items
    995d0345af83: condition
    c02a45843279: permission
  volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData:
    50155d046b8d: prose
  volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicLayer:
    3e0c95ee1f08: prose
  volumetric_graphic_annotation/VolumetricAnnotationSequence/TextObjectSequence:
    8fe64c76e3ac: items
  volumetric_graphic_annotation/VolumetricAnnotationSequence/TextObjectSequence/BoundingBoxTopLeftHandCorner:
    25c21b41f8a8: check
  volumetric_graphic_annotation/VolumetricAnnotationSequence/TextObjectSequence/BoundingBoxBottomRightHandCorner:
    25c21b41f8a8: check
    8ab17cc70e54: condition
  volumetric_graphic_annotation/VolumetricAnnotationSequence/TextObjectSequence/BoundingBoxTextHorizontalJustification:
    8ab17cc70e54: condition
  volumetric_graphic_annotation/VolumetricAnnotationSequence/ReferencedStructuredContextSequence:
    11c3eebb255d: items
  volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence:
    9686765f2158: items
    ad64f3f911e7: condition
    c02a45843279: permission
  volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/VolumetricPresentationInputIndex:
    e285590a40d9: prose
  volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/GraphicLayer:
    b9f2117ad79f: prose
  volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/TextObjectSequence:
    8fe64c76e3ac: items
  volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/TextObjectSequence/BoundingBoxTopLeftHandCorner:
    25c21b41f8a8: check
  volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/TextObjectSequence/BoundingBoxBottomRightHandCorner:
    25c21b41f8a8: check
    8ab17cc70e54: condition
  volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/TextObjectSequence/BoundingBoxTextHorizontalJustification:
    8ab17cc70e54: condition
  volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/ReferencedStructuredContextSequence:
    11c3eebb255d: items
  presentation_animation/RecommendedAnimationRate:
    4c3732d58822: prose
    f221ac27a071: check
  presentation_animation/AnimationCurveSequence:
    10cf9d2ccdbb: items
    4a5395cb375b: condition
  presentation_animation/AnimationCurveSequence/NumberOfVolumetricCurvePoints:
    92887542987d: prose
  presentation_animation/AnimationCurveSequence/VolumetricCurvePoints:
    d9a53b46484f: prose
  presentation_animation/AnimationCurveSequence/VolumetricCurveUpDirections:
    ca24190124b7: prose
    947ee64756dd: condition
  presentation_animation/AnimationStepSize:
    4a5395cb375b: condition
  presentation_animation/SwivelRange:
    172d257d21d9: condition
  render_shading/AmbientReflectionIntensity:
    "0b101429b400": prose
  render_shading/LightDirection:
    c1a528bf1aaa: prose
    beb7693fa0a0: condition
  render_shading/DiffuseReflectionIntensity:
    dc9b016c1653: prose
  render_shading/SpecularReflectionIntensity:
    9e4b181e5eea: prose
  render_shading/Shininess:
    28c26b627a0c: prose
  render_display/VolumeStreamSequence:
    9686765f2158: items
  render_display/VolumeStreamSequence/VolumetricPresentationInputSetUID:
    7dc74db1cbaa: prose
  render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence:
    9686765f2158: items
  render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/ComponentInputSequence:
    ee9a0b285cf5: check
    c82c050490bc: check
  render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/ComponentInputSequence/VolumetricPresentationInputIndex:
    4127aff4182a: prose
  render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableDescriptor:
    c4a5bc7b1371: rule
    9da1e1faa516: condition
  render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/GreenPaletteColorLookupTableDescriptor:
    c4a5bc7b1371: rule
    9da1e1faa516: condition
  render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/BluePaletteColorLookupTableDescriptor:
    c4a5bc7b1371: rule
    9da1e1faa516: condition
  render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableDescriptor:
    c4a5bc7b1371: rule
    ba279757d165: condition
  render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableData:
    94d1164e33cb: condition
  render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/GreenPaletteColorLookupTableData:
    1e4e2f7fa1e7: condition
  render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/BluePaletteColorLookupTableData:
    1e4e2f7fa1e7: condition
  render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableData:
    fd4973d1b6dc: condition
  render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/SegmentedRedPaletteColorLookupTableData:
    c45468fcbc85: condition
  render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/SegmentedGreenPaletteColorLookupTableData:
    ff6e8266443d: condition
  render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/SegmentedBluePaletteColorLookupTableData:
    ff6e8266443d: condition
  render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/SegmentedAlphaPaletteColorLookupTableData:
    1aa5d42f8a04: condition
  render_display/PresentationStateCompositorComponentSequence:
    e26f7c4c6222: check
  render_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence:
    3a9d10c12c0d: items
  render_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTDescriptor:
    b3cee151d1dd: prose
    20bb7b9dc781: prose
    ac81279a6f5a: prose
  render_display/ICCProfile:
    92797e3d4d6a: condition
  render_display/ColorSpace:
    9702c6ae7247: prose
    ee7c1c7d047f: condition
  advanced_blending_presentation_state/AdvancedBlendingSequence:
    9686765f2158: items
  advanced_blending_presentation_state/AdvancedBlendingSequence/BlendingInputNumber:
    662fc89ec536: prose
  advanced_blending_presentation_state/AdvancedBlendingSequence/ReferencedImageSequence:
    9686765f2158: items
    69befb45e250: condition
  advanced_blending_presentation_state/AdvancedBlendingSequence/ReferencedImageSequence/ReferencedOpticalPathIdentifier:
    5343bfac18ef: prose
    9c7d8a983eda: prose
    9272f6ba022d: condition
  advanced_blending_presentation_state/AdvancedBlendingSequence/ReferencedSpatialRegistrationSequence:
    62b0c68f809d: items
    7467c3689fb0: condition
    c02a45843279: permission
  advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence:
    a6976a9c5e18: prose
    9686765f2158: items
    8d019c872b4d: condition
    d405b2717937: condition
  advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence:
    8d5271eee951: prose
    9686765f2158: items
    33ce6fa1e733: condition
  advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedOpticalPathIdentifier:
    5343bfac18ef: prose
    9c7d8a983eda: prose
    40b201a0fb74: condition
  advanced_blending_presentation_state/AdvancedBlendingSequence/PaletteColorLookupTableSequence:
    156912a2795b: items
    941436c40015: condition
  advanced_blending_presentation_state/AdvancedBlendingSequence/TimeSeriesBlending:
    2c9f59c7fe7d: prose
    afc95f826ccd: condition
    c02a45843279: permission
  advanced_blending_presentation_state/AdvancedBlendingSequence/GeometryForDisplay:
    2c9f59c7fe7d: prose
    700e1d9b1340: condition
    c02a45843279: permission
  threshold_sequence/ThresholdSequence:
    9686765f2158: items
    783070ac608b: condition
    c2648020e04e: condition
  threshold_sequence/ThresholdSequence/ThresholdValueSequence:
    93b062106374: check
    66b00ee627d5: prose
  advanced_blending_presentation_state_display/BlendingDisplaySequence:
    9686765f2158: items
  advanced_blending_presentation_state_display/BlendingDisplaySequence/BlendingDisplayInputSequence:
    601e062e3b21: prose
    23d9b1c1d52a: prose
  advanced_blending_presentation_state_display/BlendingDisplaySequence/BlendingDisplayInputSequence/BlendingInputNumber:
    75846ed37f42: prose
  advanced_blending_presentation_state_display/BlendingDisplaySequence/RelativeOpacity:
    2bba73d6c862: prose
    032c7486c639: condition
  advanced_blending_presentation_state_display/BlendingDisplaySequence/BlendingInputNumber:
    f86ac2e776aa: prose
    2cde68d7ef42: condition
  variable_modality_lut/VariableModalityLUTSequence:
    97cd599a54f7: prose
    9686765f2158: items
  variable_modality_lut/VariableModalityLUTSequence/ReferencedImageSequence:
    8c3b9d6a8aee: prose
    9686765f2158: items
  sop_common/SpecificCharacterSet:
    2aad698a8d9b: condition
  sop_common/CodingSchemeIdentificationSequence:
    9c54db524e18: items
  sop_common/CodingSchemeIdentificationSequence/CodingSchemeRegistry:
    cf4b358343c0: condition
  sop_common/CodingSchemeIdentificationSequence/CodingSchemeUID:
    305e77920dd2: condition
  sop_common/CodingSchemeIdentificationSequence/CodingSchemeExternalID:
    f26b310687ae: condition
  sop_common/CodingSchemeIdentificationSequence/CodingSchemeResourcesSequence:
    9c54db524e18: items
  sop_common/ContextGroupIdentificationSequence:
    9c54db524e18: items
  sop_common/MappingResourceIdentificationSequence:
    9c54db524e18: items
  sop_common/ContributingEquipmentSequence:
    9c54db524e18: items
  sop_common/ContributingEquipmentSequence/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
  sop_common/ContributingEquipmentSequence/InstitutionalDepartmentTypeCodeSequence:
    156912a2795b: items
  sop_common/ContributingEquipmentSequence/OperatorIdentificationSequence:
    9c54db524e18: items
    417acca1d0f2: prose
  sop_common/ContributingEquipmentSequence/DateOfInstallation:
    bda60aa19523: prose
  sop_common/ContributingEquipmentSequence/UDISequence:
    9c54db524e18: items
  sop_common/EncryptedAttributesSequence:
    9686765f2158: items
    863125c54c1f: condition
  sop_common/EncryptedAttributesSequence/EncryptedContentTransferSyntaxUID:
    a8981c7f49ca: prose
  sop_common/HL7StructuredDocumentReferenceSequence:
    9686765f2158: items
    0f8faeb3513f: condition
    65fde4c16111: prose
  sop_common/HL7StructuredDocumentReferenceSequence/HL7InstanceIdentifier:
    2044c4545c74: prose
  sop_common/HL7StructuredDocumentReferenceSequence/RetrieveURI:
    58efc5230825: prose
  sop_common/QueryRetrieveView:
    a7456c08eec3: condition
  sop_common/ConversionSourceAttributesSequence:
    af4077875804: prose
    9686765f2158: items
    3b26f60e65cc: condition
  sop_common/PrivateDataElementCharacteristicsSequence:
    9c54db524e18: items
  sop_common/PrivateDataElementCharacteristicsSequence/PrivateGroupReference:
    4327e782f2a9: prose
  sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence:
    9c54db524e18: items
  sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElement:
    16392c8eecb0: prose
  sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementValueRepresentation:
    e4752725c008: prose
  sop_common/PrivateDataElementCharacteristicsSequence/PrivateDataElementDefinitionSequence/PrivateDataElementNumberOfItems:
    655a3a825c0f: prose
    7bc532bd63b0: condition
  sop_common/PrivateDataElementCharacteristicsSequence/NonidentifyingPrivateElements:
    4437ec65ff86: prose
    82a7a7f1d3d1: rule
    def02b9d10b3: condition
  sop_common/PrivateDataElementCharacteristicsSequence/DeidentificationActionSequence:
    9c54db524e18: items
  sop_common/PrivateDataElementCharacteristicsSequence/DeidentificationActionSequence/IdentifyingPrivateElements:
    7d6fc401838f: prose
    73d7c3795395: prose
    82a7a7f1d3d1: rule
  digital_signatures/MACParametersSequence:
    9686765f2158: items
  digital_signatures/MACParametersSequence/MACIDNumber:
    f41990205da9: prose
  digital_signatures/MACParametersSequence/MACCalculationTransferSyntaxUID:
    a8981c7f49ca: prose
  digital_signatures/DigitalSignaturesSequence:
    9c54db524e18: items
  digital_signatures/DigitalSignaturesSequence/MACIDNumber:
    bfca66edae74: prose
  digital_signatures/DigitalSignaturesSequence/DigitalSignatureUID:
    212f5b65116f: prose
  digital_signatures/DigitalSignaturesSequence/DigitalSignatureDateTime:
    12f52cf8ba3e: prose
  digital_signatures/DigitalSignaturesSequence/CertifiedTimestampType:
    31133e20f393: condition
  digital_signatures/DigitalSignaturesSequence/CertifiedTimestamp:
    76f5caecbaa0: prose
  digital_signatures/DigitalSignaturesSequence/DigitalSignaturePurposeCodeSequence:
    156912a2795b: items
  original_attributes/OriginalAttributesSequence:
    9c54db524e18: items
  original_attributes/OriginalAttributesSequence/ModifiedAttributesSequence:
    10cf9d2ccdbb: items
  common_instance_reference/ReferencedSeriesSequence:
    9686765f2158: items
    fec255505e15: condition
  common_instance_reference/ReferencedSeriesSequence/ReferencedInstanceSequence:
    8ac6af4c033a: prose
    9686765f2158: items
  common_instance_reference/StudiesContainingOtherReferencedInstancesSequence:
    aeee1d3ffb25: prose
    9686765f2158: items
    78dc1c0ea03c: condition
  frame_extraction/FrameExtractionSequence:
    15a056dd2354: prose
    9686765f2158: items
  frame_extraction/FrameExtractionSequence/MultiFrameSourceSOPInstanceUID:
    81299b61c557: prose
  frame_extraction/FrameExtractionSequence/SimpleFrameList:
    8a56d1cfd6c7: prose
    d031d00ba8ec: condition
  frame_extraction/FrameExtractionSequence/CalculatedFrameList:
    2451688bbcfb: prose
    65a282e3c2f2: condition
  frame_extraction/FrameExtractionSequence/TimeRange:
    c7dfa7a8154c: prose
    990b4a8954ca: condition
  general_reference/ReferencedImageSequence:
    9c54db524e18: items
  general_reference/ReferencedImageSequence/PurposeOfReferenceCodeSequence:
    156912a2795b: items
  general_reference/ReferencedInstanceSequence:
    2bf5f510aad9: prose
    9c54db524e18: items
  general_reference/ReferencedInstanceSequence/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
  general_reference/DerivationCodeSequence:
    9c54db524e18: items
  general_reference/SourceImageSequence:
    9c54db524e18: items
  general_reference/SourceImageSequence/PurposeOfReferenceCodeSequence:
    156912a2795b: items
  general_reference/SourceImageSequence/PatientOrientation:
    addd9d9bd553: condition
  general_reference/SourceInstanceSequence:
    2ac927da92f4: prose
    9c54db524e18: items
  general_reference/SourceInstanceSequence/PurposeOfReferenceCodeSequence:
    156912a2795b: items
  sr_document_series/SeriesDescriptionCodeSequence:
    156912a2795b: items
  sr_document_series/ReferencedPerformedProcedureStepSequence:
    a031c30a0bd3: items
  sr_document_general/VerificationFlag:
    d83a02a0fa81: prose
  sr_document_general/VerifyingObserverSequence:
    9686765f2158: items
    fb5879c2e317: condition
  sr_document_general/VerifyingObserverSequence/VerifyingObserverIdentificationCodeSequence:
    a031c30a0bd3: items
  sr_document_general/AuthorObserverSequence:
    9c54db524e18: items
  sr_document_general/ParticipantSequence:
    9c54db524e18: items
  sr_document_general/CustodialOrganizationSequence:
    156912a2795b: items
  sr_document_general/CustodialOrganizationSequence/InstitutionCodeSequence:
    a031c30a0bd3: items
  sr_document_general/CustodialOrganizationSequence/ResponsibleGroupCodeSequence:
    156912a2795b: items
  sr_document_general/PredecessorDocumentsSequence:
    9686765f2158: items
    25f68705ad56: condition
  sr_document_general/IdenticalDocumentsSequence:
    9686765f2158: items
    8ad067617d45: condition
  sr_document_general/ReferencedRequestSequence:
    9686765f2158: items
    2227bf4a0fd6: condition
    c02a45843279: permission
  sr_document_general/PerformedProcedureCodeSequence:
    c0baaab9e4f9: items
  sr_document_general/CurrentRequestedProcedureEvidenceSequence:
    9686765f2158: items
    9f9d42d3cc3e: condition
    c02a45843279: permission
  sr_document_general/PertinentOtherEvidenceSequence:
    a1505394ce46: prose
    9686765f2158: items
    0a042d53b906: condition
  sr_document_general/ReferencedInstanceSequence:
    9686765f2158: items
    0c1c58fa36ca: condition
    c02a45843279: permission
  sr_document_general/ReferencedInstanceSequence/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
  hierarchical_sop_instance_reference/ReferencedSeriesSequence:
    9686765f2158: items
  hierarchical_series_reference/ReferencedSOPSequence:
    b4e10b24b486: prose
    9686765f2158: items
  hierarchical_series_reference/ReferencedSOPSequence/PurposeOfReferenceCodeSequence:
    9c54db524e18: items
  hierarchical_series_reference/ReferencedSOPSequence/ReferencedDigitalSignatureSequence:
    9c54db524e18: items
  hierarchical_series_reference/ReferencedSOPSequence/ReferencedSOPInstanceMACSequence:
    156912a2795b: items
  hierarchical_series_reference/ReferencedSOPSequence/ReferencedSOPInstanceMACSequence/MACCalculationTransferSyntaxUID:
    61e07aa2e975: prose
  identified_person_or_device/PersonName:
    669c24592953: condition
  identified_person_or_device/PersonIdentificationCodeSequence:
    a031c30a0bd3: items
    669c24592953: condition
  identified_person_or_device/StationName:
    47b8396a9075: condition
  identified_person_or_device/DeviceUID:
    47b8396a9075: condition
  identified_person_or_device/Manufacturer:
    47b8396a9075: condition
  identified_person_or_device/ManufacturerModelName:
    47b8396a9075: condition
  identified_person_or_device/DateOfInstallation:
    ddc4ccc8d00e: prose
  identified_person_or_device/InstitutionCodeSequence:
    a031c30a0bd3: items
  identified_person_or_device/InstitutionalDepartmentTypeCodeSequence:
    156912a2795b: items
  referenced_request/ReferencedStudySequence:
    a031c30a0bd3: items
  referenced_request/IssuerOfAccessionNumberSequence:
    156912a2795b: items
  referenced_request/OrderPlacerIdentifierSequence:
    156912a2795b: items
  referenced_request/OrderFillerIdentifierSequence:
    156912a2795b: items
  referenced_request/RequestedProcedureCodeSequence:
    a031c30a0bd3: items
  referenced_request/ReasonForRequestedProcedureCodeSequence:
    9c54db524e18: items
  document_content/ConceptNameCodeSequence:
    10cf9d2ccdbb: items
    941de3d094e5: condition
    99b58b220c9e: condition
    a40ab88a5a3b: condition
  document_content/TextValue:
    4ad1475b9739: condition
    d4f521ddb3a0: prose
    b288c1e604b2: prose
  document_content/DateTime:
    5d262b85df57: condition
  document_content/Date:
    1372cfab4a0a: condition
  document_content/Time:
    cf24f67f131d: condition
  document_content/PersonName:
    eeebc4b2fb04: condition
  document_content/UID:
    ae13541381d7: condition
  document_content/numeric_measurement:
    d8f343edad2b: condition
  document_content/code:
    18896a16ea86: condition
  document_content/composite_object_reference:
    7748295ad9e9: condition
  document_content/image_reference:
    9e05627dfac2: condition
  document_content/waveform_reference:
    8ff14483cdac: condition
  document_content/spatial_coordinates:
    6a727a0b6517: condition
  document_content/three_d_spatial_coordinates:
    c4ced92edc38: condition
  document_content/temporal_coordinates:
    e6c0840bae03: condition
  document_content/container:
    "179213320433": condition
  document_content/table_content_item:
    0f11a6685f7d: condition
  document_relationship/ObservationDateTime:
    7522b70957c0: condition
    c02a45843279: permission
  document_relationship/ContentSequence:
    9686765f2158: items
    955c4bd31f23: condition
  document_relationship/ContentSequence/document_relationship:
    7af10a802072: condition
    48307449bd14: condition
  document_relationship/ContentSequence/document_content:
    7af10a802072: condition
    48307449bd14: condition
  document_relationship/ContentSequence/ReferencedContentItemIdentifier:
    30a18313a04b: prose
    66cd0c6a3694: condition
  key_object_document_series/SeriesDescriptionCodeSequence:
    156912a2795b: items
  key_object_document_series/ReferencedPerformedProcedureStepSequence:
    a031c30a0bd3: items
  key_object_document/ReferencedRequestSequence:
    9686765f2158: items
    c354de40ccc8: condition
  key_object_document/CurrentRequestedProcedureEvidenceSequence:
    19be991d06e1: prose
    5e9180d89c21: prose
    9686765f2158: items
  key_object_document/IdenticalDocumentsSequence:
    9686765f2158: items
    b9e533811717: condition
  numeric_measurement/MeasuredValueSequence:
    7940de69d1a5: prose
    a031c30a0bd3: items
  numeric_measurement/MeasuredValueSequence/NumericValue:
    8c8e069df2d3: check
  numeric_measurement/MeasuredValueSequence/FloatingPointValue:
    476c3579c34e: prose
    8c8e069df2d3: check
    a6c033d7ca9e: condition
    c02a45843279: permission
  numeric_measurement/MeasuredValueSequence/RationalNumeratorValue:
    529290f674ae: prose
    8c8e069df2d3: check
    47d847d05512: condition
    c02a45843279: permission
  numeric_measurement/MeasuredValueSequence/RationalDenominatorValue:
    f19580ed3a6d: prose
    8c8e069df2d3: check
    294931a9dc8b: condition
  numeric_measurement/MeasuredValueSequence/MeasurementUnitsCodeSequence:
    10cf9d2ccdbb: items
  numeric_measurement/NumericValueQualifierCodeSequence:
    156912a2795b: items
    "853e33054034": condition
  code/ConceptCodeSequence:
    10cf9d2ccdbb: items
  composite_object_reference/ReferencedSOPSequence:
    10cf9d2ccdbb: items
  image_reference/ReferencedSOPSequence/ReferencedFrameNumber:
    6e226b3e1644: prose
    2abee447e7b7: condition
  image_reference/ReferencedSOPSequence/ReferencedSegmentNumber:
    538d909bbb8e: prose
    1eade7cc1086: condition
  image_reference/ReferencedSOPSequence/ReferencedSOPSequence:
    f5687b549b1a: prose
    156912a2795b: items
  image_reference/ReferencedSOPSequence/ReferencedRealWorldValueMappingInstanceSequence:
    c52ede87727a: prose
    156912a2795b: items
  image_reference/ReferencedSOPSequence/IconImageSequence:
    156912a2795b: items
    476bbd24024e: prose
  waveform_reference/ReferencedSOPSequence/ReferencedWaveformChannels:
    466ec1916116: condition
  spatial_coordinates/GraphicData:
    ad12abd94023: prose
    215278586ba1: prose
  spatial_coordinates/PixelOriginInterpretation:
    321fb52855ec: condition
    c02a45843279: permission
  temporal_coordinates/ReferencedSamplePositions:
    437ab18d8e85: prose
    995ce02c415d: condition
    6b71a45925c5: condition
  temporal_coordinates/ReferencedTimeOffsets:
    786b3576a55b: condition
  temporal_coordinates/ReferencedDateTime:
    7df26fe2db61: condition
  container/ContentTemplateSequence:
    10cf9d2ccdbb: items
    647505e19f2d: condition
  three_d_spatial_coordinates/GraphicData:
    9cd6240dc55c: prose
  table_content_item/TabulatedValuesSequence:
    879b04c08e9c: prose
    10cf9d2ccdbb: items
  table_content_item/TabulatedValuesSequence/TableRowDefinitionSequence:
    9c54db524e18: items
    b3f38b5e0db9: prose
  table_content_item/TabulatedValuesSequence/TableRowDefinitionSequence/TableRowNumber:
    9f43c7147ce5: prose
    f0ebac6fa971: condition
  table_content_item/TabulatedValuesSequence/TableRowDefinitionSequence/ConceptNameCodeSequence:
    10cf9d2ccdbb: items
  table_content_item/TabulatedValuesSequence/TableRowDefinitionSequence/MeasurementUnitsCodeSequence:
    10cf9d2ccdbb: items
    5ef920da116a: condition
  table_content_item/TabulatedValuesSequence/TableColumnDefinitionSequence:
    9c54db524e18: items
    b1204e803b1a: prose
  table_content_item/TabulatedValuesSequence/TableColumnDefinitionSequence/TableColumnNumber:
    70d4ab4d3405: prose
    42f6de8d1366: condition
  table_content_item/TabulatedValuesSequence/TableColumnDefinitionSequence/ConceptNameCodeSequence:
    10cf9d2ccdbb: items
  table_content_item/TabulatedValuesSequence/TableColumnDefinitionSequence/MeasurementUnitsCodeSequence:
    10cf9d2ccdbb: items
    edcee8ef4f3c: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence:
    9686765f2158: items
    8f9acf772974: prose
    ba867e0c96f3: prose
  table_content_item/TabulatedValuesSequence/CellValuesSequence/TableRowNumber:
    a274cea27bc9: prose
    6ebd79aeffb9: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/TableColumnNumber:
    ff4ec52799dd: prose
    675c1f89b5d1: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/ReferencedContentItemIdentifier:
    5a09ca59afb0: prose
    10bbd33ca785: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorAttributeVR:
    dbb917b4bb85: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorDSValue:
    e25eaff25b32: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorDTValue:
    e09053140e3f: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorFDValue:
    8bad3893d680: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorFLValue:
    7e588d3f2c7a: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorISValue:
    858f75929c04: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorSLValue:
    5c26b4d13c83: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorSSValue:
    88adbd18c636: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorSVValue:
    fc912a1a07c1: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorUCValue:
    ae086563069f: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorULValue:
    d1c9fba1e0aa: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorUSValue:
    b4d207285839: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorUVValue:
    cc49b4b0dafd: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/ConceptCodeSequence:
    9686765f2158: items
    0f97141c1bde: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/MeasurementUnitsCodeSequence:
    10cf9d2ccdbb: items
    a39c705a7921: condition
  table_content_item/TabulatedValuesSequence/CellValuesSequence/NumericValueQualifierCodeSequence:
    156912a2795b: items
    1f8db87d6e00: condition
  raw_data/InstanceNumber:
    0d17e0f3b841: prose
  raw_data/ConceptNameCodeSequence:
    156912a2795b: items
  raw_data/ReferencedInstanceSequence:
    9c54db524e18: items
  raw_data/ReferencedInstanceSequence/PurposeOfReferenceCodeSequence:
    10cf9d2ccdbb: items
  spatial_registration/RegistrationSequence:
    9686765f2158: items
  spatial_registration/RegistrationSequence/FrameOfReferenceUID:
    937f65fce57d: prose
    e839d765b41d: condition
    c02a45843279: permission
  spatial_registration/RegistrationSequence/ReferencedImageSequence:
    9686765f2158: items
    fce75652842f: condition
    c02a45843279: permission
  spatial_registration/RegistrationSequence/MatrixRegistrationSequence:
    10cf9d2ccdbb: items
  spatial_registration/RegistrationSequence/MatrixRegistrationSequence/RegistrationTypeCodeSequence:
    a031c30a0bd3: items
  spatial_registration/RegistrationSequence/MatrixRegistrationSequence/MatrixSequence:
    9686765f2158: items
  spatial_registration/RegistrationSequence/MatrixRegistrationSequence/MatrixSequence/FrameOfReferenceTransformationMatrix:
    d86335133fc8: prose
  spatial_registration/RegistrationSequence/UsedFiducialsSequence:
    9c54db524e18: items
  spatial_registration/RegistrationSequence/UsedFiducialsSequence/sop_instance_reference:
    0cc0a5ae2bae: prose
  spatial_registration/RegistrationSequence/UsedFiducialsSequence/FiducialUID:
    "392122947e86": prose
  spatial_registration/RegistrationSequence/UsedSegmentsSequence:
    9c54db524e18: items
  spatial_registration/RegistrationSequence/UsedSegmentsSequence/sop_instance_reference:
    fd2b9e1cf2ca: prose
  spatial_registration/RegistrationSequence/UsedSegmentsSequence/ReferencedSegmentNumber:
    e3e386f162ad: prose
    82af51fa676a: rule
  spatial_registration/RegistrationSequence/UsedRTStructureSetROISequence:
    9c54db524e18: items
  spatial_registration/RegistrationSequence/UsedRTStructureSetROISequence/sop_instance_reference:
    "139374167376": prose
  spatial_registration/RegistrationSequence/UsedRTStructureSetROISequence/ReferencedROINumber:
    f5f5cd5641c6: prose
  deformable_spatial_registration/DeformableRegistrationSequence:
    "35420e838977": prose
    9686765f2158: items
  deformable_spatial_registration/DeformableRegistrationSequence/SourceFrameOfReferenceUID:
    ef2b095694ca: prose
  deformable_spatial_registration/DeformableRegistrationSequence/ReferencedImageSequence:
    9686765f2158: items
    ecfd7aee8172: condition
    36dd1e97d1ca: prose
  deformable_spatial_registration/DeformableRegistrationSequence/RegistrationTypeCodeSequence:
    a031c30a0bd3: items
  deformable_spatial_registration/DeformableRegistrationSequence/PreDeformationMatrixRegistrationSequence:
    10cf9d2ccdbb: items
    cf211c831387: condition
  deformable_spatial_registration/DeformableRegistrationSequence/PreDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix:
    d86335133fc8: prose
  deformable_spatial_registration/DeformableRegistrationSequence/PostDeformationMatrixRegistrationSequence:
    10cf9d2ccdbb: items
    3b4c7f1f13fa: condition
  deformable_spatial_registration/DeformableRegistrationSequence/PostDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix:
    d86335133fc8: prose
  deformable_spatial_registration/DeformableRegistrationSequence/DeformableRegistrationGridSequence:
    10cf9d2ccdbb: items
    3df5202f9855: condition
  deformable_spatial_registration/DeformableRegistrationSequence/DeformableRegistrationGridSequence/GridResolution:
    ae2192e63780: prose
  deformable_spatial_registration/DeformableRegistrationSequence/UsedFiducialsSequence:
    9c54db524e18: items
  deformable_spatial_registration/DeformableRegistrationSequence/UsedFiducialsSequence/sop_instance_reference:
    0cc0a5ae2bae: prose
  deformable_spatial_registration/DeformableRegistrationSequence/UsedFiducialsSequence/FiducialUID:
    "392122947e86": prose
  spatial_fiducials/FiducialSetSequence:
    9686765f2158: items
  spatial_fiducials/FiducialSetSequence/FrameOfReferenceUID:
    04de90b7b8d1: prose
    e839d765b41d: condition
    c02a45843279: permission
  spatial_fiducials/FiducialSetSequence/ReferencedImageSequence:
    9686765f2158: items
    fce75652842f: condition
    c02a45843279: permission
    4712687d9902: prose
  spatial_fiducials/FiducialSetSequence/FiducialSequence:
    9686765f2158: items
  spatial_fiducials/FiducialSetSequence/FiducialSequence/FiducialIdentifier:
    fc734568e62f: prose
  spatial_fiducials/FiducialSetSequence/FiducialSequence/FiducialsPropertyCategoryCodeSequence:
    156912a2795b: items
  spatial_fiducials/FiducialSetSequence/FiducialSequence/FiducialIdentifierCodeSequence:
    10cf9d2ccdbb: items
    df9bd8fbdbeb: condition
    c02a45843279: permission
  spatial_fiducials/FiducialSetSequence/FiducialSequence/NumberOfContourPoints:
    166088e6b2fa: rule
    648f38353336: condition
  spatial_fiducials/FiducialSetSequence/FiducialSequence/ContourData:
    9fd6c70ad0e1: prose
    d3c20d4d340f: condition
    f8000c40a613: condition
  spatial_fiducials/FiducialSetSequence/FiducialSequence/GraphicCoordinatesDataSequence:
    9686765f2158: items
    080829c64d98: prose
    b9d4388af9e5: condition
    c02a45843279: permission
  spatial_fiducials/FiducialSetSequence/FiducialSequence/GraphicCoordinatesDataSequence/GraphicData:
    a8ca708406a2: prose
    504c00e4a060: prose
  spatial_fiducials/FiducialSetSequence/FiducialSequence/GraphicCoordinatesDataSequence/ReferencedImageSequence:
    10cf9d2ccdbb: items
    acea04d99325: prose
  spatial_fiducials/FiducialSetSequence/FiducialSequence/DefinitionSourceSequence:
    156912a2795b: items
  spatial_fiducials/FiducialSetSequence/FiducialSequence/DefinitionSourceSequence/ReferencedROINumber:
    298ff844051e: condition
  hanging_protocol_definition/HangingProtocolDefinitionSequence:
    9686765f2158: items
  hanging_protocol_definition/HangingProtocolDefinitionSequence/Modality:
    1c2285f5e900: condition
    c02a45843279: permission
  hanging_protocol_definition/HangingProtocolDefinitionSequence/AnatomicRegionSequence:
    9686765f2158: items
    ff3fafa4851f: condition
    c02a45843279: permission
  hanging_protocol_definition/HangingProtocolDefinitionSequence/Laterality:
    833889714af6: condition
  hanging_protocol_definition/HangingProtocolDefinitionSequence/ProcedureCodeSequence:
    c0baaab9e4f9: items
  hanging_protocol_definition/HangingProtocolDefinitionSequence/ReasonForRequestedProcedureCodeSequence:
    c0baaab9e4f9: items
  hanging_protocol_definition/NumberOfPriorsReferenced:
    733a95e8963f: prose
  hanging_protocol_definition/ImageSetsSequence:
    9686765f2158: items
  hanging_protocol_definition/ImageSetsSequence/ImageSetSelectorSequence:
    9686765f2158: items
  hanging_protocol_definition/ImageSetsSequence/ImageSetSelectorSequence/SelectorAttributeVR:
    edb1a657d960: prose
  hanging_protocol_definition/ImageSetsSequence/ImageSetSelectorSequence/SelectorValueNumber:
    0eb594735af4: prose
  hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence:
    9686765f2158: items
    4d54f2db409f: prose
  hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence/ImageSetNumber:
    c48b23a4ed62: prose
  hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence/RelativeTime:
    672a1b65054c: prose
    2be3ac6377c2: prose
    96ced6f6ac2f: prose
    becbb8e7e403: prose
    dee4a473c3a6: condition
  hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence/RelativeTimeUnits:
    913b8eccdae4: condition
  hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence/AbstractPriorValue:
    ccb9492262f3: prose
    9f013c1eab03: prose
    644acab5fcd5: prose
    e2a53665487b: condition
  hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence/AbstractPriorCodeSequence:
    10cf9d2ccdbb: items
    eb7171e96424: condition
  hanging_protocol_definition/HangingProtocolUserIdentificationCodeSequence:
    a031c30a0bd3: items
  hanging_protocol_definition/SourceHangingProtocolSequence:
    156912a2795b: items
  hanging_protocol_environment/NumberOfScreens:
    b351b170804c: prose
  hanging_protocol_environment/NominalScreenDefinitionSequence:
    e92e0fc5feda: prose
    c0baaab9e4f9: items
  screen_specifications/NumberOfVerticalPixels:
    2f08e21fe5a1: prose
  screen_specifications/NumberOfHorizontalPixels:
    332cfbdbc19f: prose
  screen_specifications/ScreenMinimumGrayscaleBitDepth:
    5a1c77492ec1: prose
    1adfe837d51f: condition
  screen_specifications/ScreenMinimumColorBitDepth:
    88ae05578d50: prose
    282825bc877c: condition
  screen_specifications/ApplicationMaximumRepaintTime:
    4956eacc5906: prose
  hanging_protocol_display/DisplaySetsSequence:
    9686765f2158: items
  hanging_protocol_display/DisplaySetsSequence/DisplaySetNumber:
    c48b23a4ed62: prose
    7423241f7416: prose
  hanging_protocol_display/DisplaySetsSequence/DisplaySetPresentationGroup:
    2b9576ea545e: prose
    44c93ceea872: prose
    b2db04fcaa06: prose
    28ed0f887efa: prose
  hanging_protocol_display/DisplaySetsSequence/ImageSetNumber:
    fdb110e70824: prose
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence:
    41462dcaae79: check
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxNumber:
    0cb149a1f911: prose
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxTileHorizontalDimension:
    fd74ac510ad4: prose
    a64a8a98358b: condition
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxTileVerticalDimension:
    3802e9f16277: prose
    a64a8a98358b: condition
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxScrollDirection:
    bd018a29e9ee: condition
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxSmallScrollType:
    bd018a29e9ee: condition
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxSmallScrollAmount:
    6f8b77a25b92: prose
    56ae6b673445: condition
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxLargeScrollType:
    bd018a29e9ee: condition
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxLargeScrollAmount:
    0ca7751a7256: prose
    ce73aa925e08: condition
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxOverlapPriority:
    2b8b7dc176b7: prose
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/PreferredPlaybackSequencing:
    088ad9fad0dd: condition
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/RecommendedDisplayFrameRate:
    b79c9bb58c2e: prose
    f221ac27a071: check
    363041c9178c: condition
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/CineRelativeToRealTime:
    7a89cbda6550: prose
    bb26d212e3aa: condition
  hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence:
    c0baaab9e4f9: items
  hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/FilterByCategory:
    31fb973f284d: condition
  hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/FilterByAttributePresence:
    4ba4b12116fc: condition
  hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorAttribute:
    fd988aaf8cfd: condition
  hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorAttributeVR:
    edb1a657d960: prose
    e7ccbc2b9254: condition
  hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorValueNumber:
    f1df99fea474: prose
    81c30a25a915: condition
  hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/FilterByOperator:
    8118d1eb6696: condition
    c28c78904403: prose
    20436b149e92: prose
    e6a14bc0f6c6: prose
    d8d9268e115f: prose
    73f41bc87895: prose
    7fa51b6b6c7e: prose
  hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/ImageSetSelectorUsageFlag:
    a5f875290206: prose
    58b99ef3c7ea: prose
  hanging_protocol_display/DisplaySetsSequence/SortingOperationsSequence:
    c0baaab9e4f9: items
  hanging_protocol_display/DisplaySetsSequence/SortingOperationsSequence/SelectorAttribute:
    "0bd74e41f976": condition
  hanging_protocol_display/DisplaySetsSequence/SortingOperationsSequence/SelectorValueNumber:
    ab1f6cc6f3a8: prose
    529f3a595781: check
    2008efd63af9: condition
  hanging_protocol_display/DisplaySetsSequence/SortingOperationsSequence/SortByCategory:
    31fb973f284d: condition
  hanging_protocol_display/DisplaySetsSequence/ReformattingThickness:
    861830d73303: prose
    162f5f78176c: condition
    c02a45843279: permission
  hanging_protocol_display/DisplaySetsSequence/ReformattingInterval:
    d6b5f9e08466: prose
    162f5f78176c: condition
    c02a45843279: permission
  hanging_protocol_display/DisplaySetsSequence/ReformattingOperationInitialViewDirection:
    80d4919c2ad3: condition
    c02a45843279: permission
  hanging_protocol_display/DisplaySetsSequence/ThreeDRenderingType:
    bfa0a5769182: prose
    f0fb60f6e7cc: prose
    cc101ac298f7: condition
  hanging_protocol_display/DisplaySetsSequence/PseudoColorType:
    71656479c1f8: prose
  hanging_protocol_display/DisplaySetsSequence/PseudoColorPaletteInstanceReferenceSequence:
    10cf9d2ccdbb: items
    23e82a144e85: prose
    2acf2415d055: prose
    84d3bcebd4eb: condition
    ab59946de6b2: condition
  hanging_protocol_display/DisplaySetsSequence/ShowGrayscaleInverted:
    88b1d139be57: prose
    ad4bda121912: prose
  hanging_protocol_display/DisplaySetsSequence/DisplaySetPresentationGroupDescription:
    b43717399293: prose
  hanging_protocol_display/SynchronizedScrollingSequence:
    9c54db524e18: items
    29dbdb23dff8: prose
  hanging_protocol_display/SynchronizedScrollingSequence/DisplaySetScrollingGroup:
    b400652a6267: prose
  hanging_protocol_display/NavigationIndicatorSequence:
    9c54db524e18: items
  hanging_protocol_display/NavigationIndicatorSequence/NavigationDisplaySet:
    356bc2627cbc: prose
    944151efa26b: condition
  hanging_protocol_display/NavigationIndicatorSequence/ReferenceDisplaySets:
    16f472fb94cf: prose
    f6f0c301801f: prose
    7d8e76839e87: prose
  hanging_protocol_selector_attribute_context/SelectorSequencePointer:
    5160c6ba4d65: condition
    b23eee160ee3: prose
  hanging_protocol_selector_attribute_context/FunctionalGroupPointer:
    f299580661e5: condition
  hanging_protocol_selector_attribute_context/SelectorSequencePointerPrivateCreator:
    c348080538dc: condition
  hanging_protocol_selector_attribute_context/FunctionalGroupPrivateCreator:
    c1374d592d06: condition
  hanging_protocol_selector_attribute_context/SelectorAttributePrivateCreator:
    c977ac877b87: condition
  hanging_protocol_selector_attribute_value/SelectorATValue:
    757a7f587766: condition
  hanging_protocol_selector_attribute_value/SelectorCSValue:
    bd905440e408: condition
  hanging_protocol_selector_attribute_value/SelectorISValue:
    5f12b56b86f9: condition
  hanging_protocol_selector_attribute_value/SelectorLOValue:
    3f2e3246a1e6: condition
  hanging_protocol_selector_attribute_value/SelectorLTValue:
    a7978725a147: condition
  hanging_protocol_selector_attribute_value/SelectorPNValue:
    137eb9d6b41a: condition
  hanging_protocol_selector_attribute_value/SelectorSHValue:
    222542f91ada: condition
  hanging_protocol_selector_attribute_value/SelectorSTValue:
    b1b410c1e22d: condition
  hanging_protocol_selector_attribute_value/SelectorUTValue:
    4e14ba5a310e: condition
  hanging_protocol_selector_attribute_value/SelectorDSValue:
    92cde0618089: condition
  hanging_protocol_selector_attribute_value/SelectorFDValue:
    531dd6dc6f7a: condition
  hanging_protocol_selector_attribute_value/SelectorFLValue:
    ce053a0a2c2e: condition
  hanging_protocol_selector_attribute_value/SelectorULValue:
    e9ad22830d95: condition
  hanging_protocol_selector_attribute_value/SelectorUSValue:
    1bacb8ed51ac: condition
  hanging_protocol_selector_attribute_value/SelectorSLValue:
    041628b3007c: condition
  hanging_protocol_selector_attribute_value/SelectorSSValue:
    82ac81840916: condition
  hanging_protocol_selector_attribute_value/SelectorCodeSequenceValue:
    9686765f2158: items
    a9be8adb6969: condition
  hanging_protocol_selector_attribute_value/SelectorUIValue:
    14dad8301710: condition
  encapsulated_document_series/Modality:
    d349209edf96: override
  encapsulated_document_series/ReferencedPerformedProcedureStepSequence:
    156912a2795b: items
  encapsulated_document_series/SeriesDescriptionCodeSequence:
    156912a2795b: items
  encapsulated_document_series/RequestAttributesSequence:
    9c54db524e18: items
  encapsulated_document/InstanceNumber:
    0d17e0f3b841: prose
  encapsulated_document/ImageLaterality:
    4b9f6a56456e: prose
  encapsulated_document/BurnedInAnnotation:
    9d032139ffe1: prose
  encapsulated_document/RecognizableVisualFeatures:
    a593e16e652e: prose
  encapsulated_document/SourceInstanceSequence:
    9686765f2158: items
    d8875083d9e1: condition
    c02a45843279: permission
  encapsulated_document/SourceInstanceSequence/PurposeOfReferenceCodeSequence:
    156912a2795b: items
  encapsulated_document/ReferencedImageSequence:
    9c54db524e18: items
  encapsulated_document/ReferencedImageSequence/RelativeURIReferenceWithinEncapsulatedDocument:
    d76ce52b7e4c: condition
  encapsulated_document/ReferencedInstanceSequence:
    9c54db524e18: items
  encapsulated_document/ReferencedInstanceSequence/RelativeURIReferenceWithinEncapsulatedDocument:
    bd37fc319dc9: condition
  encapsulated_document/ConceptNameCodeSequence:
    a031c30a0bd3: items
  encapsulated_document/DocumentClassCodeSequence:
    9c54db524e18: items
  encapsulated_document/HL7InstanceIdentifier:
    01c50cdbbfe1: prose
    d2b5fb8b02c4: condition
  encapsulated_document/PredecessorDocumentsSequence:
    9c54db524e18: items
  encapsulated_document/IdenticalDocumentsSequence:
    9c54db524e18: items
  encapsulated_document/ListOfMIMETypes:
    29587eaa8aaf: condition
  encapsulated_document/EncapsulatedDocumentLength:
    ec2d78d05452: prose
  encapsulated_document/ValueType:
    26d608fcfd63: condition
  encapsulated_document/ContentSequence:
    9c54db524e18: items
  encapsulated_document/ContinuityOfContent:
    26d608fcfd63: condition
  encapsulated_document/ContentTemplateSequence:
    10cf9d2ccdbb: items
    c838b50c4374: condition
  real_world_value_mapping/ReferencedImageRealWorldValueMappingSequence:
    9686765f2158: items
  real_world_value_mapping/ReferencedImageRealWorldValueMappingSequence/ReferencedImageSequence:
    9686765f2158: items
  surface_mesh/NumberOfSurfaces:
    fa7584c67b9a: prose
    6f9f9294368f: check
    "386424696038": check
  surface_mesh/SurfaceSequence:
    9686765f2158: items
    a460c467d233: check
  surface_mesh/SurfaceSequence/SurfaceNumber:
    dcab520d9c4e: check
  surface_mesh/SurfaceSequence/SegmentedPropertyCategoryCodeSequence:
    156912a2795b: items
  surface_mesh/SurfaceSequence/SegmentedPropertyTypeCodeSequence:
    156912a2795b: items
  surface_mesh/SurfaceSequence/SurfaceProcessingRatio:
    5de82fc677d3: condition
  surface_mesh/SurfaceSequence/SurfaceProcessingAlgorithmIdentificationSequence:
    a031c30a0bd3: items
    5de82fc677d3: condition
  surface_mesh/SurfaceSequence/RecommendedPointRadius:
    7837c96a2b49: prose
  surface_mesh/SurfaceSequence/RecommendedLineThickness:
    7837c96a2b49: prose
  surface_mesh/SurfaceSequence/SurfacePointsSequence:
    10cf9d2ccdbb: items
  surface_mesh/SurfaceSequence/SurfacePointsNormalsSequence:
    a031c30a0bd3: items
  surface_mesh/SurfaceSequence/SurfacePointsNormalsSequence/vectors:
    0e216fd52422: prose
    0ee532c841c8: prose
    b9ec7d4e063a: prose
    17868fad0bd9: prose
  surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence:
    10cf9d2ccdbb: items
  surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/surface_mesh_primitives:
    05b0aa3ce4ca: prose
  points/NumberOfSurfacePoints:
    944896647f84: prose
  points/PointPositionAccuracy:
    7837c96a2b49: prose
  points/MeanPointDistance:
    7837c96a2b49: prose
  points/MaximumPointDistance:
    de8feffe4e86: prose
    7837c96a2b49: prose
  points/PointsBoundingBoxCoordinates:
    6a80cf7a88d5: prose
  points/CenterOfRotation:
    42dcbc557f4e: condition
    c02a45843279: permission
  vectors/NumberOfVectors:
    ad7be1ee56eb: prose
  vectors/VectorAccuracy:
    f365025d1375: prose
  surface_mesh_primitives/LongEdgePointIndexList:
    9b495a119561: prose
  surface_mesh_primitives/LongTrianglePointIndexList:
    66c48c229914: prose
  surface_mesh_primitives/TriangleStripSequence:
    c0baaab9e4f9: items
  surface_mesh_primitives/TriangleFanSequence:
    c0baaab9e4f9: items
  surface_mesh_primitives/LineSequence:
    c0baaab9e4f9: items
  surface_mesh_primitives/FacetSequence:
    c0baaab9e4f9: items
  point_cloud/SurfacePointsSequence:
    3012919f25aa: items
  point_cloud/SurfacePointsSequence/SegmentedPropertyCategoryCodeSequence:
    156912a2795b: items
  point_cloud/SurfacePointsSequence/SegmentedPropertyTypeCodeSequence:
    156912a2795b: items
  point_cloud/SurfacePointPresentationValueData:
    01d26760d015: prose
    6db02df47e9a: prose
  point_cloud/SurfacePointColorCIELabValueData:
    a8ffa2f46397: prose
    ff584141757e: prose
    984bf9fa5dea: prose
  uv_mapping/UVMappingSequence:
    9686765f2158: items
  uv_mapping/UVMappingSequence/ReferencedSurfaceNumber:
    a23ff15eb36f: prose
    ea86efdf62bf: condition
  uv_mapping/UVMappingSequence/TextureLabel:
    6dc5be4d1dbc: prose
  uv_mapping/UVMappingSequence/UValueData:
    b1768e6a7ab0: prose
    6db02df47e9a: prose
    66715a60a012: prose
  uv_mapping/UVMappingSequence/VValueData:
    b1768e6a7ab0: prose
    6db02df47e9a: prose
    66715a60a012: prose
  uv_mapping/UVMappingSequence/ReferencedTextureSequence:
    10cf9d2ccdbb: items
  generic_implant_template_description/ImplantSize:
    87bef90e260c: condition
    c02a45843279: permission
  generic_implant_template_description/ImplantTemplateVersion:
    8b0a0896a686: prose
  generic_implant_template_description/ReplacedImplantTemplateSequence:
    10cf9d2ccdbb: items
    a99083fad6eb: condition
  generic_implant_template_description/OriginalImplantTemplateSequence:
    10cf9d2ccdbb: items
    61a9cd86cb9d: condition
  generic_implant_template_description/DerivationImplantTemplateSequence:
    10cf9d2ccdbb: items
    61a9cd86cb9d: condition
  generic_implant_template_description/ImplantTargetAnatomySequence:
    9c54db524e18: items
  generic_implant_template_description/ImplantTargetAnatomySequence/AnatomicRegionSequence:
    10cf9d2ccdbb: items
  generic_implant_template_description/NotificationFromManufacturerSequence:
    9686765f2158: items
    c5182bfa1bbc: condition
  generic_implant_template_description/NotificationFromManufacturerSequence/MIMETypeOfEncapsulatedDocument:
    45c35559ed0f: condition
  generic_implant_template_description/InformationFromManufacturerSequence:
    9686765f2158: items
  generic_implant_template_description/InformationFromManufacturerSequence/MIMETypeOfEncapsulatedDocument:
    45c35559ed0f: condition
  generic_implant_template_description/ImplantRegulatoryDisapprovalCodeSequence:
    9686765f2158: items
    9897b1e6e591: condition
  generic_implant_template_description/MaterialsCodeSequence:
    9686765f2158: items
  generic_implant_template_description/CoatingMaterialsCodeSequence:
    9686765f2158: items
    e7bbfbb54a4a: condition
  generic_implant_template_description/ImplantTypeCodeSequence:
    10cf9d2ccdbb: items
  generic_implant_template_description/FixationMethodCodeSequence:
    10cf9d2ccdbb: items
  generic_implant_template_2d_drawings/HPGLDocumentSequence:
    9686765f2158: items
  generic_implant_template_2d_drawings/HPGLDocumentSequence/HPGLDocumentID:
    a052c0555587: check
  generic_implant_template_2d_drawings/HPGLDocumentSequence/ViewOrientationCodeSequence:
    10cf9d2ccdbb: items
  generic_implant_template_2d_drawings/HPGLDocumentSequence/HPGLPenSequence:
    9686765f2158: items
    a18ac9bdb5fa: prose
  generic_implant_template_3d_models/ImplantTemplate3DModelSurfaceNumber:
    d8bd6a4da8e8: prose
  generic_implant_template_3d_models/SurfaceModelDescriptionSequence:
    9686765f2158: items
    3f1ffdb6b0d7: check
  generic_implant_template_3d_models/SurfaceModelDescriptionSequence/ReferencedSurfaceNumber:
    2f0f5dd456d6: prose
  generic_implant_template_mating_features/MatingFeatureSetsSequence:
    9686765f2158: items
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSetID:
    6f3d32c8caf1: check
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence:
    9686765f2158: items
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureID:
    e10d0283a439: prose
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/ThreeDMatingPoint:
    a23984a14585: condition
    442cf1c2c9ab: condition
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/ThreeDMatingAxes:
    4f98fc79ae31: prose
    5442638a59bb: condition
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/TwoDMatingFeatureCoordinatesSequence:
    9686765f2158: items
    c2b710280528: condition
    f3b27c71b2bf: condition
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/TwoDMatingFeatureCoordinatesSequence/ReferencedHPGLDocumentID:
    86dd565b3f8d: prose
    ec295564ef41: rule
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/TwoDMatingFeatureCoordinatesSequence/TwoDMatingAxes:
    e9ae44df46c0: prose
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence:
    9c54db524e18: items
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/DegreeOfFreedomID:
    6f3d32c8caf1: check
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/TwoDDegreeOfFreedomSequence:
    9686765f2158: items
    08694a118301: condition
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/TwoDDegreeOfFreedomSequence/ReferencedHPGLDocumentID:
    86dd565b3f8d: prose
    ec295564ef41: rule
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/TwoDDegreeOfFreedomSequence/TwoDDegreeOfFreedomAxis:
    db7c9afb4a7e: prose
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/ThreeDDegreeOfFreedomAxis:
    fc8460917c5b: prose
    5442638a59bb: condition
  generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/RangeOfFreedom:
    5442638a59bb: condition
  generic_implant_template_planning_landmarks/PlanningLandmarkPointSequence:
    9c54db524e18: items
  generic_implant_template_planning_landmarks/PlanningLandmarkPointSequence/PlanningLandmarkID:
    6f3d32c8caf1: check
  generic_implant_template_planning_landmarks/PlanningLandmarkPointSequence/PlanningLandmarkIdentificationCodeSequence:
    c0baaab9e4f9: items
  generic_implant_template_planning_landmarks/PlanningLandmarkLineSequence:
    9c54db524e18: items
  generic_implant_template_planning_landmarks/PlanningLandmarkLineSequence/PlanningLandmarkID:
    6f5b841e8af1: prose
    6f3d32c8caf1: check
  generic_implant_template_planning_landmarks/PlanningLandmarkLineSequence/PlanningLandmarkIdentificationCodeSequence:
    c0baaab9e4f9: items
  generic_implant_template_planning_landmarks/PlanningLandmarkPlaneSequence:
    9c54db524e18: items
  generic_implant_template_planning_landmarks/PlanningLandmarkPlaneSequence/PlanningLandmarkID:
    6f5b841e8af1: prose
    6f3d32c8caf1: check
  generic_implant_template_planning_landmarks/PlanningLandmarkPlaneSequence/PlanningLandmarkIdentificationCodeSequence:
    c0baaab9e4f9: items
  planning_landmark_point/TwoDPointCoordinatesSequence:
    9686765f2158: items
    13f1ccac7522: condition
    03dea7f15384: condition
  planning_landmark_point/TwoDPointCoordinatesSequence/ReferencedHPGLDocumentID:
    517138c017fd: prose
    ec295564ef41: rule
  planning_landmark_point/ThreeDPointCoordinates:
    45f29a750651: condition
    3d657158527c: condition
  planning_landmark_line/TwoDLineCoordinatesSequence:
    9686765f2158: items
    66449128d438: condition
    ac3d12b64eeb: condition
  planning_landmark_line/TwoDLineCoordinatesSequence/ReferencedHPGLDocumentID:
    517138c017fd: prose
    ec295564ef41: rule
  planning_landmark_line/ThreeDLineCoordinates:
    1697468f5f40: condition
    "952852835385": condition
  planning_landmark_plane/TwoDPlaneCoordinatesSequence:
    9686765f2158: items
    7e0800d2d92d: condition
    6d02663dbac0: condition
  planning_landmark_plane/TwoDPlaneCoordinatesSequence/ReferencedHPGLDocumentID:
    517138c017fd: prose
    ec295564ef41: rule
  planning_landmark_plane/ThreeDPlaneOrigin:
    08aee36d3598: condition
    de9196463de8: condition
  planning_landmark_plane/ThreeDPlaneNormal:
    11d9e861db8f: condition
  implant_assembly_template/ReplacedImplantAssemblyTemplateSequence:
    10cf9d2ccdbb: items
    ace7ef21ca6b: condition
  implant_assembly_template/OriginalImplantAssemblyTemplateSequence:
    10cf9d2ccdbb: items
    7caebf06d0c0: condition
  implant_assembly_template/DerivationImplantAssemblyTemplateSequence:
    10cf9d2ccdbb: items
    7caebf06d0c0: condition
  implant_assembly_template/ImplantAssemblyTemplateTargetAnatomySequence:
    9686765f2158: items
  implant_assembly_template/ImplantAssemblyTemplateTargetAnatomySequence/AnatomicRegionSequence:
    10cf9d2ccdbb: items
  implant_assembly_template/ProcedureTypeCodeSequence:
    9686765f2158: items
  implant_assembly_template/ComponentTypesSequence:
    9686765f2158: items
  implant_assembly_template/ComponentTypesSequence/ComponentTypeCodeSequence:
    10cf9d2ccdbb: items
  implant_assembly_template/ComponentTypesSequence/ExclusiveComponentType:
    5b96e88182a7: prose
  implant_assembly_template/ComponentTypesSequence/ComponentSequence:
    9686765f2158: items
  implant_assembly_template/ComponentTypesSequence/ComponentSequence/ComponentID:
    bd2183db2db0: prose
    6f3d32c8caf1: check
  implant_assembly_template/ComponentAssemblySequence:
    9c54db524e18: items
  implant_assembly_template/ComponentAssemblySequence/Component1ReferencedID:
    a775cabbe52e: prose
  implant_assembly_template/ComponentAssemblySequence/Component2ReferencedID:
    a775cabbe52e: prose
  implant_template_group/ReplacedImplantTemplateGroupSequence:
    10cf9d2ccdbb: items
    a99083fad6eb: condition
  implant_template_group/ImplantTemplateGroupTargetAnatomySequence:
    9c54db524e18: items
  implant_template_group/ImplantTemplateGroupTargetAnatomySequence/AnatomicRegionSequence:
    10cf9d2ccdbb: items
  implant_template_group/ImplantTemplateGroupMembersSequence:
    9686765f2158: items
  implant_template_group/ImplantTemplateGroupMembersSequence/ImplantTemplateGroupMemberID:
    6f3d32c8caf1: check
  implant_template_group/ImplantTemplateGroupMembersSequence/ThreeDImplantTemplateGroupMemberMatchingPoint:
    de487af87ed2: condition
  implant_template_group/ImplantTemplateGroupMembersSequence/ThreeDImplantTemplateGroupMemberMatchingAxes:
    0f38a7b0f3c1: prose
    54e1cf6dd2db: condition
  implant_template_group/ImplantTemplateGroupMembersSequence/ImplantTemplateGroupMemberMatching2DCoordinatesSequence:
    9686765f2158: items
    6136aad7722e: condition
  implant_template_group/ImplantTemplateGroupMembersSequence/ImplantTemplateGroupMemberMatching2DCoordinatesSequence/ReferencedHPGLDocumentID:
    ec295564ef41: rule
  implant_template_group/ImplantTemplateGroupMembersSequence/ImplantTemplateGroupMemberMatching2DCoordinatesSequence/TwoDImplantTemplateGroupMemberMatchingAxes:
    0f38a7b0f3c1: prose
  implant_template_group/ImplantTemplateGroupVariationDimensionSequence:
    9686765f2158: items
  implant_template_group/ImplantTemplateGroupVariationDimensionSequence/ImplantTemplateGroupVariationDimensionRankSequence:
    9686765f2158: items
  implant_template_group/ImplantTemplateGroupVariationDimensionSequence/ImplantTemplateGroupVariationDimensionRankSequence/ReferencedImplantTemplateGroupMemberID:
    19dfde7504a4: prose
    ec295564ef41: rule
  content_assessment_results/AssessmentTypeCodeSequence:
    10cf9d2ccdbb: items
  content_assessment_results/AssessmentRequesterSequence:
    10cf9d2ccdbb: items
  content_assessment_results/AssessedSOPInstanceSequence:
    9686765f2158: items
  content_assessment_results/AssessedSOPInstanceSequence/ReferencedComparisonSOPInstanceSequence:
    ba644a0b32e9: condition
    9686765f2158: items
  content_assessment_results/PertinentResourcesSequence:
    9c54db524e18: items
  content_assessment_results/AssessmentObservationsSequence:
    aa598d2871c6: condition
    38d9e76942c3: check
  content_assessment_results/AssessmentObservationsSequence/ObservationBasisCodeSequence:
    10cf9d2ccdbb: items
  content_assessment_results/AssessmentObservationsSequence/StructuredConstraintObservationSequence:
    c0baaab9e4f9: items
  content_assessment_results/AssessmentObservationsSequence/StructuredConstraintObservationSequence/AssessedAttributeValueSequence:
    9686765f2158: items
  protocol_context/CustodialOrganizationSequence:
    156912a2795b: items
  protocol_context/CustodialOrganizationSequence/InstitutionCodeSequence:
    a031c30a0bd3: items
  protocol_context/ResponsibleGroupCodeSequence:
    c0baaab9e4f9: items
  protocol_context/PotentialScheduledProtocolCodeSequence:
    9c54db524e18: items
  protocol_context/PotentialRequestedProcedureCodeSequence:
    9c54db524e18: items
  protocol_context/PotentialReasonsForProcedure:
    de9c6255d768: prose
  protocol_context/PotentialReasonsForProcedureCodeSequence:
    9c54db524e18: items
  protocol_context/ContraindicationsCodeSequence:
    9c54db524e18: items
  protocol_context/PredecessorProtocolSequence:
    df3deb220043: prose
    9c54db524e18: items
  protocol_context/ContentCreatorIdentificationCodeSequence:
    156912a2795b: items
  patient_protocol_context/ReferencedPerformedProtocolSequence:
    9686765f2158: items
  clinical_trial_context/ClinicalTrialProtocolEthicsCommitteeName:
    5962b4a516bc: condition
  clinical_trial_context/EthicsCommitteeApprovalEffectivenessEndDate:
    6c9b2c017044: prose
  patient_specification/PatientSpecificationSequence:
    9686765f2158: items
  patient_specification/PatientSpecificationSequence/attribute_value_constraint:
    67ec547731ef: prose
    37905c8f38ec: prose
  equipment_specification/ModelSpecificationSequence:
    c0baaab9e4f9: items
  equipment_specification/ModelSpecificationSequence/ManufacturerModelName:
    71f56c9d8165: condition
    c02a45843279: permission
  equipment_specification/ModelSpecificationSequence/GeneralAccessorySequence:
    9c54db524e18: items
  equipment_specification/ModelSpecificationSequence/DateOfInstallation:
    bda60aa19523: prose
  instructions/InstructionSequence:
    9686765f2158: items
  instructions/InstructionSequence/InstructionIndex:
    9e579c015030: rule
  instructions/InstructionSequence/InstructionPerformedFlag:
    0d9c2ecd060d: condition
  instructions/InstructionSequence/InstructionPerformedDateTime:
    7d3c6263efcf: condition
  patient_positioning/PatientPositioningInstructionSequence:
    9c54db524e18: items
  patient_positioning/PatientPositioningInstructionSequence/InstructionIndex:
    9e579c015030: rule
  patient_positioning/PatientPositioningInstructionSequence/InstructionPerformedFlag:
    0d9c2ecd060d: condition
  patient_positioning/PatientPositioningInstructionSequence/InstructionPerformedDateTime:
    7d3c6263efcf: condition
  patient_positioning/PositioningMethodCodeSequence:
    10cf9d2ccdbb: items
  patient_positioning/PositioningLandmarkSequence:
    156912a2795b: items
  patient_positioning/AnatomicRegionSequence:
    a031c30a0bd3: items
  patient_positioning/AnatomicRegionSequence/AnatomicRegionModifierSequence:
    9c54db524e18: items
  patient_positioning/PrimaryAnatomicStructureSequence:
    c0baaab9e4f9: items
  patient_positioning/PrimaryAnatomicStructureSequence/PrimaryAnatomicStructureModifierSequence:
    9c54db524e18: items
  general_defined_acquisition/AcquisitionProtocolElementSpecificationSequence:
    d195ac95c529: prose
    9686765f2158: items
  general_defined_acquisition/AcquisitionProtocolElementSpecificationSequence/ParametersSpecificationSequence:
    9c54db524e18: items
  general_defined_acquisition/AcquisitionProtocolElementSpecificationSequence/ParametersSpecificationSequence/attribute_value_constraint:
    3d8fc14d6e94: prose
    a84f59a22da0: prose
    a3971f25d1c8: prose
  general_defined_acquisition/AcquisitionProtocolElementSpecificationSequence/ParametersSpecificationSequence/ModifiableConstraintFlag:
    47ef0ee3987a: condition
    c02a45843279: permission
    254a4faea771: prose
  performed_ct_acquisition/AcquisitionProtocolElementSequence:
    c0baaab9e4f9: items
  performed_ct_acquisition/AcquisitionProtocolElementSequence/TubeAngle:
    270fa4053fa0: prose
    627effc2702a: condition
  performed_ct_acquisition/AcquisitionProtocolElementSequence/RevolutionTime:
    5a2480aef87e: condition
  performed_ct_acquisition/AcquisitionProtocolElementSequence/TotalCollimationWidth:
    5e114deeeccc: prose
  performed_ct_acquisition/AcquisitionProtocolElementSequence/TableFeedPerRotation:
    bbe2d0d4dbc5: prose
  performed_ct_acquisition/AcquisitionProtocolElementSequence/SpiralPitchFactor:
    311bd8b23fa2: prose
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTDIvol:
    ba5856415796: condition
    c02a45843279: permission
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTDIPhantomTypeCodeSequence:
    c6403dfdddef: condition
    10cf9d2ccdbb: items
  performed_ct_acquisition/AcquisitionProtocolElementSequence/AcquisitionMotion:
    2502611e257a: prose
  performed_ct_acquisition/AcquisitionProtocolElementSequence/AcquisitionStartLocationSequence:
    93e6a6f55a5c: items
  performed_ct_acquisition/AcquisitionProtocolElementSequence/AcquisitionEndLocationSequence:
    93e6a6f55a5c: items
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence:
    9686765f2158: items
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/BeamNumber:
    3f9334b4ecb2: prose
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/ExposureTimeInms:
    ee89c20db1fb: prose
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/AutoKVPUpperBound:
    23cc6743ee69: prose
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/FocalSpots:
    03cb209a16a4: prose
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/CardiacSignalSource:
    805a094f4967: condition
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/CardiacRRIntervalSpecified:
    805a094f4967: condition
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/CardiacBeatRejectionTechnique:
    332da0354914: condition
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/LowRRValue:
    332da0354914: condition
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/HighRRValue:
    332da0354914: condition
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/CardiacFramingType:
    a5c4c0576ccd: condition
    c02a45843279: permission
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/RespiratorySignalSource:
    92105b7b9a92: condition
    c02a45843279: permission
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/RespiratoryTriggerDelayThreshold:
    48157984b536: condition
    c02a45843279: permission
  performed_ct_acquisition/AcquisitionProtocolElementSequence/CTXRayDetailsSequence/RespiratoryTriggerType:
    eebebf946672: condition
    c02a45843279: permission
  performed_ct_acquisition/AcquisitionProtocolElementSequence/RequestedSeriesDescriptionCodeSequence:
    156912a2795b: items
  general_defined_reconstruction/ReconstructionProtocolElementSpecificationSequence:
    20be4a8b268e: prose
    9686765f2158: items
  general_defined_reconstruction/ReconstructionProtocolElementSpecificationSequence/ParametersSpecificationSequence:
    9c54db524e18: items
  general_defined_reconstruction/ReconstructionProtocolElementSpecificationSequence/ParametersSpecificationSequence/attribute_value_constraint:
    de57c9a81d37: prose
    7bc9f8e07f92: prose
    a3971f25d1c8: prose
  general_defined_reconstruction/ReconstructionProtocolElementSpecificationSequence/ParametersSpecificationSequence/ModifiableConstraintFlag:
    47ef0ee3987a: condition
    c02a45843279: permission
    254a4faea771: prose
  performed_ct_reconstruction/ReconstructionProtocolElementSequence:
    9686765f2158: items
  performed_ct_reconstruction/ReconstructionProtocolElementSequence/SourceAcquisitionProtocolElementNumber:
    65c3271a43d4: prose
  performed_ct_reconstruction/ReconstructionProtocolElementSequence/SourceAcquisitionBeamNumber:
    c0958171f81d: prose
  performed_ct_reconstruction/ReconstructionProtocolElementSequence/ReferencedSOPClassUID:
    239579464df1: condition
    410d9b7c73ce: check
  performed_ct_reconstruction/ReconstructionProtocolElementSequence/ReferencedSOPInstanceUID:
    239579464df1: condition
  performed_ct_reconstruction/ReconstructionProtocolElementSequence/ReconstructionStartLocationSequence:
    93e6a6f55a5c: items
  performed_ct_reconstruction/ReconstructionProtocolElementSequence/ReconstructionEndLocationSequence:
    93e6a6f55a5c: items
  performed_ct_reconstruction/ReconstructionProtocolElementSequence/ReconstructionAlgorithmSequence:
    93e6a6f55a5c: items
  performed_ct_reconstruction/ReconstructionProtocolElementSequence/ConvolutionKernel:
    1a0d1b0a6868: check
  performed_ct_reconstruction/ReconstructionProtocolElementSequence/ReconstructionDiameter:
    bf1dc9b26c7e: condition
  performed_ct_reconstruction/ReconstructionProtocolElementSequence/ReconstructionFieldOfView:
    19aa858afc80: condition
  performed_ct_reconstruction/ReconstructionProtocolElementSequence/RequestedSeriesDescriptionCodeSequence:
    156912a2795b: items
  defined_storage/StorageProtocolElementSpecificationSequence:
    dd67b005fd85: prose
    9686765f2158: items
  defined_storage/StorageProtocolElementSpecificationSequence/ParametersSpecificationSequence:
    9c54db524e18: items
  defined_storage/StorageProtocolElementSpecificationSequence/ParametersSpecificationSequence/attribute_value_constraint:
    d66cfa48bca0: prose
    a3971f25d1c8: prose
  defined_storage/StorageProtocolElementSpecificationSequence/ParametersSpecificationSequence/ModifiableConstraintFlag:
    47ef0ee3987a: condition
    c02a45843279: permission
    254a4faea771: prose
  performed_storage/StorageProtocolElementSequence:
    9686765f2158: items
  performed_storage/StorageProtocolElementSequence/SourceAcquisitionProtocolElementNumber:
    0e208b263c90: prose
    292e6ca0d673: condition
  performed_storage/StorageProtocolElementSequence/SourceReconstructionProtocolElementNumber:
    f9e2eea20e58: prose
    5d08889e3394: condition
  performed_storage/StorageProtocolElementSequence/SourceAcquisitionBeamNumber:
    dde562fc9928: prose
    1798a6c66abe: condition
    197070cb3439: condition
  performed_storage/StorageProtocolElementSequence/ReferencedSOPClassUID:
    128663ab04a2: condition
  performed_storage/StorageProtocolElementSequence/ReferencedSOPInstanceUID:
    128663ab04a2: condition
  performed_storage/StorageProtocolElementSequence/OutputInformationSequence:
    9686765f2158: items
  protocol_approval/ApprovalSubjectSequence:
    9686765f2158: items
  protocol_approval/ApprovalSequence:
    9686765f2158: items
  protocol_approval/ApprovalSequence/InstitutionCodeSequence:
    ab5131d1a905: condition
  protocol_approval/ApprovalSequence/ClinicalTrialProtocolID:
    a8cbd928002e: condition
  performed_xa_acquisition/AcquisitionProtocolElementSequence:
    c0baaab9e4f9: items
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAAcquisitionPhaseDetailsSequence:
    9c54db524e18: items
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence:
    a49df9239ca0: prose
    9c54db524e18: items
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/BeamNumber:
    d2803e3eb96c: prose
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/FocalSpots:
    03cb209a16a4: prose
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/XRayFilterDetailsSequence:
    9686765f2158: items
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/XRayFilterDetailsSequence/FilterThicknessMinimum:
    0efdcc399b02: prose
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/XRayFilterDetailsSequence/FilterThicknessMaximum:
    53480f891530: prose
    0efdcc399b02: prose
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/PrimaryPositionerScanStartAngle:
    a41c88bf8d81: prose
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/SecondaryPositionerScanStartAngle:
    a41c88bf8d81: prose
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/PrimaryPositionerScanArc:
    a41c88bf8d81: prose
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/SecondaryPositionerScanArc:
    a41c88bf8d81: prose
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/PrimaryPositionerIncrement:
    a41c88bf8d81: prose
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/SecondaryPositionerIncrement:
    a41c88bf8d81: prose
  performed_xa_acquisition/AcquisitionProtocolElementSequence/XAPlaneDetailsSequence/DistanceSourceToDetector:
    a41c88bf8d81: prose
  performed_xa_acquisition/AcquisitionProtocolElementSequence/RequestedSeriesDescriptionCodeSequence:
    156912a2795b: items
  performed_xa_reconstruction/ReconstructionProtocolElementSequence:
    9686765f2158: items
  performed_xa_reconstruction/ReconstructionProtocolElementSequence/SourceAcquisitionProtocolElementNumber:
    65c3271a43d4: prose
  performed_xa_reconstruction/ReconstructionProtocolElementSequence/SourceAcquisitionBeamNumber:
    c0958171f81d: prose
  performed_xa_reconstruction/ReconstructionProtocolElementSequence/ReferencedSOPClassUID:
    239579464df1: condition
    142a62993750: check
  performed_xa_reconstruction/ReconstructionProtocolElementSequence/ReferencedSOPInstanceUID:
    239579464df1: condition
  performed_xa_reconstruction/ReconstructionProtocolElementSequence/ImageFilterDetailsSequence:
    9c54db524e18: items
  performed_xa_reconstruction/ReconstructionProtocolElementSequence/MaskVisibilityPercentage:
    1338ce423bd9: prose
  performed_xa_reconstruction/ReconstructionProtocolElementSequence/ConvolutionKernel:
    1a0d1b0a6868: check
  performed_xa_reconstruction/ReconstructionProtocolElementSequence/RequestedSeriesDescriptionCodeSequence:
    156912a2795b: items
  manufacturing_3d_model/MeasurementUnitsCodeSequence:
    10cf9d2ccdbb: items
  manufacturing_3d_model/MeasurementUnitsCodeSequence/code_sequence:
    aedf755786a0: prose
  manufacturing_3d_model/ModelUsageCodeSequence:
    156912a2795b: items
  manufacturing_3d_model/IconImageSequence:
    156912a2795b: items
  manufacturing_3d_model/DerivationAlgorithmSequence:
    10cf9d2ccdbb: items
  radiation_fraction_pattern/FractionPatternSequence:
    d65706257157: condition
    10cf9d2ccdbb: items
  radiation_fraction_pattern/FractionPatternSequence/NumberOfFractionPatternDigitsPerDay:
    8c0e966687d3: condition
  radiation_fraction_pattern/FractionPatternSequence/RepeatFractionCycleLength:
    8c0e966687d3: condition
  radiation_fraction_pattern/FractionPatternSequence/WeekdayFractionPatternSequence:
    9c54db524e18: items
  radiation_fraction_pattern/FractionPatternSequence/WeekdayFractionPatternSequence/FractionPattern:
    e62c083f3030: prose
    4b5d6769065e: prose
  radiation_fraction_pattern/FractionPatternSequence/WeekdayFractionPatternSequence/IntendedStartDayOfWeek:
    c2f8a81e7f88: prose
    4b5d6769065e: prose
  rt_treatment_phase/IntendedPhaseEndDate:
    d4e2b06cd6ee: prose
  rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence:
    c0baaab9e4f9: items
  rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/BasisRTTreatmentPhaseIndex:
    1ba465d641b8: prose
  rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/RelatedRTTreatmentPhaseIndex:
    70f071070848: prose
    b0c7f0977d22: prose
    1ba465d641b8: prose
  rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/TemporalRelationshipIntervalAnchor:
    08bf9a9d0415: condition
  rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/MinimumNumberOfIntervalDays:
    3bc6d4bb6189: prose
  rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/MaximumNumberOfIntervalDays:
    3bc6d4bb6189: prose
  dosimetric_objective/OriginatingSOPInstanceReferenceSequence:
    102b830c9978: prose
    ff8c01089f85: condition
    10cf9d2ccdbb: items
  dosimetric_objective/DosimetricObjectiveTypeCodeSequence:
    10cf9d2ccdbb: items
  dosimetric_objective/DosimetricObjectiveParameterSequence:
    c0baaab9e4f9: items
  dosimetric_objective/DosimetricObjectiveParameterSequence/RadiobiologicalDoseEffectSequence:
    7859415a8dda: condition
    10cf9d2ccdbb: items
  dosimetric_objective/AbsoluteDosimetricObjectiveFlag:
    a84d9b95918a: prose
    09813912acb0: prose
  radiobiological_dose_effect_description/EffectiveDoseCalculationMethodCategoryCodeSequence:
    25f5c1b1122d: condition
    c0baaab9e4f9: items
  radiobiological_dose_effect_description/EffectiveDoseCalculationMethodCategoryCodeSequence/EffectiveDoseCalculationMethodCodeSequence:
    9c54db524e18: items
  radiobiological_dose_effect_description/EffectiveDoseCalculationMethodDescription:
    f57de4c6c0da: condition
  rt_radiation_common_base/RTRadiationPhysicalAndGeometricContentDetailFlag:
    eb9821025afc: prose
  rt_radiation_common_base/RTTreatmentTechniqueCodeSequence:
    10cf9d2ccdbb: items
    ac416a992f45: condition
    c02a45843279: permission
  rt_radiation_common_base/RTToleranceSetSequence:
    156912a2795b: items
  rt_radiation_common_base/TreatmentMachineSpecialModeCodeSequence:
    63246e635c2b: condition
    c02a45843279: permission
    10cf9d2ccdbb: items
  rt_radiation_common_base/DefinitionSourceSequence:
    156912a2795b: items
    4670d228e246: prose
  rt_patient_support_devices/PatientSupportDevicesSequence:
    54b4699a49f1: condition
    b8ca45df42e7: check
  rt_patient_support_devices/PatientSupportDevicesSequence/DeviceIndex:
    a052c0555587: check
  rt_patient_support_devices/PatientSupportDevicesSequence/ConceptualVolumeSequence:
    a031c30a0bd3: items
  rt_accessory_device_identification/RTAccessoryDeviceSlotID:
    f41cc61dc79b: condition
  rt_accessory_device_identification/RTAccessorySlotDistance:
    3e86e36c1d30: prose
    2975c8d4d39d: condition
  rt_accessory_device_identification/ReferencedRTAccessoryHolderDeviceIndex:
    128380fd86a9: prose
    109d28dc4486: condition
  rt_accessory_device_identification/RTAccessoryHolderSlotID:
    aa3cbddc2fa0: prose
    86d69f348373: condition
  rt_treatment_position/TreatmentPositionSequence:
    23475d61240c: condition
    c02a45843279: permission
    9686765f2158: items
  rt_treatment_position/TreatmentPositionSequence/TreatmentPositionIndex:
    a052c0555587: check
  rt_control_point_general/RTControlPointIndex:
    8249c86682a2: prose
    54d5f766a04e: check
  rt_control_point_general/CumulativeMeterset:
    fe8ba80fb14c: prose
    fa79b321a674: condition
    d2bc03fff57b: condition
  rt_control_point_general/ReferencedTreatmentPositionIndex:
    "7e8929184113": prose
    69f85788cdd3: condition
  rt_control_point_general/RecordedRTControlPointDateTime:
    aa08021566c2: prose
    34682fcff7e0: prose
    b7abc6b0d980: condition
    fe03e6475492: condition
  rt_control_point_general/ReferencedRadiationRTControlPointIndex:
    0371a581941d: prose
    4a4aa25c100a: condition
  external_beam_control_point_general/DeliveryRate:
    f1a478390639: condition
  external_beam_control_point_general/DeliveryRateUnitSequence:
    74372c6da08d: condition
    10cf9d2ccdbb: items
  external_beam_control_point_general/BeamAreaLimitSequence:
    50b9d09f9e63: prose
    10cf9d2ccdbb: items
    5bb0e1852731: condition
  radiation_generation_mode/NumberOfRadiationGenerationModes:
    01ed39e31ede: check
    602c219bac71: condition
    c02a45843279: permission
  radiation_generation_mode/RadiationGenerationModeSequence:
    581df372d4a0: prose
    23d10579d4fa: check
    1562553a92d4: condition
  radiation_generation_mode/RadiationGenerationModeSequence/RadiationGenerationModeIndex:
    a052c0555587: check
  radiation_generation_mode/RadiationGenerationModeSequence/RadiationGenerationModeMachineCodeSequence:
    10cf9d2ccdbb: items
    602c219bac71: condition
    c02a45843279: permission
  radiation_generation_mode/RadiationGenerationModeSequence/RadiationTypeCodeSequence:
    10cf9d2ccdbb: items
  radiation_generation_mode/RadiationGenerationModeSequence/EnergyUnitCodeSequence:
    10cf9d2ccdbb: items
  radiation_generation_mode/RadiationGenerationModeSequence/NominalEnergy:
    f4fa634ca7db: condition
  radiation_generation_mode/RadiationGenerationModeSequence/MinimumNominalEnergy:
    0cc42f6cd12f: condition
  radiation_generation_mode/RadiationGenerationModeSequence/MaximumNominalEnergy:
    fdd3dccf7e4a: prose
    0cc42f6cd12f: condition
  radiation_generation_mode/RadiationGenerationModeSequence/RadiationFluenceModifierCodeSequence:
    9686765f2158: items
  radiation_generation_mode/RadiationGenerationModeSequence/RadiationDeviceConfigurationAndCommissioningKeySequence:
    956333506b92: prose
    c0baaab9e4f9: items
  rt_beam_limiting_devices_definition/NumberOfRTBeamLimitingDevices:
    602c219bac71: condition
    c02a45843279: permission
  rt_beam_limiting_devices_definition/RTBeamLimitingDeviceDefinitionSequence:
    0585c8de768f: check
    344d7a114d64: condition
  rt_beam_limiting_device_opening/NumberOfRTBeamLimitingDeviceOpenings:
    268c155e19b5: prose
    344d7a114d64: condition
  rt_beam_limiting_device_opening/RTBeamLimitingDeviceOpeningSequence:
    af8a273e470f: condition
    65dda3b2d48b: check
  wedges_definition/NumberOfWedges:
    602c219bac71: condition
    c02a45843279: permission
  wedges_definition/WedgeDefinitionSequence:
    439066feb0ae: condition
    c415d812163a: check
  wedges_definition/WedgeDefinitionSequence/DeviceIndex:
    a052c0555587: check
  wedges_definition/WedgeDefinitionSequence/ReferencedDefinedDeviceIndex:
    5db05e285daa: prose
    2cad92d956e7: condition
  wedge_positions/NumberOfWedgePositions:
    f27e2bda7904: prose
    439066feb0ae: condition
  wedge_positions/WedgePositionSequence:
    8e3a3bc14ec9: condition
    46f848840bdd: check
  wedge_positions/WedgePositionSequence/ReferencedDeviceIndex:
    2a070d9419e8: prose
  wedge_positions/WedgePositionSequence/RadiationBeamWedgeThinEdgeDistance:
    25b8a1e0817d: condition
  compensators_definition/NumberOfCompensators:
    602c219bac71: condition
    c02a45843279: permission
  compensators_definition/CompensatorDefinitionSequence:
    886ac2dc181c: condition
    418c20d1a090: check
  compensators_definition/CompensatorDefinitionSequence/DeviceIndex:
    a052c0555587: check
  compensators_definition/CompensatorDefinitionSequence/ReferencedDefinedDeviceIndex:
    5db05e285daa: prose
    2cad92d956e7: condition
  compensators_definition/CompensatorDefinitionSequence/CompensatorBasePlaneOffset:
    3b2626bbbab8: prose
    602c219bac71: condition
    c02a45843279: permission
  compensators_definition/CompensatorDefinitionSequence/CompensatorMapOrientation:
    602c219bac71: condition
    c02a45843279: permission
  compensators_definition/CompensatorDefinitionSequence/CompensatorShapeSequence:
    602c219bac71: condition
    c02a45843279: permission
    cf9c1c6cd342: items
  compensators_definition/CompensatorDefinitionSequence/CompensatorShapeSequence/CompensatorProximalThicknessMap:
    0dc745511b28: prose
    cf1ca5377c9d: prose
    71b12487e325: condition
  compensators_definition/CompensatorDefinitionSequence/CompensatorShapeSequence/CompensatorDistalThicknessMap:
    0dc745511b28: prose
    cf1ca5377c9d: prose
    21e8d90b4f5c: condition
  compensators_definition/CompensatorDefinitionSequence/CompensatorShapeSequence/CompensatorShapeFabricationCodeSequence:
    c0baaab9e4f9: items
  blocks_definition/NumberOfBlocks:
    cf9d204a6365: condition
    c02a45843279: permission
  blocks_definition/BlockDefinitionSequence:
    a3ba99611a25: condition
    a062d5c988e0: check
    da0e7200ff99: prose
  blocks_definition/BlockDefinitionSequence/rt_accessory_device_identification:
    bab27933953e: prose
  blocks_definition/BlockDefinitionSequence/DeviceIndex:
    a052c0555587: check
  blocks_definition/BlockDefinitionSequence/ReferencedDefinedDeviceIndex:
    5db05e285daa: prose
    2cad92d956e7: condition
  blocks_definition/BlockDefinitionSequence/BlockDivergence:
    602c219bac71: condition
    c02a45843279: permission
  blocks_definition/BlockDefinitionSequence/BlockOrientation:
    602c219bac71: condition
    c02a45843279: permission
  blocks_definition/BlockDefinitionSequence/RadiationBeamBlockThickness:
    6ec9ad14082e: condition
    c02a45843279: permission
  blocks_definition/BlockDefinitionSequence/BlockEdgeDataSequence:
    bc2dc0d4fc50: prose
    c0baaab9e4f9: items
  blocks_definition/BlockDefinitionSequence/BlockEdgeDataSequence/BlockEdgeData:
    62d6ebe2dca6: prose
    414475a8422d: prose
    c76e8be273d7: prose
  blocks_definition/BlockDefinitionSequence/NumberOfBlockSlabItems:
    285faee94dac: prose
    602c219bac71: condition
    c02a45843279: permission
  blocks_definition/BlockDefinitionSequence/BlockSlabSequence:
    edeb3b341495: condition
    6608ec79e70a: check
  blocks_definition/BlockDefinitionSequence/BlockSlabSequence/BlockSlabNumber:
    a052c0555587: check
  blocks_definition/BlockDefinitionSequence/BlockSlabSequence/RadiationBeamBlockSlabThickness:
    da1bea0332f2: prose
  blocks_definition/BlockDefinitionSequence/BlockSlabSequence/DeviceAlternateIdentifierType:
    1e92e20786e1: condition
  blocks_definition/BlockDefinitionSequence/BlockSlabSequence/DeviceAlternateIdentifierFormat:
    1e92e20786e1: condition
  rt_accessory_holders_definition/NumberOfRTAccessoryHolders:
    602c219bac71: condition
    c02a45843279: permission
  rt_accessory_holders_definition/RTAccessoryHolderDefinitionSequence:
    108cc46ad27b: condition
    f32a763d0328: check
  rt_accessory_holders_definition/RTAccessoryHolderDefinitionSequence/DeviceIndex:
    a052c0555587: check
  rt_accessory_holders_definition/RTAccessoryHolderDefinitionSequence/ReferencedDefinedDeviceIndex:
    5db05e285daa: prose
    2cad92d956e7: condition
  rt_accessory_holders_definition/RTAccessoryHolderDefinitionSequence/RTAccessoryHolderSlotSequence:
    ca741cb6a413: condition
    7d3a6f15097a: condition
    9686765f2158: items
  rt_accessory_holders_definition/RTAccessoryHolderDefinitionSequence/RTAccessoryHolderSlotSequence/RTAccessoryHolderSlotDistance:
    0c705feed9bb: prose
  general_accessories_definition/NumberOfGeneralAccessories:
    602c219bac71: condition
    c02a45843279: permission
  general_accessories_definition/GeneralAccessoryDefinitionSequence:
    deabfb29b828: condition
    58a852e08160: check
  general_accessories_definition/GeneralAccessoryDefinitionSequence/DeviceIndex:
    a052c0555587: check
  general_accessories_definition/GeneralAccessoryDefinitionSequence/ReferencedDefinedDeviceIndex:
    5db05e285daa: prose
    2cad92d956e7: condition
  boluses_definition/NumberOfBoluses:
    602c219bac71: condition
    c02a45843279: permission
  boluses_definition/BolusDefinitionSequence:
    4c23e26d1615: condition
    13335a1aecfd: check
  boluses_definition/BolusDefinitionSequence/DeviceIndex:
    a052c0555587: check
  boluses_definition/BolusDefinitionSequence/ReferencedDefinedDeviceIndex:
    5db05e285daa: prose
    2cad92d956e7: condition
  boluses_definition/BolusDefinitionSequence/ConceptualVolumeSequence:
    a031c30a0bd3: items
  rt_tolerance_set/AttributeToleranceValuesSequence:
    beb7b085ea60: prose
    c0baaab9e4f9: items
  rt_tolerance_set/AttributeToleranceValuesSequence/ToleranceValue:
    7d9a2dc7c468: prose
  rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence:
    7e6590c81259: condition
    fadce549b3d2: prose
    014535fcb434: check
  rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/ReferencedDeviceIndex:
    0642f41a1f8a: prose
    375972f60dcf: condition
  rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/DeviceOrderIndex:
    a052c0555587: check
    375972f60dcf: condition
  rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/PatientSupportPositionToleranceSequence:
    9686765f2158: items
  rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/PatientSupportPositionToleranceSequence/PatientSupportPositionToleranceOrderIndex:
    a052c0555587: check
    375972f60dcf: condition
  rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/PatientSupportPositionToleranceSequence/content_item:
    bcc4531e56d5: prose
  interlock/InterlockOriginDescription:
    d478163df1c7: condition
  interlock/InterlockOriginatingDeviceSequence:
    10cf9d2ccdbb: items
    af333fbfaab3: condition
  interlock/InterlockCodeSequence:
    9686765f2158: items
  interlock/InterlockResolutionCodeSequence:
    9686765f2158: items
  interlock/InterlockResolutionUserSequence:
    c0baaab9e4f9: items
  rt_beam_limiting_device_definition/DeviceIndex:
    a052c0555587: check
  rt_beam_limiting_device_definition/ReferencedDefinedDeviceIndex:
    5db05e285daa: prose
    2cad92d956e7: condition
  rt_beam_limiting_device_definition/RTBeamLimitingDeviceProximalDistance:
    eaebaa050ebb: prose
  rt_beam_limiting_device_definition/RTBeamLimitingDeviceDistalDistance:
    d5bb79771130: prose
  rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence:
    e67b8ca303d4: condition
    18a31958d1f8: items
  rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence:
    18a31958d1f8: items
  rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterBoundaries:
    40df78098a53: prose
    8ec8b7429967: rule
  rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterLeafMountingSide:
    1ccebb8d3234: condition
    8c9b6b064232: prose
  rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterOpeningExtents:
    cc3e9df89593: prose
    f67b37f99877: prose
    720df8965b18: condition
    "0b157ac31780": condition
  rt_beam_limiting_device_definition/FixedRTBeamDelimiterDeviceSequence:
    47fab3b39181: condition
    10cf9d2ccdbb: items
  rt_beam_limiting_device_opening_definition/ReferencedDeviceIndex:
    8c20557d305d: prose
  rt_beam_limiting_device_opening_definition/RTBeamLimitingDeviceOffset:
    f1a478390639: condition
  rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions:
    917969861a67: prose
    bac6a7e672cf: prose
    88016d22ae13: prose
    196e40c75ca3: prose
    778cbd9deb3f: condition
  rt_beam_limiting_device_opening_definition/RTBeamDelimiterGeometrySequence:
    b55e023d913c: condition
    10cf9d2ccdbb: items
  rt_beam_limiting_device_opening_definition/RTBeamDelimiterGeometrySequence/outline_definition:
    7bfb0b73f3da: prose
  rt_beam_limiting_device_opening_sequence/RTBeamLimitingDeviceOpeningSequence:
    344d7a114d64: condition
    9686765f2158: items
  patient_position_acquisition_device/AcquisitionDeviceSequence:
    55a813b3c43f: condition
    8ec78cb51c83: check
  patient_position_acquisition_device/AcquisitionDeviceSequence/DeviceIndex:
    a052c0555587: check
  patient_position_acquisition_device/AcquisitionDeviceSequence/ReferencedDefinedDeviceIndex:
    3768d05f54e1: prose
    c6ad4ef953f7: condition
  rt_patient_position/RTPatientPositionSequence:
    a424838613c5: condition
    a031c30a0bd3: items
  rt_patient_position/RTPatientPositionDisplacementSequence:
    bd0cb06063a1: condition
    a031c30a0bd3: items
  rt_patient_position/RTPatientPositionDisplacementSequence/ConceptualVolumeSequence:
    a031c30a0bd3: items
  rt_patient_position/RTPatientPositionDisplacementSequence/DisplacementMatrix:
    3dea02f5b719: prose
    d86335133fc8: prose
  rt_patient_position/RTPatientPositionDisplacementSequence/PatientSupportDisplacementSequence:
    a031c30a0bd3: items
  rt_patient_position_scope_with_legacy_support/ReferencedRTRadiationSequence:
    0130a7466a4a: prose
    95557d79b523: condition
    9686765f2158: items
  rt_patient_position_scope_with_legacy_support/ReferencedRTRadiationSetSequence:
    f006c974e666: prose
    04f437d750a8: condition
    9686765f2158: items
  rt_patient_position_scope_with_legacy_support/ReferencedRTRadiationSetSequence/ReferencedRTRadiationSequence:
    d6163dc092a8: prose
    "480e05706961": condition
    9686765f2158: items
  rt_patient_position_scope_with_legacy_support/ReferencedRTRadiationSetSequence/TreatmentPositionGroupSequence:
    5764d1081be8: condition
    9686765f2158: items
  rt_patient_position_scope_with_legacy_support/ReferencedRTRadiationSetSequence/TreatmentPositionGroupSequence/ReferencedTreatmentPositionGroupUID:
    5f6c246ed5b2: prose
  rt_patient_position_scope_with_legacy_support/ReferencedRTPlanSequence:
    246b4bf417b0: prose
    a62c4c7780ed: condition
    9686765f2158: items
  rt_patient_position_scope_with_legacy_support/ReferencedRTPlanSequence/BeamSequence:
    108ffda33434: condition
    9686765f2158: items
  rt_patient_treatment_preparation/PatientTreatmentPreparationMethodCodeSequence:
    10cf9d2ccdbb: items
  rt_patient_treatment_preparation/ReferencedPatientSetupPhotoSequence:
    9c54db524e18: items
  rt_patient_treatment_preparation/ReferencedPatientSetupPhotoSequence/ReferencedPatientSetupProcedureIndex:
    5b6c06f3de5e: prose
    07ff609dc165: condition
  rt_patient_treatment_preparation/PatientTreatmentPreparationProcedureSequence:
    c0baaab9e4f9: items
  rt_patient_treatment_preparation/PatientTreatmentPreparationProcedureSequence/PatientTreatmentPreparationProcedureIndex:
    a052c0555587: check
  rt_patient_treatment_preparation/PatientTreatmentPreparationProcedureSequence/PatientTreatmentPreparationProcedureCodeSequence:
    09223509bce3: items
  rt_patient_treatment_preparation/PatientTreatmentPreparationProcedureSequence/PatientTreatmentPreparationDeviceSequence:
    156912a2795b: items
  rt_patient_treatment_preparation/PatientTreatmentPreparationProcedureSequence/PatientTreatmentPreparationProcedureParameterSequence:
    c0baaab9e4f9: items
  rt_projection_imaging_request_geometry/ImagingDeviceLocationMatrixSequence:
    a9c90e60dd78: condition
    10cf9d2ccdbb: items
  rt_projection_imaging_request_geometry/ImagingDeviceLocationParameterSequence:
    07ae8208cdf8: condition
    10cf9d2ccdbb: items
  rt_projection_imaging_request_geometry/ImagingDeviceLocationParameterSequence/ReferencedRadiationRTControlPointIndex:
    b6f24b97d806: condition
  matrix_based_rt_imaging_geometry/ImagingSourcePositionSequence:
    10cf9d2ccdbb: items
  matrix_based_rt_imaging_geometry/ImagingSourcePositionSequence/ReferencedDefinedDeviceIndex:
    a1ba7014ed31: prose
    021c8e28e390: condition
    c02a45843279: permission
  matrix_based_rt_imaging_geometry/ImagingSourcePositionSequence/DevicePositionToEquipmentMappingMatrix:
    10b44f4689c8: prose
    d86335133fc8: prose
  matrix_based_rt_imaging_geometry/ImagingSourcePositionSequence/DevicePositionParameterSequence:
    c0baaab9e4f9: items
  matrix_based_rt_imaging_geometry/ImageReceptorPositionSequence:
    10cf9d2ccdbb: items
  matrix_based_rt_imaging_geometry/ImageReceptorPositionSequence/ReferencedDefinedDeviceIndex:
    a1ba7014ed31: prose
    04ea8609e054: condition
    c02a45843279: permission
  matrix_based_rt_imaging_geometry/ImageReceptorPositionSequence/DevicePositionToEquipmentMappingMatrix:
    848f884aa507: prose
    d86335133fc8: prose
  matrix_based_rt_imaging_geometry/ImageReceptorPositionSequence/DevicePositionParameterSequence:
    c0baaab9e4f9: items
  parameterized_rt_imaging_geometry/ImagingSourcePositionSequence:
    10cf9d2ccdbb: items
  parameterized_rt_imaging_geometry/ImagingSourcePositionSequence/ReferencedDefinedDeviceIndex:
    a1ba7014ed31: prose
    021c8e28e390: condition
    c02a45843279: permission
  parameterized_rt_imaging_geometry/ImagingSourcePositionSequence/DevicePositionParameterSequence:
    9686765f2158: items
  parameterized_rt_imaging_geometry/ImageReceptorPositionSequence:
    10cf9d2ccdbb: items
  parameterized_rt_imaging_geometry/ImageReceptorPositionSequence/ReferencedDefinedDeviceIndex:
    a1ba7014ed31: prose
    04ea8609e054: condition
    c02a45843279: permission
  parameterized_rt_imaging_geometry/ImageReceptorPositionSequence/DevicePositionParameterSequence:
    9686765f2158: items
  rt_imaging_aperture/ImagingSourceToBeamModifierDefinitionPlaneDistance:
    892befa85413: condition
  rt_imaging_aperture/ReferencedRadiationRTControlPointIndex:
    d330daa887c2: condition
  rt_imaging_aperture/ImagingApertureSequence:
    bb996de00fab: condition
    10cf9d2ccdbb: items
  three_d_rt_cone_beam_imaging_geometry/ScanStartPositionSequence:
    10cf9d2ccdbb: items
  three_d_rt_cone_beam_imaging_geometry/ScanStopPositionSequence:
    10cf9d2ccdbb: items
  three_d_rt_cone_beam_imaging_geometry/ParametersSpecificationSequence:
    9c54db524e18: items
  three_d_rt_cone_beam_imaging_geometry/ParametersSpecificationSequence/attribute_value_constraint:
    "621767060778": prose
    a3971f25d1c8: prose
  kv_radiation_image_acquisition_parameters/EnergyDerivationCodeSequence:
    9ee2f3f16003: condition
    10cf9d2ccdbb: items
  kv_radiation_image_acquisition_parameters/KVP:
    0710017eaaa0: condition
  kv_radiation_image_acquisition_parameters/XRayFilterSequence:
    9c54db524e18: items
  mv_radiation_image_acquisition_parameters/EnergyDerivationCodeSequence:
    6f628aff9d70: condition
    10cf9d2ccdbb: items
  mv_radiation_image_acquisition_parameters/RadiationGenerationModeSequence:
    db7c993df648: condition
    792901178c91: items
  mv_radiation_image_acquisition_parameters/RadiationGenerationModeSequence/radiation_generation_mode:
    1c2433dae17c: prose
  mv_radiation_image_acquisition_parameters/MaximumCumulativeMetersetExposure:
    3f2233837b4d: prose
  mv_radiation_image_acquisition_parameters/RadiationDosimeterUnitSequence:
    6ae36edc2e15: condition
    10cf9d2ccdbb: items
  mv_radiation_image_acquisition_parameters/DeliveryRate:
    8e5fe9e4c7c4: condition
  mv_radiation_image_acquisition_parameters/DeliveryRateUnitSequence:
    74372c6da08d: condition
    10cf9d2ccdbb: items
  rt_image_frame_general_content/RTImageFrameGeneralContentSequence:
    10cf9d2ccdbb: items
  rt_image_frame_general_content/RTImageFrameGeneralContentSequence/ReferencedTreatmentPositionIndex:
    3ab96b2017cf: prose
    7d8a5c0588eb: condition
  rt_image_frame_general_content/RTImageFrameGeneralContentSequence/StartCumulativeMeterset:
    061d61db7ebe: condition
    c02a45843279: permission
  rt_image_frame_imaging_device_position/RTImageFrameImagingDevicePositionSequence:
    10cf9d2ccdbb: items
  rt_image_frame_radiation_acquisition_parameters/RTImageFrameRadiationAcquisitionSequence:
    10cf9d2ccdbb: items
  rt_image_frame_radiation_acquisition_parameters/RTImageFrameRadiationAcquisitionSequence/RTImageFramekVRadiationAcquisitionSequence:
    90519229b408: condition
    10cf9d2ccdbb: items
  rt_image_frame_radiation_acquisition_parameters/RTImageFrameRadiationAcquisitionSequence/RTImageFrameMVRadiationAcquisitionSequence:
    02bec2486db1: condition
    10cf9d2ccdbb: items
  rt_image_frame_context/RTImageFrameContextSequence:
    10cf9d2ccdbb: items
  rt_image_frame_context/RTImageFrameContextSequence/RTImageScopeSequence:
    10cf9d2ccdbb: items
  rt_image_frame_context/RTImageFrameContextSequence/RTRadiationSetDeliveryNumber:
    3cb3265b22d1: condition
  rt_image_frame_context/RTImageFrameContextSequence/ClinicalFractionNumber:
    3cb3265b22d1: condition
  rt_equipment_mapping_and_plan_reference/EquipmentFrameOfReferenceUID:
    cad2782b2718: condition
  rt_equipment_mapping_and_plan_reference/ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence:
    156912a2795b: items
  rt_equipment_mapping_and_plan_reference/ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence/DevicePositionToEquipmentMappingMatrix:
    5dd74c85b6b2: prose
    d86335133fc8: prose
  rt_equipment_mapping_and_plan_reference/ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence/DevicePositionParameterSequence:
    dd4c803e253c: prose
    c0baaab9e4f9: items
  rt_equipment_mapping_and_plan_reference/PatientToEquipmentRelationshipSequence:
    156912a2795b: items
  rt_equipment_mapping_and_plan_reference/PatientToEquipmentRelationshipSequence/ImageToEquipmentMappingMatrix:
    99206a5c4d3a: prose
    d86335133fc8: prose
  rt_equipment_mapping_and_plan_reference/PatientToEquipmentRelationshipSequence/PatientSupportPositionParameterSequence:
    dd4c803e253c: prose
    c0baaab9e4f9: items
  rt_equipment_mapping_and_plan_reference/PatientTreatmentPreparationSequence:
    156912a2795b: items
  rt_equipment_mapping_and_plan_reference/ReferencedRTPlanSequence:
    ae86a605b45e: prose
    156912a2795b: items
  rt_equipment_mapping_and_plan_reference/ReferencedRTPlanSequence/ReferencedBeamSequence:
    9c54db524e18: items
  rt_equipment_mapping_and_plan_reference/ReferencedRTPlanSequence/ReferencedBeamSequence/ReferencedBeamNumber:
    7c14b8e33434: prose
  enhanced_rt_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    a293f7a1a0af: condition
    f56a3204bfd2: condition
  radiotherapy_common_instance/AuthorIdentificationSequence:
    c0baaab9e4f9: items
  radiotherapy_common_instance/AuthorIdentificationSequence/identified_person_or_device:
    a6a09b272a26: prose
  radiotherapy_common_instance/InstanceLevelReferencedPerformedProcedureStepSequence:
    d8068f054548: condition
    9686765f2158: items
  rt_physician_intent/RTPhysicianIntentSequence:
    9686765f2158: items
  rt_physician_intent/RTPhysicianIntentSequence/RTPhysicianIntentIndex:
    a052c0555587: check
  rt_physician_intent/RTPhysicianIntentSequence/TreatmentSiteCodeSequence:
    c0baaab9e4f9: items
  rt_physician_intent/RTPhysicianIntentSequence/TreatmentSiteCodeSequence/TreatmentSiteModifierCodeSequence:
    156912a2795b: items
  rt_physician_intent/RTPhysicianIntentSequence/RTPhysicianIntentPredecessorSequence:
    06b20a4777df: prose
    1bf20789c455: condition
    10cf9d2ccdbb: items
  rt_physician_intent/RTPhysicianIntentSequence/RTProtocolCodeSequence:
    c0baaab9e4f9: items
  rt_physician_intent/RTPhysicianIntentSequence/RTDiagnosisCodeSequence:
    c0baaab9e4f9: items
  rt_physician_intent/RTPhysicianIntentSequence/RTPhysicianIntentInputInstanceSequence:
    c0baaab9e4f9: items
  rt_enhanced_prescription/RTPrescriptionSequence:
    9686765f2158: items
  rt_enhanced_prescription/RTPrescriptionSequence/RTPrescriptionIndex:
    a052c0555587: check
  rt_enhanced_prescription/RTPrescriptionSequence/ReferencedRTPhysicianIntentIndex:
    7325e5b76931: prose
    b6767b922fac: condition
  rt_enhanced_prescription/RTPrescriptionSequence/ReferencedParentRTPrescriptionIndex:
    315561a3365b: prose
    eceeb2ca049b: prose
    514e60e128a9: condition
  rt_enhanced_prescription/RTPrescriptionSequence/ReferencedDosimetricObjectivesSequence:
    c8d931818867: prose
    c0baaab9e4f9: items
  rt_enhanced_prescription/RTPrescriptionSequence/ReferencedDosimetricObjectivesSequence/ReferencedDosimetricObjectiveUID:
    38489efec6f7: prose
  rt_enhanced_prescription/RTPrescriptionSequence/ReferencedDosimetricObjectivesSequence/DosimetricObjectiveWeight:
    508252301d2c: condition
  rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence:
    9686765f2158: items
  rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence/TherapeuticRoleCategoryCodeSequence:
    10cf9d2ccdbb: items
  rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence/TherapeuticRoleTypeCodeSequence:
    10cf9d2ccdbb: items
  rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence/ConceptualVolumeBlockingConstraint:
    84ff028d9402: prose
    c3a05f9efe29: prose
  rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence/ConceptualVolumeCategoryCodeSequence:
    a031c30a0bd3: items
  rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence/ConceptualVolumeTypeCodeSequence:
    10cf9d2ccdbb: items
    cdbb732ef188: condition
  rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence/ConceptualVolumeTypeModifierCodeSequence:
    156912a2795b: items
  rt_enhanced_prescription/RTPrescriptionSequence/RTAnatomicPrescriptionSequence/ConceptualVolumeSequence:
    10cf9d2ccdbb: items
    10ffb454b873: prose
  rt_enhanced_prescription/RTPrescriptionSequence/ReferencedRTTreatmentPhaseSequence:
    fabbb3918cbb: condition
    9686765f2158: items
  rt_enhanced_prescription/RTPrescriptionSequence/ReferencedRTTreatmentPhaseSequence/ReferencedRTTreatmentPhaseIndex:
    df989bde554b: prose
  rt_enhanced_prescription/RTPrescriptionSequence/FractionBasedRelationshipSequence:
    6ede243e3130: prose
    a031c30a0bd3: items
  rt_enhanced_prescription/RTPrescriptionSequence/FractionBasedRelationshipSequence/ReferencedRTPrescriptionIndex:
    eef1720fb0e9: prose
  rt_enhanced_prescription/RTPrescriptionSequence/FractionBasedRelationshipSequence/NumberOfIntervalFractions:
    9da64251aea1: prose
    b45a06e746bf: prose
  rt_enhanced_prescription/RTPrescriptionSequence/PriorTreatmentReferenceSequence:
    c0baaab9e4f9: items
  rt_enhanced_prescription/RTPrescriptionSequence/PlanningInputInformationSequence:
    c0baaab9e4f9: items
  rt_enhanced_prescription/RTPrescriptionSequence/DeliveryTimeStructureCodeSequence:
    792901178c91: items
  rt_enhanced_prescription/RTPrescriptionSequence/TeletherapyRadiationType:
    9ca9ca7cf9c6: prose
  rt_enhanced_prescription/RTPrescriptionSequence/BrachytherapySourceType:
    71bc6623bc07: prose
  rt_enhanced_prescription/RTPrescriptionSequence/RTTreatmentTechniqueCodeSequence:
    9c54db524e18: items
  rt_enhanced_prescription/RTPrescriptionSequence/PatientTreatmentOrientationSequence:
    a031c30a0bd3: items
  rt_enhanced_prescription/RTPrescriptionSequence/PrescriptionNotesSequence:
    9c54db524e18: items
  rt_enhanced_prescription/DosimetricObjectiveSequence:
    "1588860e5036": prose
    6f1f3aebc84c: prose
    267e755673de: condition
    9686765f2158: items
  rt_enhanced_prescription/DosimetricObjectiveSequence/ReferencedConceptualVolumeUID:
    f57d0836c472: prose
    3abc34b82594: condition
  rt_treatment_phase_intent/IntendedRTTreatmentPhaseSequence:
    5ead0fcc8112: prose
    9686765f2158: items
  rt_treatment_phase_intent/IntendedRTTreatmentPhaseSequence/rt_treatment_phase:
    2c6d3e87dc40: prose
  rt_segment_annotation/extended_content_identification:
    be33a551f139: prose
  rt_segment_annotation/RTSegmentAnnotationSequence:
    9686765f2158: items
  rt_segment_annotation/RTSegmentAnnotationSequence/RTSegmentAnnotationIndex:
    a052c0555587: check
  rt_segment_annotation/RTSegmentAnnotationSequence/ReferencedSegmentReferenceIndex:
    9e8f112c4575: prose
  rt_segment_annotation/RTSegmentAnnotationSequence/SegmentAnnotationCategoryCodeSequence:
    a031c30a0bd3: items
  rt_segment_annotation/RTSegmentAnnotationSequence/SegmentAnnotationTypeCodeSequence:
    a93bfaf35692: condition
    10cf9d2ccdbb: items
  rt_segment_annotation/RTSegmentAnnotationSequence/SegmentAnnotationTypeCodeSequence/SegmentAnnotationTypeModifierCodeSequence:
    9c54db524e18: items
  rt_segment_annotation/RTSegmentAnnotationSequence/SegmentedRTAccessoryDeviceSequence:
    c0baaab9e4f9: items
  rt_segment_annotation/RTSegmentAnnotationSequence/SegmentedRTAccessoryDeviceSequence/DeviceIndex:
    a052c0555587: check
  rt_segment_annotation/RTSegmentAnnotationSequence/SegmentCharacteristicsPrecedence:
    44f6cd438a54: rule
  rt_segment_annotation/RTSegmentAnnotationSequence/SegmentCharacteristicsSequence:
    9c54db524e18: items
  rt_segment_annotation/RTSegmentAnnotationSequence/RecommendedPresentationOpacity:
    759a7ec7c4df: prose
  segment_reference/SegmentReferenceSequence:
    9686765f2158: items
  segment_reference/SegmentReferenceSequence/SegmentReferenceIndex:
    a052c0555587: check
  segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence:
    20ee19bc5336: condition
    10cf9d2ccdbb: items
  segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedSOPSequence:
    10cf9d2ccdbb: items
  segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedSegmentNumber:
    c232c54e75ef: condition
    10cf9d2ccdbb: prose
  segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedFiducialsUID:
    5bca18c1f8de: prose
    c232c54e75ef: condition
  segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedROINumber:
    c232c54e75ef: condition
  segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedSurfaceNumber:
    725c0fb7cb7a: prose
    c232c54e75ef: condition
  segment_reference/SegmentReferenceSequence/CombinationSegmentReferenceSequence:
    da7b5c9df49d: condition
    10cf9d2ccdbb: items
  segment_reference/SegmentReferenceSequence/CombinationSegmentReferenceSequence/SegmentedPropertyCategoryCodeSequence:
    a031c30a0bd3: items
  segment_reference/SegmentReferenceSequence/CombinationSegmentReferenceSequence/SegmentedPropertyTypeCodeSequence:
    488dc6debb90: condition
    10cf9d2ccdbb: items
  segment_reference/ReferencedSpatialRegistrationSequence:
    458a073b779d: prose
    6da50e3ed4fd: condition
    c02a45843279: permission
    9686765f2158: items
  rt_radiation_set/IntendedNumberOfFractions:
    3ed7892184ab: condition
    c02a45843279: permission
  rt_radiation_set/ReferencedRTPhysicianIntentSequence:
    de54b5835d86: prose
    c0baaab9e4f9: items
  rt_radiation_set/ReferencedRTPhysicianIntentSequence/ReferencedRTPrescriptionSequence:
    9686765f2158: items
  rt_radiation_set/ReferencedRTPhysicianIntentSequence/ReferencedRTPrescriptionSequence/ReferencedRTPrescriptionIndex:
    123b54227dd2: prose
  rt_radiation_set/TreatmentPositionGroupSequence:
    605c9dafd651: prose
    c0baaab9e4f9: items
  rt_radiation_set/TreatmentPositionGroupSequence/TreatmentPositionGroupUID:
    4050a1315a06: prose
  rt_radiation_set/TreatmentPositionGroupSequence/ReferencedRTRadiationSequence:
    dd7d58e3dc8f: prose
    9686765f2158: items
  rt_radiation_set/RTRadiationSequence:
    9686765f2158: items
  rt_radiation_set/DefinitionSourceSequence:
    156912a2795b: items
    273b59f024fe: prose
  rt_dose_contribution/RadiationDoseIdentificationSequence:
    9686765f2158: items
  rt_dose_contribution/RadiationDoseIdentificationSequence/RadiationDoseIdentificationIndex:
    a052c0555587: check
  rt_dose_contribution/RadiationDoseIdentificationSequence/ReferenceDosePointCoordinates:
    ec9e96719318: condition
  rt_dose_contribution/RadiationDoseIdentificationSequence/ConceptualVolumeSequence:
    10cf9d2ccdbb: items
    9a64b7ea5312: prose
  rt_dose_contribution/RadiationDoseSequence:
    86d54d6b2ecc: prose
  rt_dose_contribution/RadiationDoseSequence/ReferencedRTRadiationSequence:
    10cf9d2ccdbb: items
  rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence:
    e6e848ca01ca: prose
    12572dffbd52: check
  rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/PrimaryDoseValueIndicator:
    c34482ebe99e: prose
  rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/ReferencedRadiationDoseIdentificationIndex:
    a02e1ad7202d: prose
  rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/DoseValuesSequence:
    "0bc22dd1f71a": condition
    14b585124ac2: items
    2bda3dad5168: prose
  rt_dose_contribution/RadiationDoseSequence/RadiationDoseValuesParametersSequence/DoseValuesSequence/MetersetToDoseMappingSequence:
    5005c4b0665e: items
  rt_dose_contribution/RadiationDoseSequence/ExpectedInVivoMeasurementValuesSequence:
    ae6e1deeeec8: condition
    9686765f2158: items
  rt_dose_contribution/RadiationDoseSequence/ExpectedInVivoMeasurementValuesSequence/ExpectedInVivoMeasurementValueIndex:
    a052c0555587: check
  rt_dose_contribution/RadiationDoseSequence/ExpectedInVivoMeasurementValuesSequence/RadiationDoseCentralAxisDisplacement:
    3792993d8d99: condition
  rt_dose_contribution/RadiationDoseSequence/ExpectedInVivoMeasurementValuesSequence/MetersetToDoseMappingSequence:
    9686765f2158: items
  rt_dose_contribution/RadiationDoseSequence/ExpectedInVivoMeasurementValuesSequence/RadiationDoseMeasurementPointCoordinates:
    a5015482c352: condition
  rt_delivery_device_common/TreatmentDeviceIdentificationSequence:
    10cf9d2ccdbb: items
  rt_delivery_device_common/RadiationDosimeterUnitSequence:
    10cf9d2ccdbb: items
  rt_delivery_device_common/RTDeviceDistanceReferenceLocationCodeSequence:
    10cf9d2ccdbb: items
  rt_delivery_device_common/RTBeamModifierDefinitionDistance:
    790d02bdbc60: prose
    e72f84d1b549: check
  rt_delivery_device_common/EquipmentReferencePointCoordinatesSequence:
    c0baaab9e4f9: items
  rt_delivery_device_common/EquipmentReferencePointCoordinatesSequence/EquipmentReferencePointCodeSequence:
    10cf9d2ccdbb: items
  c_arm_photon_electron_beam/NumberOfRTControlPoints:
    2bea7fc05f14: check
  c_arm_photon_electron_beam/CArmPhotonElectronControlPointSequence:
    7d5614b11ad5: check
  c_arm_photon_electron_beam/CArmPhotonElectronControlPointSequence/ReferencedRadiationGenerationModeIndex:
    ada3a0504f3a: prose
    a1319c01beb6: condition
  c_arm_photon_electron_beam/CArmPhotonElectronControlPointSequence/SourceRollAngle:
    f1a478390639: condition
  c_arm_photon_electron_beam/CArmPhotonElectronControlPointSequence/RTBeamLimitingDeviceAngle:
    f1a478390639: condition
  c_arm_photon_electron_beam/CArmPhotonElectronControlPointSequence/SourceToPatientSurfaceDistance:
    f1a478390639: condition
  c_arm_photon_electron_beam/CArmPhotonElectronControlPointSequence/SourceToExternalContourDistance:
    f1a478390639: condition
  tomotherapeutic_beam/TableSpeed:
    a9c692ace52d: condition
    c02a45843279: permission
  tomotherapeutic_beam/RevolutionTime:
    8161ba18dff4: condition
    e09d131dbdb2: condition
  tomotherapeutic_beam/NumberOfRTControlPoints:
    2bea7fc05f14: check
  tomotherapeutic_beam/TomotherapeuticControlPointSequence:
    7d5614b11ad5: check
  tomotherapeutic_beam/TomotherapeuticControlPointSequence/ReferencedRadiationGenerationModeIndex:
    ada3a0504f3a: prose
    a1319c01beb6: condition
  tomotherapeutic_beam/TomotherapeuticControlPointSequence/SourceRollAngle:
    f1a478390639: condition
  tomotherapeutic_beam/TomotherapeuticControlPointSequence/TomotherapeuticLeafOpenDurations:
    1548fda37a82: prose
    ecd2194fe162: prose
    2323bc57f052: condition
  tomotherapeutic_beam/TomotherapeuticControlPointSequence/TomotherapeuticLeafInitialClosedDurations:
    1548fda37a82: prose
    851b11e5091b: prose
    3304d7226b8b: condition
  robotic_arm_path/RoboticPathNodeSetCodeSequence:
    10cf9d2ccdbb: items
    8b7d4501324a: condition
    c02a45843279: permission
  robotic_arm_path/NumberOfRTControlPoints:
    84ab76ace10c: check
  robotic_arm_path/RoboticPathControlPointSequence:
    7d5614b11ad5: check
  robotic_arm_path/RoboticPathControlPointSequence/ReferencedRadiationGenerationModeIndex:
    ada3a0504f3a: prose
    a1319c01beb6: condition
  robotic_arm_path/RoboticPathControlPointSequence/RoboticNodeIdentifier:
    f1a478390639: condition
  robotic_arm_path/RoboticPathControlPointSequence/RTTreatmentSourceCoordinates:
    d78420b52f92: condition
    7906145975c8: condition
  robotic_arm_path/RoboticPathControlPointSequence/RadiationSourceCoordinateSystemYawAngle:
    d78420b52f92: condition
    7906145975c8: condition
  robotic_arm_path/RoboticPathControlPointSequence/RadiationSourceCoordinateSystemRollAngle:
    d78420b52f92: condition
    7906145975c8: condition
  robotic_arm_path/RoboticPathControlPointSequence/RadiationSourceCoordinateSystemPitchAngle:
    d78420b52f92: condition
    7906145975c8: condition
  rt_radiation_record_set/ReferencedRTRadiationSetSequence:
    3588963bd725: prose
    ff2906693d91: condition
    10cf9d2ccdbb: items
  rt_radiation_record_set/ReferencedRTRadiationRecordSequence:
    9686765f2158: items
  rt_radiation_record_set/RTRadiationSetDeliveryNumber:
    0fdb02d744aa: condition
    c02a45843279: permission
  rt_radiation_record_set/ClinicalFractionNumber:
    0fdb02d744aa: condition
    c02a45843279: permission
  rt_dose_contribution_record/RadiationDoseIdentificationSequence:
    9686765f2158: items
  rt_dose_contribution_record/RadiationDoseIdentificationSequence/RadiationDoseIdentificationIndex:
    a052c0555587: check
  rt_dose_contribution_record/RadiationDoseIdentificationSequence/ReferencedRadiationDoseIdentificationIndex:
    34fff85f65e6: condition
  rt_dose_contribution_record/RadiationDoseIdentificationSequence/ConceptualVolumeSequence:
    10cf9d2ccdbb: items
  rt_dose_contribution_record/RadiationDoseSequence:
    2751e9ec505b: prose
  rt_dose_contribution_record/RadiationDoseSequence/ReferencedRTRadiationRecordSequence:
    10cf9d2ccdbb: items
  rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence:
    97ad8ad2fe33: prose
    b9a02cc4189d: condition
    c02a45843279: permission
    12572dffbd52: check
  rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence/ReferencedRadiationDoseIdentificationIndex:
    a02e1ad7202d: prose
  rt_dose_contribution_record/RadiationDoseSequence/RadiationDoseValuesParametersSequence/MetersetToDoseMappingSequence:
    5005c4b0665e: items
  rt_dose_contribution_record/RadiationDoseSequence/MeasuredMetersetToDoseMappingSequence:
    544fb0b6b1d8: condition
    c02a45843279: permission
    9686765f2158: items
  rt_dose_contribution_record/RadiationDoseSequence/MeasuredMetersetToDoseMappingSequence/DoseMeasurementDeviceCodeSequence:
    a031c30a0bd3: items
  rt_radiation_record_common/ReferencedRTInstanceSequence:
    30cf84d13960: prose
    5c05063a3dec: condition
    10cf9d2ccdbb: items
  rt_radiation_record_common/RTTreatmentTerminationReasonCodeSequence:
    265a3cec8b20: condition
    c0baaab9e4f9: items
  rt_radiation_record_common/MachineSpecificTreatmentTerminationCodeSequence:
    9c54db524e18: items
  rt_radiation_record_common/TreatmentTerminationDescription:
    265a3cec8b20: condition
  rt_radiation_record_common/TreatmentToleranceViolationSequence:
    c0baaab9e4f9: items
  rt_radiation_record_common/TreatmentToleranceViolationSequence/TreatmentToleranceViolationTypeCodeSequence:
    9686765f2158: items
  rt_radiation_record_common/TreatmentToleranceViolationSequence/TreatmentToleranceViolationCauseCodeSequence:
    9686765f2158: items
  rt_radiation_record_common/TreatmentToleranceViolationSequence/TreatmentToleranceViolationAttributeSequence:
    56dfab2d4436: condition
    a031c30a0bd3: items
  rt_radiation_record_common/TreatmentToleranceViolationSequence/TreatmentToleranceViolationIdentification:
    a85e4197a3b2: condition
    c02a45843279: permission
  rt_radiation_record_common/TreatmentToleranceViolationSequence/TreatmentToleranceViolationDescription:
    6ba8c885241d: prose
    a85e4197a3b2: condition
    c02a45843279: permission
  rt_radiation_record_common/TreatmentToleranceViolationSequence/OverrideSequence:
    792901178c91: items
  rt_radiation_record_common/TreatmentToleranceViolationSequence/OverrideSequence/OperatorIdentificationSequence:
    14b585124ac2: items
  rt_radiation_record_common/TreatmentToleranceViolationSequence/OverrideSequence/OperatorIdentificationSequence/identified_person_or_device:
    a6a09b272a26: prose
  rt_radiation_record_common/TreatmentToleranceViolationSequence/OverrideSequence/AlternateValueSequence:
    a031c30a0bd3: items
  rt_radiation_record_common/ConfirmationSequence:
    "356726007526": prose
    c0baaab9e4f9: items
  rt_radiation_record_common/InterlockSequence:
    c0baaab9e4f9: items
  rt_radiation_record_common/AdditionalParameterRecordingInstanceSequence:
    9c54db524e18: items
  rt_radiation_record_common/AdditionalParameterRecordingInstanceSequence/CreatorVersionUID:
    c0253f702eec: condition
    c02a45843279: permission
  rt_radiation_salvage_record/NumberOfRTControlPoints:
    2bea7fc05f14: check
  rt_radiation_salvage_record/RTRadiationSalvageRecordControlPointSequence:
    7d5614b11ad5: check
  rt_radiation_salvage_record/RTRadiationSalvageRecordControlPointSequence/ReferencedRadiationGenerationModeIndex:
    ada3a0504f3a: prose
    0642a48da0d7: condition
  rt_radiation_set_delivery_instruction/ReferencedRTRadiationSetSequence:
    4fa51489f627: prose
    10cf9d2ccdbb: items
  rt_radiation_set_delivery_instruction/TreatmentDeviceIdentificationSequence:
    a031c30a0bd3: items
  rt_radiation_set_delivery_instruction/RTRadiationSetDeliveryNumber:
    4958d21e273f: condition
    c02a45843279: permission
  rt_radiation_set_delivery_instruction/ClinicalFractionNumber:
    4958d21e273f: condition
    c02a45843279: permission
  rt_radiation_set_delivery_instruction/RTRadiationTaskSequence:
    9686765f2158: items
    ebf40e05d01d: prose
    410158f5af67: prose
    71b7561a8d65: prose
  rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/ReferencedRTRadiationSequence:
    7c089ec320be: prose
    10cf9d2ccdbb: items
  rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/RTDeliveryStartPatientPositionSequence:
    9fb5da110a87: prose
    a031c30a0bd3: items
  rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/ContinuationStartMeterset:
    c3f0ba1a2cd8: condition
  rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/ContinuationEndMeterset:
    b07c5c142a53: prose
    9e928e4ac0e1: condition
  rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/RadiationOrderIndex:
    a052c0555587: check
  rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/ReferencedRTTreatmentPreparationSequence:
    2353689dc47a: prose
    10cf9d2ccdbb: items
  rt_radiation_set_delivery_instruction/OmittedRadiationSequence:
    6cb4935cc3d4: prose
    10a978e79bbc: condition
    9686765f2158: items
  rt_radiation_set_delivery_instruction/OmittedRadiationSequence/ReferencedRTRadiationSequence:
    7c089ec320be: prose
    10cf9d2ccdbb: items
  rt_radiation_set_delivery_instruction/OmittedRadiationSequence/ReasonForOmissionCodeSequence:
    10cf9d2ccdbb: items
  rt_radiation_set_delivery_instruction/OmittedRadiationSequence/AsserterIdentificationSequence:
    10cf9d2ccdbb: items
  rt_treatment_preparation/RTPatientPositionScopeSequence:
    10cf9d2ccdbb: items
  rt_treatment_preparation/RTTreatmentPreparationPatientPositionSequence:
    10cf9d2ccdbb: items
  enhanced_rt_image_device/BeamModifierCoordinatesPresenceFlag:
    62e77fcb235b: prose
  enhanced_rt_image_device/RTDeviceDistanceReferenceLocationCodeSequence:
    cd39917e44eb: condition
    10cf9d2ccdbb: items
  enhanced_rt_image_device/RTBeamModifierDefinitionDistance:
    e95b57595928: prose
    e72f84d1b549: check
    cd39917e44eb: condition
  enhanced_rt_image_device/patient_position_acquisition_device:
    4a09b51be609: prose
  enhanced_rt_image/StartCumulativeMeterset:
    061d61db7ebe: condition
    c02a45843279: permission
  enhanced_rt_image/StopCumulativeMeterset:
    1bc64ad51aa4: prose
    061d61db7ebe: condition
    c02a45843279: permission
  enhanced_rt_image/RadiationDosimeterUnitSequence:
    7034b2e92bd2: condition
  rt_patient_position_acquisition_device/EquipmentFrameOfReferenceUID:
    e907fe015d12: condition
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence:
    9686765f2158: items
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionTaskIndex:
    a052c0555587: check
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionTaskWorkitemCodeSequence:
    10cf9d2ccdbb: items
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionTaskApplicabilitySequence:
    299928f7fb4a: condition
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/RTAcquisitionPatientPositionSequence:
    10cf9d2ccdbb: items
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence:
    9686765f2158: items
    9a2854e9ec2e: prose
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/AcquisitionSubtaskIndex:
    a052c0555587: check
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/SubtaskWorkitemCodeSequence:
    10cf9d2ccdbb: items
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/PositionAcquisitionTemplateIdentificationSequence:
    156912a2795b: items
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/PositionAcquisitionTemplateIdentificationSequence/PositionAcquisitionTemplateCodeSequence:
    31ac71b17b37: condition
    c02a45843279: permission
    10cf9d2ccdbb: items
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/PositionAcquisitionTemplateIdentificationSequence/PositionAcquisitionTemplateID:
    4cac4208533f: condition
    c02a45843279: permission
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/ReferencedBaselineParametersRTRadiationInstanceSequence:
    40af074c60bc: condition
    10cf9d2ccdbb: items
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/ReferencedBaselineParametersRTRadiationInstanceSequence/ReferencedBeamNumber:
    3804871ea46a: prose
    902fe296b443: condition
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/ReferencedDeviceIndex:
    16a7549b388c: prose
    c790b24f5b4a: condition
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/RTDeviceDistanceReferenceLocationCodeSequence:
    ee696828468c: condition
    10cf9d2ccdbb: items
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/RTBeamModifierDefinitionDistance:
    0a6688a45268: prose
    e72f84d1b549: check
    ebd88130f942: condition
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/AcquisitionInitiationSequence:
    9c54db524e18: items
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/KVImagingGenerationParametersSequence:
    6efa3a77f752: condition
    10cf9d2ccdbb: items
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/MVImagingGenerationParametersSequence:
    9c2110d63301: condition
    10cf9d2ccdbb: items
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/ProjectionImagingAcquisitionParameterSequence:
    2b86622f8d0d: condition
    10cf9d2ccdbb: items
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/CTImagingAcquisitionParameterSequence:
    3d2e0bcf6a15: condition
    10cf9d2ccdbb: items
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/DeviceSpecificAcquisitionParameterSequence:
    9c54db524e18: items
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/AdditionalRTAccessoryDeviceSequence:
    427849b62de3: condition
    9686765f2158: items
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/AdditionalRTAccessoryDeviceSequence/ReferencedDeviceIndex:
    6395e12ae8ce: prose
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/AdditionalRTAccessoryDeviceSequence/DeviceSpecificAcquisitionParameterSequence:
    9c54db524e18: items
  rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/ReferencedPositionReferenceInstanceSequence:
    9c54db524e18: items
  microscopy_bulk_simple_annotations_series/ReferencedPerformedProcedureStepSequence:
    10cf9d2ccdbb: items
    d99395ea454e: condition
  microscopy_bulk_simple_annotations/PixelOriginInterpretation:
    a43ec8fed7c9: condition
  microscopy_bulk_simple_annotations/ReferencedImageSequence:
    10cf9d2ccdbb: items
    a43ec8fed7c9: condition
    c02a45843279: permission
  microscopy_bulk_simple_annotations/AnnotationGroupSequence:
    9686765f2158: items
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/AnnotationGroupNumber:
    dcab520d9c4e: check
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/AnnotationGroupUID:
    ada0f3076aa9: prose
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/AnnotationGroupAlgorithmIdentificationSequence:
    9686765f2158: items
    7a378ac83cc1: condition
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/multiple_site_general_anatomy_optional:
    cae2ba548596: prose
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/AnnotationPropertyCategoryCodeSequence:
    10cf9d2ccdbb: items
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/AnnotationPropertyTypeCodeSequence:
    10cf9d2ccdbb: items
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/AnnotationPropertyTypeCodeSequence/AnnotationPropertyTypeModifierCodeSequence:
    9c54db524e18: items
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/NumberOfAnnotations:
    79bbde5ebca5: prose
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/GraphicType:
    bd273f6aa9bc: prose
    e469e7120508: prose
    1be1bd9eb5cc: prose
    9dc9aa925b48: prose
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/ReferencedOpticalPathIdentifier:
    ffbf48a38d9e: prose
    74a1404762b9: condition
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/AnnotationAppliesToAllZPlanes:
    588c6df3a46f: condition
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/CommonZCoordinateValue:
    1bd0f6122ce5: condition
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData:
    7b3e1f409e66: condition
    aed0f52b314b: prose
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData:
    38ee4986328e: condition
    aed0f52b314b: prose
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList:
    d2952bfb6849: condition
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence:
    9c54db524e18: items
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/ConceptNameCodeSequence:
    10cf9d2ccdbb: items
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/MeasurementUnitsCodeSequence:
    10cf9d2ccdbb: items
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/MeasurementValuesSequence:
    9686765f2158: items
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/MeasurementValuesSequence/FloatingPointValues:
    f7c6f8085bf9: prose
    a9c7ad6bc03d: prose
    d39c5d43f736: prose
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/MeasurementValuesSequence/AnnotationIndexList:
    d9962085c531: prose
    600ecdf6cd9b: condition
  inventory/TransactionUID:
    e08a3aa55c74: condition
    811434c4c937: condition
  inventory/NumberOfStudyRecordsInInstance:
    54b7de40a487: rule
  inventory/TotalNumberOfStudyRecords:
    5cc6976db7dc: prose
  inventory/InventoryAccessEndPointsSequence:
    156912a2795b: items
  inventory/StudyAccessEndPointsSequence:
    156912a2795b: items
  inventory/IncorporatedInventoryInstanceSequence:
    c0baaab9e4f9: items
  inventory/InventoriedStudiesSequence:
    20776462814b: prose
    c0baaab9e4f9: items
  inventory/InventoriedStudiesSequence/SpecificCharacterSet:
    0c3cd28f6eda: condition
    c02a45843279: permission
  inventory/InventoriedStudiesSequence/ModalitiesInStudy:
    d1a581fc619e: prose
  inventory/InventoriedStudiesSequence/ItemInventoryDateTime:
    39b29bdca9ba: prose
  inventory/InventoriedStudiesSequence/RemovedFromOperationalUse:
    9a1a378517d7: condition
    c02a45843279: permission
  inventory/InventoriedStudiesSequence/ReasonForRemovalCodeSequence:
    7f5584f7c66d: condition
    a031c30a0bd3: items
  inventory/InventoriedStudiesSequence/AnatomicRegionsInStudyCodeSequence:
    9c54db524e18: items
  inventory/InventoriedStudiesSequence/ProcedureCodeSequence:
    9c54db524e18: items
  inventory/InventoriedStudiesSequence/PhysiciansReadingStudyIdentificationSequence:
    9c54db524e18: items
    e469acb54d21: prose
  inventory/InventoriedStudiesSequence/ConsultingPhysicianIdentificationSequence:
    9c54db524e18: items
    175f60cc7659: prose
  inventory/InventoriedStudiesSequence/PhysiciansOfRecordIdentificationSequence:
    9c54db524e18: items
    a926159ff80e: prose
  inventory/InventoriedStudiesSequence/RetrieveAETitle:
    05f4182a8aea: condition
    c02a45843279: permission
  inventory/InventoriedStudiesSequence/RetrieveURL:
    b0f6c0406bec: condition
    c02a45843279: permission
  inventory/InventoriedStudiesSequence/FileSetAccessSequence:
    156912a2795b: items
  inventory/InventoriedStudiesSequence/FileSetAccessSequence/ContainerFileType:
    1dc62d8c7884: condition
  inventory/InventoriedStudiesSequence/IssuerOfAccessionNumberSequence:
    156912a2795b: items
  inventory/InventoriedStudiesSequence/ReferringPhysicianIdentificationSequence:
    156912a2795b: items
  inventory/InventoriedStudiesSequence/OtherPatientIDsSequence:
    9c54db524e18: items
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence:
    66bbf39c00c9: condition
    c0baaab9e4f9: items
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/SpecificCharacterSet:
    9a2caa410b95: condition
    c02a45843279: permission
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/RemovedFromOperationalUse:
    e854c247776c: condition
    c02a45843279: permission
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/ReasonForRemovalCodeSequence:
    7f5584f7c66d: condition
    a031c30a0bd3: items
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/RequestAttributesSequence:
    9c54db524e18: items
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/FileSetAccessSequence:
    156912a2795b: items
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/FileSetAccessSequence/ContainerFileType:
    1dc62d8c7884: condition
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence:
    9d1891972401: condition
    c0baaab9e4f9: items
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/SpecificCharacterSet:
    5179314d451b: condition
    c02a45843279: permission
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/NumberOfFrames:
    9142d0105735: prose
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/ConceptNameCodeSequence:
    156912a2795b: items
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/ContentTemplateSequence:
    156912a2795b: items
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/ReferencedRequestSequence:
    9c54db524e18: items
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/SpecimenDescriptionSequence:
    9c54db524e18: items
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/RemovedFromOperationalUse:
    f7eedff64275: condition
    c02a45843279: permission
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/ReasonForRemovalCodeSequence:
    7f5584f7c66d: condition
    a031c30a0bd3: items
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/FileAccessSequence:
    9c54db524e18: items
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/AlternateRepresentationSequence:
    9c54db524e18: items
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/AlternateRepresentationSequence/SeriesInstanceUID:
    7b8f903e5b3e: condition
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/AlternateRepresentationSequence/PurposeOfReferenceCodeSequence:
    8fe64c76e3ac: items
  scope_of_inventory/ScopeOfInventorySequence:
    a031c30a0bd3: items
  scope_of_inventory/ScopeOfInventorySequence/ExtendedMatchingMechanisms:
    2fb06a415934: condition
  scope_of_inventory/ScopeOfInventorySequence/SpecificCharacterSet:
    9a941071f343: condition
  scope_of_inventory/ScopeOfInventorySequence/TimezoneOffsetFromUTC:
    e1d7ebb06f4e: condition
  scope_of_inventory/ScopeOfInventorySequence/QueryRetrieveLevel:
    3dee6b79ee46: condition
  scope_of_inventory/ScopeOfInventorySequence/RangeMatchingSequence:
    04fdbb8117df: items
    279fecae0728: condition
  scope_of_inventory/ScopeOfInventorySequence/ListOfUIDMatchingSequence:
    456b87ea1137: condition
    9686765f2158: items
  scope_of_inventory/ScopeOfInventorySequence/EmptyValueMatchingSequence:
    46a1385493f9: condition
    156912a2795b: items
  scope_of_inventory/ScopeOfInventorySequence/GeneralMatchingSequence:
    24c7d0000cde: condition
    156912a2795b: items
  stored_file_access/FileAccessURI:
    a51c7b86acca: condition
  stored_file_access/ContainerFileType:
    1dc62d8c7884: condition
  stored_file_access/FilenameInContainer:
    b3ad644d7387: condition
  stored_file_access/FileOffsetInContainer:
    d5d96b2509df: condition
    c02a45843279: permission
  stored_file_access/FileLengthInContainer:
    d5d96b2509df: condition
    c02a45843279: permission
  stored_file_access/StoredInstanceTransferSyntaxUID:
    1dc62d8c7884: condition
  stored_file_access/MACAlgorithm:
    1c9dd3611ad7: condition
  stored_file_access/MAC:
    145d88628f0d: prose
  inventory_reference/ReferencedSOPClassUID:
    0a0689bab3a5: prose
  inventory_reference/InventoryAccessEndPointsSequence:
    156912a2795b: items
  inventory_reference/IncorporatedInventoryInstanceSequence:
    23a737e99155: condition
    9686765f2158: items
  file_set_identification/SpecificCharacterSetOfFileSetDescriptorFile:
    ea351dd555f0: condition
  directory_information/OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity:
    22b27cf547dd: prose
    d6f4e68bd87d: prose
  directory_information/OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity:
    9bbaf2f8ec4a: prose
    d6f4e68bd87d: prose
  directory_information/FileSetConsistencyFlag:
    519dc5e8227b: prose
  directory_information/DirectoryRecordSequence:
    7c32d8004ccf: prose
  directory_information/DirectoryRecordSequence/OffsetOfTheNextDirectoryRecord:
    772bb8c0e183: prose
    100c5d878b32: prose
  directory_information/DirectoryRecordSequence/RecordInUseFlag:
    4746058889d1: prose
    68b853a4acd7: prose
  directory_information/DirectoryRecordSequence/OffsetOfReferencedLowerLevelDirectoryEntity:
    3e638d0297e4: prose
    55af6814aeff: prose
  directory_information/DirectoryRecordSequence/DirectoryRecordType:
    2dace07889ee: prose
  directory_information/DirectoryRecordSequence/PrivateRecordUID:
    757dc2690a99: condition
    e50bf4e4b58a: prose
    e2ca8d6a4130: prose
  directory_information/DirectoryRecordSequence/ReferencedFileID:
    c8b1f218c5e3: prose
    0294bf5e1612: prose
    6a8e80490970: prose
    c325cf906d86: condition
  directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile:
    923017db85f8: condition
  directory_information/DirectoryRecordSequence/ReferencedSOPInstanceUIDInFile:
    923017db85f8: condition
  directory_information/DirectoryRecordSequence/ReferencedTransferSyntaxUIDInFile:
    923017db85f8: condition
  directory_information/DirectoryRecordSequence/ReferencedRelatedGeneralSOPClassUIDInFile:
    7d52f1dff596: condition
  patient_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  study_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  series_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  series_keys/IconImageSequence:
    47082aae1e64: prose
    156912a2795b: items
  image_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  image_keys/IconImageSequence:
    156912a2795b: items
  rt_dose_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  rt_dose_keys/IconImageSequence:
    156912a2795b: items
  rt_structure_set_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  rt_plan_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  rt_treat_record_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  presentation_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  presentation_keys/ReferencedSeriesSequence:
    9686765f2158: items
    d02bdc77c87f: condition
  presentation_keys/ReferencedSeriesSequence/ReferencedImageSequence:
    9686765f2158: items
  presentation_keys/BlendingSequence:
    1febf0ce3ed4: items
    9cb93bdeaad6: condition
  presentation_keys/BlendingSequence/ReferencedSeriesSequence:
    10cf9d2ccdbb: items
  presentation_keys/BlendingSequence/ReferencedSeriesSequence/ReferencedImageSequence:
    9686765f2158: items
  waveform_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  sr_document_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  sr_document_keys/VerificationDateTime:
    fb5879c2e317: condition
  sr_document_keys/ConceptNameCodeSequence:
    10cf9d2ccdbb: items
  sr_document_keys/ContentSequence:
    9686765f2158: items
    9a8ed46e7cd2: condition
    ff37a30e558c: condition
  key_object_doc_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  key_object_doc_keys/ConceptNameCodeSequence:
    10cf9d2ccdbb: items
  key_object_doc_keys/ContentSequence:
    9686765f2158: items
    9a8ed46e7cd2: condition
    ff37a30e558c: condition
  spectroscopy_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  spectroscopy_keys/ReferencedImageEvidenceSequence:
    cbe6dc4d24b7: condition
    9686765f2158: items
  spectroscopy_keys/IconImageSequence:
    156912a2795b: items
  raw_data_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  raw_data_keys/IconImageSequence:
    156912a2795b: items
  registration_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  fiducial_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  hanging_protocol_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  hanging_protocol_keys/HangingProtocolDefinitionSequence:
    9686765f2158: items
  hanging_protocol_keys/HangingProtocolDefinitionSequence/Modality:
    1c2285f5e900: condition
    c02a45843279: permission
  hanging_protocol_keys/HangingProtocolDefinitionSequence/AnatomicRegionSequence:
    9686765f2158: items
    ff3fafa4851f: condition
    c02a45843279: permission
  hanging_protocol_keys/HangingProtocolDefinitionSequence/Laterality:
    833889714af6: condition
  hanging_protocol_keys/HangingProtocolDefinitionSequence/ProcedureCodeSequence:
    c0baaab9e4f9: items
  hanging_protocol_keys/HangingProtocolDefinitionSequence/ReasonForRequestedProcedureCodeSequence:
    c0baaab9e4f9: items
  hanging_protocol_keys/HangingProtocolUserIdentificationCodeSequence:
    a031c30a0bd3: items
  encap_doc_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  encap_doc_keys/HL7InstanceIdentifier:
    3a9833139c96: condition
    12ee490937bd: condition
  encap_doc_keys/ConceptNameCodeSequence:
    a031c30a0bd3: items
  value_map_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  stereometric_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  palette_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  implant_keys/ImplantSize:
    7b75d3393c2e: condition
  implant_assy_keys/ProcedureTypeCodeSequence:
    9686765f2158: items
  plan_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  measurement_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  surface_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  surface_scan_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  tract_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  assessment_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  radiotherapy_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  radiotherapy_keys/UserContentLabel:
    235e43886f3e: condition
  radiotherapy_keys/UserContentLongLabel:
    e9615db43e35: condition
  annotation_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
  inventory_keys/SpecificCharacterSet:
    34aa4b04a68d: condition
sections:
  "8":
    about:
      - basic_code_sequence
      - code_sequence
      - enhanced_code_sequence
    sentences:
      569b1853628c: prose
      fcc219bd7f98: prose
  "8.1":
    about:
      - basic_code_sequence
    sentences:
      84052720f42e: prose
      395645f553a7: prose
      1f1358b3cd1f: prose
      b343bd0cc244: prose
  "8.3":
    about:
      - basic_code_sequence
    sentences:
      6b33af3f9632: prose
      3fbaec0aed6a: prose
  "8.4":
    about:
      - container
      - encapsulated_document
      - enhanced_code_sequence
      - sop_common
    sentences:
      660ca4dc528c: prose
  "8.5":
    about:
      - enhanced_code_sequence
      - sop_common
    sentences:
      ae670e62bfc7: prose
  "8.6":
    about:
      - enhanced_code_sequence
      - sop_common
    sentences:
      5525a8a72d25: prose
      a95137d4fbfc: prose
  "8.7":
    about:
      - enhanced_code_sequence
    sentences:
      609659da4246: prose
  10.7.1.1:
    about:
      - basic_pixel_spacing_calibration
    sentences:
      "6e5705157961": prose
      "2534e9817979": prose
  10.7.1.3:
    about:
      - basic_pixel_spacing_calibration
      - breast_tomosynthesis_contributing_sources
      - ct_reconstruction
      - digital_x_ray_detector
      - displayed_area
      - dx_detector
      - image_plane
      - nm_image_pixel
      - ophthalmic_photography_image
      - ophthalmic_thickness_map
      - performed_ct_reconstruction
      - pixel_measures
      - roi_contour
      - rt_beams
      - rt_image
      - rt_ion_beams
      - sc_image
      - sc_multi_frame_image
      - vl_image
      - x_ray_acquisition
      - x_ray_frame_pixel_data_properties
      - x_ray_projection_pixel_calibration
    sentences:
      5f9427bfc86a: prose
  10.9.1:
    about:
      - enhanced_content_identification
    sentences:
      83f6f86a4289: prose
  10.9.1.1.1:
    about:
      - enhanced_content_identification
    sentences:
      1a1eff461554: prose
      6ba8c885241d: prose
  10.9.2:
    about:
      - extended_content_identification
    sentences:
      83f6f86a4289: prose
  10.9.2.1.1:
    about:
      - extended_content_identification
    sentences:
      31a1d961454a: prose
      6ba8c885241d: prose
  "10.14":
    about:
      - hl7v2_hierarchic_designator
    sentences:
      f916b4774068: prose
  "10.17":
    about:
      - extended_selector_attribute
      - selector_attribute
    sentences:
      de380d71d168: prose
  10.17.1.2:
    about:
      - extended_selector_attribute
      - selector_attribute
    sentences:
      a198954a0130: prose
  10.20.1.1:
    about:
      - mandatory_view_and_slice_progression_direction
      - optional_view_and_slice_progression_direction
    sentences:
      aef5ce1eefaa: prose
  10.24.1.1:
    about:
      - device_motion_control
    sentences:
      d8b855c36207: prose
  10.24.1.2:
    about:
      - device_motion_control
    sentences:
      4c894b97fae4: prose
  10.25.1:
    about:
      - attribute_value_constraint
    sentences:
      918d2b9f298b: prose
      74beb6c4a16c: prose
      935cbe8f2796: prose
      087e707c3514: prose
      0ce8edc2906a: prose
      506c6a8e440f: prose
      e27d6ed07cfa: prose
      c07f4febc657: prose
      a6a948e68682: prose
      2a6a9c520ff8: prose
      1eedcef9b275: prose
      12bad7d2aeed: prose
      56547b264dad: prose
  10.25.1.1:
    about:
      - attribute_value_constraint
    sentences:
      7e777fb2be7f: prose
  "10.31":
    about:
      - entity_labeling
    sentences:
      6ba8c885241d: prose
  "10.32":
    about:
      - entity_long_labeling
    sentences:
      6ba8c885241d: prose
  10.33.1.2:
    about:
      - conceptual_volume
    sentences:
      8b75ace369b4: prose
      d53318ebab95: prose
  "10.34":
    about:
      - conceptual_volume_segmentation_reference_and_combination
    sentences:
      bcf192651519: prose
  10.34.1.1:
    about:
      - conceptual_volume_segmentation_reference_and_combination
    sentences:
      8f559d1d0f89: prose
      eed9638a8351: prose
      f7f293dc9f1d: prose
  10.34.1.2:
    about:
      - conceptual_volume_segmentation_reference_and_combination
    sentences:
      1ba3e6841fd4: prose
      ff559cbd28c6: prose
  10.34.1.3:
    about:
      - conceptual_volume
      - conceptual_volume_segmentation_reference_and_combination
    sentences:
      4d5bc52fd6a8: prose
  10.36.1.1:
    about:
      - blocks_definition
      - device_identification
    sentences:
      4062f926eb01: prose
  10.38.1.1:
    about:
      - outline_definition
    sentences:
      45e37e675bf1: prose
  10.39.1.2:
    about:
      - patient_to_equipment_relationship
      - rt_equipment_mapping_and_plan_reference
    sentences:
      f4a7ee8d7844: prose
      b3ae7b2041fd: prose
      c6b14fc72bb1: prose
      6be70e32f51a: prose
      f6ae99e0c72a: prose
  10.40.1:
    about:
      - patient_support_position
      - rt_tolerance_set
    sentences:
      a91a75ff9a6f: prose
      da8627022ed6: prose
  10.40.1.1:
    about:
      - patient_support_position
      - rt_tolerance_set
    sentences:
      3ef035f36d45: prose
      5783930ca3e3: prose
  10.40.1.2:
    about:
      - patient_support_position
      - rt_tolerance_set
    sentences:
      40f5b719d2ea: prose
      5783930ca3e3: prose
  A.1.2:
    about: []
    sentences:
      b01d1b75df82: prose
      9c940be81f4f: prose
  A.1.2.3:
    about: []
    sentences:
      36ec1a3683b1: prose
      058bf665f8b9: prose
      73b239e6a044: prose
      3a6d30efb897: prose
      4456a4b7e11d: prose
      d760c5b81d07: prose
      93328f061657: prose
  A.1.2.30:
    about: []
    sentences:
      ed3f50788610: prose
      1e5bb4f9657f: prose
  A.1.3:
    about: []
    sentences:
      c229e965de38: prose
      0427f3ceb36e: prose
      96a238c47db2: prose
      ddcaf4425f42: prose
  A.1.3.1:
    about: []
    sentences:
      82e4fc750e58: prose
  A.1.3.2:
    about: []
    sentences:
      37a45839b0a8: prose
  A.1.3.3:
    about: []
    sentences:
      2d68cbddc8be: prose
      f901bd11d40b: prose
  A.3.3.1:
    about:
      - iod/ct_image
    sentences:
      df4a9400ddb8: prose
      dd9b3ba80021: prose
      f109d2df8abf: prose
  A.5.4.1:
    about:
      - iod/nuclear_medicine_image
    sentences:
      08e48c33a46a: prose
      c01ca5eb2cb6: prose
      dcdbb50cf0b4: prose
  A.8.2.4:
    about:
      - iod/multi_frame_single_bit_secondary_capture_image
    sentences:
      8f81dcc89e10: prose
      86725659ed00: rule
      82828ded6583: rule
      98496d4017aa: prose
      d5465e424cb3: rule
      d791709471e5: rule
      e678fece8ced: prose
      25b035776439: prose
      1431f08e5c0c: prose
  A.8.3.4:
    about:
      - iod/multi_frame_grayscale_byte_secondary_capture_image
    sentences:
      540f69488822: prose
      8f81dcc89e10: prose
      86725659ed00: rule
      2f3654cb182b: rule
      8c2b977f5358: rule
      fb352a5eacf8: rule
      d791709471e5: rule
      e678fece8ced: prose
      382eaa0ea932: rule
      b73b25a7f6f2: rule
      b88956596f82: rule
      1431f08e5c0c: prose
  A.8.4.4:
    about:
      - iod/multi_frame_grayscale_word_secondary_capture_image
    sentences:
      540f69488822: prose
      8f81dcc89e10: prose
      86725659ed00: rule
      d2fb75e6afda: rule
      82cc99790cca: prose
      0110e74be3a5: prose
      d791709471e5: rule
      e678fece8ced: prose
      1431f08e5c0c: prose
      b47a928629d5: prose
  A.8.5.4:
    about:
      - iod/multi_frame_true_color_secondary_capture_image
    sentences:
      25b035776439: prose
      37674ce33950: rule
      8ca572202645: prose
      2f3654cb182b: rule
      8c2b977f5358: rule
      fb352a5eacf8: rule
      d791709471e5: rule
      33dd8b61cea0: rule
      1431f08e5c0c: prose
  A.19.4:
    about:
      - iod/rt_structure_set
    sentences:
      59bca472a552: prose
  A.20.3.1:
    about:
      - iod/rt_plan
    sentences:
      922d3a672405: prose
      db9134999ad2: prose
  A.21.3.1:
    about:
      - iod/positron_emission_tomography_image
    sentences:
      34833ad8a03f: prose
  A.26.1:
    about:
      - iod/digital_x_ray_image
    sentences:
      92d274ce7a85: prose
      cbd9a2ebd7dd: prose
  A.26.4:
    about:
      - iod/digital_x_ray_image
    sentences:
      1e9b0476f138: prose
  A.26.5:
    about:
      - iod/digital_x_ray_image
    sentences:
      d444d669db5e: prose
  A.27.1:
    about:
      - iod/digital_mammography_x_ray_image
    sentences:
      cbd9a2ebd7dd: prose
  A.27.4:
    about:
      - iod/digital_mammography_x_ray_image
    sentences:
      1e9b0476f138: prose
  A.28.1:
    about:
      - iod/digital_intra_oral_x_ray_image
    sentences:
      cbd9a2ebd7dd: prose
  A.28.4:
    about:
      - iod/digital_intra_oral_x_ray_image
    sentences:
      1e9b0476f138: prose
  A.32.1.4.1:
    about:
      - iod/vl_endoscopic_image
    sentences:
      29a0e148daf6: rule
  A.32.2.1:
    about:
      - iod/vl_microscopic_image
    sentences:
      6e1db8910e61: prose
  A.32.2.4.1:
    about:
      - iod/vl_microscopic_image
    sentences:
      e2bf3f419c9e: rule
  A.32.3.4.1:
    about:
      - iod/vl_slide_coordinates_microscopic_image
    sentences:
      684cb754e46a: rule
  A.32.4.4.1:
    about:
      - iod/vl_photographic_image
    sentences:
      36abf51e6475: rule
  A.32.5.4.1:
    about:
      - iod/video_endoscopic_image
    sentences:
      29a0e148daf6: rule
  A.32.5.4.2:
    about:
      - iod/video_endoscopic_image
    sentences:
      f33f68a0f689: prose
  A.32.5.4.3:
    about:
      - iod/video_endoscopic_image
    sentences:
      3132f7cb1519: prose
  A.32.6.1:
    about:
      - iod/video_microscopic_image
    sentences:
      6e1db8910e61: prose
  A.32.6.4.1:
    about:
      - iod/video_microscopic_image
    sentences:
      e2bf3f419c9e: rule
  A.32.6.4.2:
    about:
      - iod/video_microscopic_image
    sentences:
      f33f68a0f689: prose
  A.32.7.4.1:
    about:
      - iod/video_photographic_image
    sentences:
      36abf51e6475: rule
  A.32.7.4.2:
    about:
      - iod/video_photographic_image
    sentences:
      f33f68a0f689: prose
  A.32.8.3.1.1:
    about:
      - iod/vl_whole_slide_microscopy_image
    sentences:
      473f1809119f: prose
      2f42332e5b8c: prose
      215e16671c3b: prose
      5ab38a579bf6: prose
      1994bc66d702: prose
      2fbc2c680210: prose
      70716afc8400: prose
  A.32.8.4.1.1:
    about:
      - iod/vl_whole_slide_microscopy_image
    sentences:
      f824581fccb9: prose
  A.32.8.4.1.2:
    about:
      - iod/vl_whole_slide_microscopy_image
    sentences:
      d273aaef5810: prose
      eb8acff21c59: prose
      00251ef9dbd8: prose
  A.32.9.4:
    about:
      - iod/real_time_video_endoscopic_image
    sentences:
      47e2a2008dc8: prose
  A.32.9.4.1:
    about:
      - iod/real_time_video_endoscopic_image
    sentences:
      29a0e148daf6: rule
  A.32.9.4.2:
    about:
      - iod/real_time_video_endoscopic_image
    sentences:
      12cbdd126782: prose
  A.32.9.4.3:
    about:
      - iod/real_time_video_endoscopic_image
    sentences:
      3132f7cb1519: prose
  A.32.9.4.4:
    about:
      - iod/real_time_video_endoscopic_image
    sentences:
      a0829d373f84: prose
  A.32.9.4.5:
    about:
      - iod/real_time_video_endoscopic_image
    sentences:
      7a11248fd915: prose
  A.32.10.4:
    about:
      - iod/real_time_video_photographic_image
    sentences:
      47e2a2008dc8: prose
  A.32.10.4.1:
    about:
      - iod/real_time_video_photographic_image
    sentences:
      36abf51e6475: rule
  A.32.10.4.2:
    about:
      - iod/real_time_video_photographic_image
    sentences:
      12cbdd126782: prose
  A.32.10.4.3:
    about:
      - iod/real_time_video_photographic_image
    sentences:
      a0829d373f84: prose
  A.32.10.4.4:
    about:
      - iod/real_time_video_photographic_image
    sentences:
      7a11248fd915: prose
  A.32.11.4.1:
    about:
      - iod/dermoscopic_photography_image
    sentences:
      11f3a8249757: rule
  A.32.11.4.3:
    about:
      - iod/dermoscopic_photography_image
    sentences:
      d6e5073efa1b: prose
  A.33.3.3:
    about:
      - iod/pseudo_color_softcopy_presentation_state
    sentences:
      39ee38095160: prose
  A.33.4.3:
    about:
      - iod/blending_softcopy_presentation_state
    sentences:
      39ee38095160: prose
      92ad8273b9c2: prose
      d148317c3b4b: prose
      9485e7bc98e6: prose
      eedf8c392374: prose
  A.34.2.4.1:
    about:
      - iod/basic_voice_audio_waveform
    sentences:
      7add2c8338b9: rule
  A.34.2.4.2:
    about:
      - iod/basic_voice_audio_waveform
    sentences:
      439c1641e04d: rule
  A.34.2.4.3:
    about:
      - iod/basic_voice_audio_waveform
    sentences:
      cd8c09f1eed7: rule
  A.34.2.4.4:
    about:
      - iod/basic_voice_audio_waveform
    sentences:
      ebdaa0930d57: rule
  A.34.2.4.5:
    about:
      - iod/basic_voice_audio_waveform
    sentences:
      5cf5dfc2a8b7: rule
  A.34.3.4.1:
    about:
      - iod/twelve_lead_ecg
    sentences:
      731c1179a210: rule
  A.34.3.4.2:
    about:
      - iod/twelve_lead_ecg
    sentences:
      a19634f3fa69: prose
      bb2bbe6682c0: prose
  A.34.3.4.3:
    about:
      - iod/twelve_lead_ecg
    sentences:
      26add4b99ca3: rule
  A.34.3.4.4:
    about:
      - iod/twelve_lead_ecg
    sentences:
      b5e8bd594540: rule
      5c7716332855: prose
  A.34.3.4.5:
    about:
      - iod/twelve_lead_ecg
    sentences:
      37d1f73ab5b0: rule
  A.34.3.4.6:
    about:
      - iod/twelve_lead_ecg
    sentences:
      89d34ce45cc0: rule
  A.34.3.4.8:
    about:
      - iod/twelve_lead_ecg
    sentences:
      e601b28905e5: rule
  A.34.3.4.9:
    about:
      - iod/twelve_lead_ecg
    sentences:
      c8f239dda33c: prose
  A.34.4.4.1:
    about:
      - iod/general_ecg
    sentences:
      731c1179a210: rule
  A.34.4.4.2:
    about:
      - iod/general_ecg
    sentences:
      b509dabfa5a8: rule
  A.34.4.4.3:
    about:
      - iod/general_ecg
    sentences:
      50c8c8dada9f: rule
  A.34.4.4.4:
    about:
      - iod/general_ecg
    sentences:
      89d34ce45cc0: rule
  A.34.4.4.5:
    about:
      - iod/general_ecg
    sentences:
      bed6d5028595: prose
  A.34.4.4.6:
    about:
      - iod/general_ecg
    sentences:
      e601b28905e5: rule
  A.34.4.4.7:
    about:
      - iod/general_ecg
    sentences:
      c8f239dda33c: prose
  A.34.5.4.1:
    about:
      - iod/ambulatory_ecg
    sentences:
      731c1179a210: rule
  A.34.5.4.2:
    about:
      - iod/ambulatory_ecg
    sentences:
      b15d04cad434: rule
  A.34.5.4.3:
    about:
      - iod/ambulatory_ecg
    sentences:
      6aeda9819bfe: rule
  A.34.5.4.5:
    about:
      - iod/ambulatory_ecg
    sentences:
      c470d0ca2fab: rule
  A.34.5.4.6:
    about:
      - iod/ambulatory_ecg
    sentences:
      bed6d5028595: prose
  A.34.5.4.7:
    about:
      - iod/ambulatory_ecg
    sentences:
      985d7bf182af: rule
  A.34.6.4.1:
    about:
      - iod/hemodynamic_waveform
    sentences:
      9f747dbcb56f: rule
  A.34.6.4.2:
    about:
      - iod/hemodynamic_waveform
    sentences:
      d69ab143fd07: prose
  A.34.6.4.3:
    about:
      - iod/hemodynamic_waveform
    sentences:
      b509dabfa5a8: rule
  A.34.6.4.4:
    about:
      - iod/hemodynamic_waveform
    sentences:
      700a15b079a1: rule
  A.34.6.4.5:
    about:
      - iod/hemodynamic_waveform
    sentences:
      1de90027bfaa: rule
  A.34.6.4.7:
    about:
      - iod/hemodynamic_waveform
    sentences:
      5918022f3570: prose
      301fbcfa5063: prose
      e3efc88093d9: prose
      570fb8dd82ee: prose
      25e6bf767bb2: prose
  A.34.6.4.8:
    about:
      - iod/hemodynamic_waveform
    sentences:
      e601b28905e5: rule
  A.34.6.4.9:
    about:
      - iod/hemodynamic_waveform
    sentences:
      557cf66c7641: prose
  A.34.7.4.1:
    about:
      - iod/basic_cardiac_electrophysiology_waveform
    sentences:
      dc0fffaeb3d3: rule
  A.34.7.4.2:
    about:
      - iod/basic_cardiac_electrophysiology_waveform
    sentences:
      32e7be808452: prose
  A.34.7.4.3:
    about:
      - iod/basic_cardiac_electrophysiology_waveform
    sentences:
      b509dabfa5a8: rule
  A.34.7.4.4:
    about:
      - iod/basic_cardiac_electrophysiology_waveform
    sentences:
      2f1e031977d5: rule
  A.34.7.4.5:
    about:
      - iod/basic_cardiac_electrophysiology_waveform
    sentences:
      68361eb2b41b: prose
      13482878b6aa: prose
      63c424c0bcd9: prose
      0c57b5259a83: prose
      7dc7f7bd4f3f: prose
  A.34.7.4.6:
    about:
      - iod/basic_cardiac_electrophysiology_waveform
    sentences:
      e601b28905e5: rule
  A.34.7.4.7:
    about:
      - iod/basic_cardiac_electrophysiology_waveform
    sentences:
      d502c2a7d6c1: prose
  A.34.8.4.1:
    about:
      - iod/arterial_pulse_waveform
    sentences:
      fc339e0861de: rule
  A.34.8.4.2:
    about:
      - iod/arterial_pulse_waveform
    sentences:
      b15d04cad434: rule
  A.34.8.4.3:
    about:
      - iod/arterial_pulse_waveform
    sentences:
      "772579315381": rule
  A.34.8.4.4:
    about:
      - iod/arterial_pulse_waveform
    sentences:
      d16fef1d5e48: rule
  A.34.8.4.5:
    about:
      - iod/arterial_pulse_waveform
    sentences:
      b8d9ca5d808f: prose
  A.34.8.4.6:
    about:
      - iod/arterial_pulse_waveform
    sentences:
      985d7bf182af: rule
  A.34.9.4.1:
    about:
      - iod/respiratory_waveform
    sentences:
      fa23b2ede73b: rule
  A.34.9.4.2:
    about:
      - iod/respiratory_waveform
    sentences:
      b15d04cad434: rule
  A.34.9.4.3:
    about:
      - iod/respiratory_waveform
    sentences:
      6149012f66b0: rule
  A.34.9.4.4:
    about:
      - iod/respiratory_waveform
    sentences:
      38a6f8a0d2b8: prose
  A.34.9.4.5:
    about:
      - iod/respiratory_waveform
    sentences:
      adf2457c51f4: prose
  A.34.9.4.6:
    about:
      - iod/respiratory_waveform
    sentences:
      985d7bf182af: rule
  A.34.10.4.1:
    about:
      - iod/general_audio_waveform
    sentences:
      3f15bbdc3516: rule
  A.34.10.4.2:
    about:
      - iod/general_audio_waveform
    sentences:
      b15d04cad434: rule
  A.34.10.4.3:
    about:
      - iod/general_audio_waveform
    sentences:
      cd8c09f1eed7: prose
  A.34.10.4.4:
    about:
      - iod/general_audio_waveform
    sentences:
      7fd8af4668eb: prose
  A.34.10.4.5:
    about:
      - iod/general_audio_waveform
    sentences:
      ffc16c2b9fd0: prose
  A.34.10.4.6:
    about:
      - iod/general_audio_waveform
    sentences:
      985d7bf182af: rule
  A.34.11.4.1:
    about:
      - iod/real_time_audio_waveform
    sentences:
      3f15bbdc3516: rule
  A.34.11.4.2:
    about:
      - iod/real_time_audio_waveform
    sentences:
      b15d04cad434: prose
  A.34.11.4.3:
    about:
      - iod/real_time_audio_waveform
    sentences:
      c4c3adf5f0ec: prose
  A.34.11.4.4:
    about:
      - iod/real_time_audio_waveform
    sentences:
      d0427a56f8d1: prose
  A.34.11.4.5:
    about:
      - iod/real_time_audio_waveform
    sentences:
      ffc16c2b9fd0: prose
  A.34.11.4.6:
    about:
      - iod/real_time_audio_waveform
    sentences:
      9cafd26e6528: prose
  A.34.11.4.7:
    about:
      - iod/real_time_audio_waveform
    sentences:
      84105051619b: prose
  A.34.11.4.8:
    about:
      - iod/real_time_audio_waveform
    sentences:
      7a11248fd915: prose
  A.34.12.4.1:
    about:
      - iod/routine_scalp_electroencephalogram
    sentences:
      7faf46886225: rule
  A.34.12.4.2:
    about:
      - iod/routine_scalp_electroencephalogram
    sentences:
      b15d04cad434: rule
  A.34.12.4.3:
    about:
      - iod/routine_scalp_electroencephalogram
    sentences:
      06d4662c9872: rule
  A.34.12.4.5:
    about:
      - iod/routine_scalp_electroencephalogram
    sentences:
      edd0f2f30524: prose
      01067f92fc4d: prose
      9cd4e70aab2c: prose
      fab6af694f41: prose
      906770f6fbef: prose
      c18d5b8bfb1c: prose
  A.34.12.4.6:
    about:
      - iod/routine_scalp_electroencephalogram
    sentences:
      ee64eba2c709: rule
  A.34.12.4.7:
    about:
      - iod/routine_scalp_electroencephalogram
    sentences:
      0289d966e5ab: prose
  A.34.12.4.8:
    about:
      - iod/routine_scalp_electroencephalogram
    sentences:
      5b62cebb2e5f: prose
  A.34.13.4.1:
    about:
      - iod/electromyogram
    sentences:
      6d174a92cdb4: rule
  A.34.13.4.3:
    about:
      - iod/electromyogram
    sentences:
      06d4662c9872: rule
  A.34.13.4.5:
    about:
      - iod/electromyogram
    sentences:
      26c1c104d1eb: prose
      01067f92fc4d: prose
      54de89f8c350: prose
      fab6af694f41: prose
      2d0dd7aca88b: prose
      3ac4405e4bb4: prose
  A.34.13.4.6:
    about:
      - iod/electromyogram
    sentences:
      edb2bb2af087: rule
  A.34.13.4.7:
    about:
      - iod/electromyogram
    sentences:
      3f4f2d24aaf4: prose
  A.34.14.4.1:
    about:
      - iod/electrooculogram
    sentences:
      d554c7fcea87: rule
  A.34.14.4.3:
    about:
      - iod/electrooculogram
    sentences:
      907cf0ed60ae: rule
  A.34.14.4.5:
    about:
      - iod/electrooculogram
    sentences:
      473011cf5d85: prose
      01067f92fc4d: prose
      ab2fd3685db5: prose
      fab6af694f41: prose
      2edad5896bcd: prose
      d60dbac8d85f: prose
  A.34.14.4.6:
    about:
      - iod/electrooculogram
    sentences:
      edb2bb2af087: rule
  A.34.14.4.7:
    about:
      - iod/electrooculogram
    sentences:
      41fd42c6fa16: prose
  A.34.15.4.1:
    about:
      - iod/sleep_electroencephalogram
    sentences:
      7faf46886225: rule
  A.34.15.4.3:
    about:
      - iod/sleep_electroencephalogram
    sentences:
      06d4662c9872: rule
  A.34.15.4.5:
    about:
      - iod/sleep_electroencephalogram
    sentences:
      edd0f2f30524: prose
      e3efc88093d9: prose
      9cd4e70aab2c: prose
      fab6af694f41: prose
      906770f6fbef: prose
      2329b15bb0ff: prose
  A.34.15.4.6:
    about:
      - iod/sleep_electroencephalogram
    sentences:
      ee64eba2c709: rule
  A.34.15.4.7:
    about:
      - iod/sleep_electroencephalogram
    sentences:
      bc9a6cf8bab1: prose
  A.34.16.4.1:
    about:
      - iod/multi_channel_respiratory_waveform
    sentences:
      fa23b2ede73b: rule
  A.34.16.4.4:
    about:
      - iod/multi_channel_respiratory_waveform
    sentences:
      1a0de3481c96: prose
  A.34.16.4.5:
    about:
      - iod/multi_channel_respiratory_waveform
    sentences:
      ee64eba2c709: rule
  A.34.16.4.6:
    about:
      - iod/multi_channel_respiratory_waveform
    sentences:
      be1a12760204: prose
  A.34.17.4.1:
    about:
      - iod/body_position_waveform
    sentences:
      8bfe6552a77b: rule
  A.34.17.4.3:
    about:
      - iod/body_position_waveform
    sentences:
      d4af258346b5: prose
      6730d9fbc619: prose
      0ed3821ea249: prose
      36bd50f0a4bd: prose
  A.34.17.4.4:
    about:
      - iod/body_position_waveform
    sentences:
      4f4d211e6864: prose
  A.34.17.4.5:
    about:
      - iod/body_position_waveform
    sentences:
      13a0581895ba: prose
      2c4a0cab4f4d: prose
  A.34.17.4.6:
    about:
      - iod/body_position_waveform
    sentences:
      ca339ef4c030: prose
      d7c67d5c6ab2: prose
  A.34.17.4.7:
    about:
      - iod/body_position_waveform
    sentences:
      2937356f28eb: prose
  A.34.18.4.1:
    about:
      - iod/general_32_bit_ecg
    sentences:
      731c1179a210: rule
  A.34.18.4.2:
    about:
      - iod/general_32_bit_ecg
    sentences:
      b509dabfa5a8: rule
  A.34.18.4.3:
    about:
      - iod/general_32_bit_ecg
    sentences:
      50c8c8dada9f: rule
  A.34.18.4.4:
    about:
      - iod/general_32_bit_ecg
    sentences:
      c8c703a4a92e: prose
  A.34.18.4.5:
    about:
      - iod/general_32_bit_ecg
    sentences:
      bed6d5028595: prose
  A.34.18.4.6:
    about:
      - iod/general_32_bit_ecg
    sentences:
      edb2bb2af087: rule
  A.34.18.4.7:
    about:
      - iod/general_32_bit_ecg
    sentences:
      c8f239dda33c: prose
  A.35.1.1:
    about:
      - iod/basic_text_sr
    sentences:
      53a82d566fdf: prose
  A.35.1.3.1.1:
    about:
      - iod/basic_text_sr
    sentences:
      6fdd8f89917c: prose
  A.35.1.3.1.2:
    about:
      - iod/basic_text_sr
    sentences:
      fef4a6f9764b: prose
      24219af5c7f6: prose
  A.35.2.1:
    about:
      - iod/enhanced_sr
    sentences:
      c4dbd239505a: prose
  A.35.2.3.1.1:
    about:
      - iod/enhanced_sr
    sentences:
      6fdd8f89917c: prose
  A.35.2.3.1.2:
    about:
      - iod/enhanced_sr
    sentences:
      fef4a6f9764b: prose
      24219af5c7f6: prose
  A.35.3.3.1.1:
    about:
      - iod/comprehensive_sr
    sentences:
      6fdd8f89917c: prose
  A.35.3.3.1.2:
    about:
      - iod/comprehensive_sr
    sentences:
      24219af5c7f6: prose
      731ae0afcc5f: prose
      5133b757ac62: prose
  A.35.4.3.1.1:
    about:
      - iod/key_object_selection_document
    sentences:
      6fdd8f89917c: prose
  A.35.4.3.1.2:
    about:
      - iod/key_object_selection_document
    sentences:
      fef4a6f9764b: prose
      24219af5c7f6: prose
  A.35.4.3.1.3:
    about:
      - iod/key_object_selection_document
    sentences:
      dffff98d2f30: prose
  A.35.5.3.1.1:
    about:
      - iod/mammography_cad_sr
    sentences:
      967a430a55e0: prose
      22a26d07edf6: prose
  A.35.5.3.1.2:
    about:
      - iod/mammography_cad_sr
    sentences:
      6fdd8f89917c: prose
  A.35.5.3.1.3:
    about:
      - iod/mammography_cad_sr
    sentences:
      05480e7ac851: prose
      24219af5c7f6: prose
  A.35.6.3.1.1:
    about:
      - iod/chest_cad_sr
    sentences:
      404ccbaf3455: prose
      22a26d07edf6: prose
  A.35.6.3.1.2:
    about:
      - iod/chest_cad_sr
    sentences:
      6fdd8f89917c: prose
  A.35.6.3.1.3:
    about:
      - iod/chest_cad_sr
    sentences:
      05480e7ac851: prose
      24219af5c7f6: prose
  A.35.7.3.1.2:
    about:
      - iod/procedure_log
    sentences:
      3d3765d582cf: prose
      0e6d1e616037: prose
      e2e1861c37b3: prose
  A.35.7.3.1.3:
    about:
      - iod/procedure_log
    sentences:
      6fdd8f89917c: prose
  A.35.7.3.1.4:
    about:
      - iod/procedure_log
    sentences:
      fef4a6f9764b: prose
      24219af5c7f6: prose
  A.35.8.3.1.2:
    about:
      - iod/x_ray_radiation_dose_sr
    sentences:
      6fdd8f89917c: prose
  A.35.8.3.1.3:
    about:
      - iod/x_ray_radiation_dose_sr
    sentences:
      6bb24844974e: prose
      24219af5c7f6: prose
  A.35.8.3.1.4:
    about:
      - iod/x_ray_radiation_dose_sr
    sentences:
      b2d0361044e3: prose
  A.35.9.3.1.1:
    about:
      - iod/spectacle_prescription_report
    sentences:
      6fdd8f89917c: prose
  A.35.9.3.1.2:
    about:
      - iod/spectacle_prescription_report
    sentences:
      fef4a6f9764b: prose
      24219af5c7f6: prose
  A.35.9.3.1.3:
    about:
      - iod/spectacle_prescription_report
    sentences:
      90cb88eb1c01: prose
  A.35.10.3.1.1:
    about:
      - iod/colon_cad_sr
    sentences:
      e0a1eea9e7d4: prose
  A.35.10.3.1.2:
    about:
      - iod/colon_cad_sr
    sentences:
      6fdd8f89917c: prose
  A.35.10.3.1.3:
    about:
      - iod/colon_cad_sr
    sentences:
      05480e7ac851: prose
      24219af5c7f6: prose
  A.35.11.3.1.1:
    about:
      - iod/macular_grid_thickness_and_volume_report
    sentences:
      6fdd8f89917c: prose
  A.35.11.3.1.2:
    about:
      - iod/macular_grid_thickness_and_volume_report
    sentences:
      fef4a6f9764b: prose
      24219af5c7f6: prose
  A.35.11.3.1.3:
    about:
      - iod/macular_grid_thickness_and_volume_report
    sentences:
      e36c30f823b1: prose
  A.35.12.3.1.1:
    about:
      - iod/implantation_plan_sr_document
    sentences:
      c0e26cf98144: prose
  A.35.12.3.1.2:
    about:
      - iod/implantation_plan_sr_document
    sentences:
      6fdd8f89917c: prose
  A.35.12.3.1.3:
    about:
      - iod/implantation_plan_sr_document
    sentences:
      24219af5c7f6: prose
  A.35.13.3.1.1:
    about:
      - iod/comprehensive_3d_sr
    sentences:
      6fdd8f89917c: prose
  A.35.13.3.1.2:
    about:
      - iod/comprehensive_3d_sr
    sentences:
      24219af5c7f6: prose
      731ae0afcc5f: prose
      5133b757ac62: prose
  A.35.14.3.1.2:
    about:
      - iod/radiopharmaceutical_radiation_dose_sr
    sentences:
      6fdd8f89917c: prose
  A.35.14.3.1.3:
    about:
      - iod/radiopharmaceutical_radiation_dose_sr
    sentences:
      6bb24844974e: prose
      24219af5c7f6: prose
  A.35.15.3.1.1:
    about:
      - iod/extensible_sr
    sentences:
      3d5a026ac523: prose
  A.35.15.3.1.2:
    about:
      - iod/extensible_sr
    sentences:
      24219af5c7f6: prose
      5133b757ac62: prose
  A.35.16.3.1.1:
    about:
      - iod/acquisition_context_sr
    sentences:
      6fdd8f89917c: prose
  A.35.16.3.1.2:
    about:
      - iod/acquisition_context_sr
    sentences:
      fef4a6f9764b: prose
      24219af5c7f6: prose
  A.35.17.3.1.1:
    about:
      - iod/simplified_adult_echo_sr
    sentences:
      8910c6c4310d: prose
  A.35.17.3.1.2:
    about:
      - iod/simplified_adult_echo_sr
    sentences:
      6fdd8f89917c: prose
  A.35.17.3.1.3:
    about:
      - iod/simplified_adult_echo_sr
    sentences:
      fef4a6f9764b: prose
      24219af5c7f6: prose
  A.35.18.3.1.1:
    about:
      - iod/patient_radiation_dose_sr
    sentences:
      68ae0842fbe0: prose
  A.35.18.3.1.2:
    about:
      - iod/patient_radiation_dose_sr
    sentences:
      6fdd8f89917c: prose
  A.35.18.3.1.3:
    about:
      - iod/patient_radiation_dose_sr
    sentences:
      6bb24844974e: prose
      24219af5c7f6: prose
  A.35.19.3.1.1:
    about:
      - iod/planned_imaging_agent_administration_sr
    sentences:
      767a6d802827: prose
  A.35.19.3.1.2:
    about:
      - iod/planned_imaging_agent_administration_sr
    sentences:
      83e3badb9340: prose
  A.35.19.3.1.3:
    about:
      - iod/planned_imaging_agent_administration_sr
    sentences:
      6bb24844974e: prose
      24219af5c7f6: prose
  A.35.20.3.1.1:
    about:
      - iod/performed_imaging_agent_administration_sr
    sentences:
      a48d83f13b1f: prose
  A.35.20.3.1.2:
    about:
      - iod/performed_imaging_agent_administration_sr
    sentences:
      83e3badb9340: prose
  A.35.20.3.1.3:
    about:
      - iod/performed_imaging_agent_administration_sr
    sentences:
      6bb24844974e: prose
      24219af5c7f6: prose
  A.35.21.3.1.1:
    about:
      - iod/rendition_selection_document
    sentences:
      6fdd8f89917c: prose
      63b513e9500b: prose
  A.35.21.3.1.2:
    about:
      - iod/rendition_selection_document
    sentences:
      fef4a6f9764b: prose
      24219af5c7f6: prose
  A.35.21.3.1.3:
    about:
      - iod/rendition_selection_document
    sentences:
      dffff98d2f30: prose
  A.35.22.3.1.1:
    about:
      - iod/enhanced_x_ray_radiation_dose_sr
    sentences:
      f4e71c590170: prose
  A.35.22.3.1.2:
    about:
      - iod/enhanced_x_ray_radiation_dose_sr
    sentences:
      6fdd8f89917c: prose
  A.35.22.3.1.3:
    about:
      - iod/enhanced_x_ray_radiation_dose_sr
    sentences:
      6bb24844974e: prose
      24219af5c7f6: prose
  A.35.23.3.1.1:
    about:
      - iod/waveform_annotation_sr
    sentences:
      c0c8f9a32f07: prose
  A.35.23.3.1.2:
    about:
      - iod/waveform_annotation_sr
    sentences:
      83e3badb9340: prose
  A.35.23.3.1.3:
    about:
      - iod/waveform_annotation_sr
    sentences:
      86e411aed89c: prose
      24219af5c7f6: prose
  A.36.2.3.1:
    about:
      - iod/enhanced_mr_image
    sentences:
      b24e5d8e8bed: prose
      "557803064012": prose
  A.36.4.3.1:
    about:
      - iod/enhanced_mr_color_image
    sentences:
      ff9339ef2a5a: prose
      8ca572202645: prose
      970b6b5d5e3d: prose
  A.38.1.3.1:
    about:
      - iod/enhanced_ct_image
    sentences:
      15d298d69d58: prose
  A.38.1.4:
    about:
      - iod/enhanced_ct_image
    sentences:
      d90bbb96f865: prose
  A.41.4.1:
    about:
      - iod/ophthalmic_photography_8_bit_image
    sentences:
      5ea51178c685: prose
  A.41.4.2:
    about:
      - iod/ophthalmic_photography_8_bit_image
    sentences:
      08b31bc83c81: prose
  A.42.4.1:
    about:
      - iod/ophthalmic_photography_16_bit_image
    sentences:
      62532d5d12a6: prose
  A.42.4.2:
    about:
      - iod/ophthalmic_photography_16_bit_image
    sentences:
      08b31bc83c81: prose
  A.45.1.1:
    about:
      - iod/encapsulated_pdf
    sentences:
      59a8d5d45589: prose
  A.45.2.4:
    about:
      - iod/encapsulated_cda
    sentences:
      18496aa45b81: prose
      b39f84f81eb3: prose
  A.46.1:
    about:
      - iod/real_world_value_mapping
    sentences:
      f50479e4fbdd: prose
  A.47.3.1.1:
    about:
      - iod/enhanced_xa_image
    sentences:
      3eca8dba0c4f: rule
  A.47.3.1.2:
    about:
      - iod/enhanced_xa_image
    sentences:
      1fd66902ffd7: prose
  A.47.3.1.3:
    about:
      - iod/enhanced_xa_image
    sentences:
      c587f2de0263: prose
  A.47.4.1.1:
    about:
      - iod/enhanced_xa_image
    sentences:
      1fa9d792b621: prose
  A.48.3.1.1:
    about:
      - iod/enhanced_xrf_image
    sentences:
      ce331f46d7d5: rule
  A.48.3.1.2:
    about:
      - iod/enhanced_xrf_image
    sentences:
      a27ad5d2e147: prose
  A.48.3.1.3:
    about:
      - iod/enhanced_xrf_image
    sentences:
      def43500fe94: prose
  A.48.4.1.1:
    about:
      - iod/enhanced_xrf_image
    sentences:
      1fa9d792b621: prose
  A.51.1:
    about:
      - iod/segmentation
    sentences:
      a3571a2deecf: prose
      5c0c46e58202: prose
  A.51.4:
    about:
      - iod/segmentation
    sentences:
      25b035776439: prose
      4b5d6ad64047: prose
      1431f08e5c0c: prose
      23f9122a02d5: prose
      59bca472a552: prose
  A.51.5.1:
    about:
      - iod/segmentation
    sentences:
      047cd364b9c8: prose
      a4aa6ad133f0: prose
      2dd185590f40: prose
      e98954478ec2: prose
  A.52.4.2:
    about:
      - iod/ophthalmic_tomography_image
    sentences:
      9631b915a949: prose
  A.53.3.1.1:
    about:
      - iod/x_ray_3d_angiographic_image
    sentences:
      3eca8dba0c4f: rule
  A.53.3.1.2:
    about:
      - iod/x_ray_3d_angiographic_image
    sentences:
      6f4db76af2a4: prose
  A.53.3.1.3:
    about:
      - iod/x_ray_3d_angiographic_image
    sentences:
      2b3a2756eb65: prose
  A.53.4.1.1:
    about:
      - iod/x_ray_3d_angiographic_image
    sentences:
      1fa9d792b621: prose
  A.54.3.1.1:
    about:
      - iod/x_ray_3d_craniofacial_image
    sentences:
      a1a3e6d7dbbd: rule
  A.54.3.1.2:
    about:
      - iod/x_ray_3d_craniofacial_image
    sentences:
      a0dc116950ce: prose
  A.54.4.1.1:
    about:
      - iod/x_ray_3d_craniofacial_image
    sentences:
      8f91b7f99e4d: prose
      b483f1c8dabc: prose
  A.55.3.1.1:
    about:
      - iod/breast_tomosynthesis_image
    sentences:
      1686148a8c21: prose
  A.55.3.1.2:
    about:
      - iod/breast_tomosynthesis_image
    sentences:
      3eccfa307ce9: prose
  A.55.4.1.1:
    about:
      - iod/breast_tomosynthesis_image
    sentences:
      669c008e0566: prose
  A.56.3.1:
    about:
      - iod/enhanced_pet_image
    sentences:
      91a7a5030f5c: prose
      7f096bb224ac: prose
  A.56.4:
    about:
      - iod/enhanced_pet_image
    sentences:
      5c9f3b1a7449: prose
  A.56.5:
    about:
      - iod/enhanced_pet_image
    sentences:
      e73d57e560df: prose
      4906dc951c64: prose
  A.57.4:
    about:
      - iod/surface_segmentation
    sentences:
      59bca472a552: prose
  A.59.3.1.1:
    about:
      - iod/enhanced_us_volume
    sentences:
      b9f2b2118d9d: prose
  A.59.4.1.1:
    about:
      - iod/enhanced_us_volume
    sentences:
      78f70e491dcf: prose
      a9ec562c694d: prose
  A.59.4.1.2:
    about:
      - ultrasound_frame_of_reference
    sentences:
      f45701224c42: prose
      ac4b0e10fedb: prose
      a690268d0b3f: prose
  A.61.3:
    about:
      - iod/generic_implant_template
    sentences:
      d7060c6f8623: prose
  A.64.4.1:
    about:
      - iod/rt_beams_delivery_instruction
    sentences:
      abc58efc760d: rule
  A.66.1:
    about:
      - iod/intravascular_optical_coherence_tomography_image
    sentences:
      cbceffff7f6d: prose
      a88bad9af66d: prose
  A.66.3.1.1:
    about:
      - iod/intravascular_optical_coherence_tomography_image
    sentences:
      d0aeeec968b8: prose
  A.66.3.1.2:
    about:
      - iod/intravascular_optical_coherence_tomography_image
    sentences:
      f87a696a08ff: prose
  A.66.4.1.1:
    about:
      - iod/intravascular_optical_coherence_tomography_image
    sentences:
      e1b84c875e71: prose
  A.67.4.1:
    about:
      - iod/ophthalmic_thickness_map
    sentences:
      62433ae213f2: prose
  A.69.1:
    about:
      - iod/surface_scan_point_cloud
    sentences:
      ca084f7c3cde: prose
  A.70.3.1:
    about:
      - iod/legacy_converted_enhanced_ct_image
    sentences:
      0e764200ff04: prose
      c7ebea936066: prose
      4b396e0ec2c6: prose
  A.71.3.1:
    about:
      - iod/legacy_converted_enhanced_mr_image
    sentences:
      e52014b457d5: prose
      d5439c0674d5: prose
      f88cc19e517f: prose
  A.72.3.1:
    about:
      - iod/legacy_converted_enhanced_pet_image
    sentences:
      dc047b8f240d: prose
      befc918c4eeb: prose
      fe7185e5f895: prose
  A.73.4.1:
    about:
      - iod/corneal_topography_map
    sentences:
      caea596bfe90: prose
  A.73.4.2:
    about:
      - iod/corneal_topography_map
    sentences:
      bce3757c8117: prose
      fa180060a8a6: prose
      171ab3cafa44: prose
  A.74.1:
    about:
      - iod/breast_projection_x_ray_image
    sentences:
      cbd9a2ebd7dd: prose
  A.74.3.1.1:
    about:
      - iod/breast_projection_x_ray_image
    sentences:
      20c073e2f3b1: prose
  A.74.3.1.2:
    about:
      - iod/breast_projection_x_ray_image
    sentences:
      36b41a6a71e4: prose
  A.74.4.1.1:
    about:
      - iod/breast_projection_x_ray_image
    sentences:
      669c008e0566: prose
  A.75.4:
    about:
      - iod/parametric_map
    sentences:
      8c4411ec17cc: prose
      25b035776439: prose
      4b5d6ad64047: prose
      1431f08e5c0c: prose
      a5314f2ad47f: prose
  A.76.4.1:
    about:
      - iod/wide_field_ophthalmic_photography_stereographic_projection_image
    sentences:
      115011cfb028: prose
  A.76.4.2:
    about:
      - iod/wide_field_ophthalmic_photography_stereographic_projection_image
    sentences:
      08b31bc83c81: prose
  A.76.4.3:
    about:
      - iod/wide_field_ophthalmic_photography_stereographic_projection_image
    sentences:
      66ff4b93158d: prose
  A.77.4.1:
    about:
      - iod/wide_field_ophthalmic_photography_3d_coordinates_image
    sentences:
      115011cfb028: prose
  A.77.4.2:
    about:
      - iod/wide_field_ophthalmic_photography_3d_coordinates_image
    sentences:
      08b31bc83c81: prose
  A.77.4.3:
    about:
      - iod/wide_field_ophthalmic_photography_3d_coordinates_image
    sentences:
      66ff4b93158d: prose
  A.79.4.1:
    about:
      - iod/rt_brachy_application_setup_delivery_instruction
    sentences:
      abc58efc760d: rule
  A.80.1.1:
    about:
      - iod/planar_mpr_volumetric_presentation_state
    sentences:
      cf508424339f: prose
  A.80.1.4.1:
    about:
      - iod/planar_mpr_volumetric_presentation_state
    sentences:
      7399e12253d6: prose
      c288af783199: prose
  A.80.1.4.2:
    about:
      - iod/planar_mpr_volumetric_presentation_state
    sentences:
      6ec837504747: prose
  A.80.1.4.3:
    about:
      - iod/planar_mpr_volumetric_presentation_state
    sentences:
      5893bf4b404a: prose
      ae5bc73d3099: prose
      f143a443f81b: prose
      acfe1a755e46: prose
      "116589824043": prose
  A.80.1.4.4:
    about:
      - iod/planar_mpr_volumetric_presentation_state
    sentences:
      4fcbc25e5777: prose
  A.80.1.4.5:
    about:
      - iod/planar_mpr_volumetric_presentation_state
    sentences:
      582e1f9b11c5: prose
  A.80.2.1:
    about:
      - iod/volume_rendering_volumetric_presentation_state
    sentences:
      3af08cb4c481: prose
      ee25797e7ace: prose
      ba1e8e4ef3be: prose
  A.80.2.4.1:
    about:
      - iod/volume_rendering_volumetric_presentation_state
    sentences:
      7399e12253d6: prose
  A.80.2.4.2:
    about:
      - iod/volume_rendering_volumetric_presentation_state
    sentences:
      cf430cc9e28f: prose
      ae5bc73d3099: prose
      f143a443f81b: prose
      acfe1a755e46: prose
      5c6805eaaa82: prose
  A.80.2.4.3:
    about:
      - iod/volume_rendering_volumetric_presentation_state
    sentences:
      cd387ef46455: prose
  A.80.2.4.4:
    about:
      - iod/volume_rendering_volumetric_presentation_state
    sentences:
      582e1f9b11c5: prose
  A.81.4.1:
    about:
      - iod/content_assessment_results
    sentences:
      d1627ac576ba: rule
  A.82.2.3.1.1:
    about:
      - iod/ct_defined_procedure_protocol
    sentences:
      5de32089cdb2: rule
  A.82.5.3.1.1:
    about:
      - iod/xa_defined_procedure_protocol
    sentences:
      1f7270f8a02b: rule
  A.83.4.1:
    about:
      - iod/ophthalmic_optical_coherence_tomography_en_face_image
    sentences:
      22d383c0047e: prose
  A.84.3.1:
    about:
      - iod/ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    sentences:
      7c967954347d: prose
  A.84.3.2.1.1:
    about:
      - iod/ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    sentences:
      338f23839ff6: prose
      59597f818866: prose
      ffe6a3ea78c6: prose
      1a1e2abc3e6b: prose
      a6dbe804aa5d: prose
      470e6bb1cbda: prose
      d3cd98abd0df: prose
      714cd2534cc1: prose
  A.85.1.4.1:
    about:
      - iod/encapsulated_stl
    sentences:
      d2c8ea9f1229: prose
  A.85.2.4.1:
    about:
      - iod/encapsulated_obj
    sentences:
      c414827bbcf3: prose
  A.85.3.4.1:
    about:
      - iod/encapsulated_mtl
    sentences:
      52574a375b53: prose
  A.86.1.1.1.1:
    about:
      - iod/c_arm_photon_electron_radiation
      - iod/c_arm_photon_electron_radiation_record
      - iod/enhanced_continuous_rt_image
      - iod/enhanced_rt_image
      - iod/robotic_arm_radiation
      - iod/robotic_arm_radiation_record
      - iod/rt_patient_position_acquisition_instruction
      - iod/rt_physician_intent
      - iod/rt_radiation_record_set
      - iod/rt_radiation_salvage_record
      - iod/rt_radiation_set
      - iod/rt_radiation_set_delivery_instruction
      - iod/rt_segment_annotation
      - iod/rt_treatment_preparation
      - iod/tomotherapeutic_radiation
      - iod/tomotherapeutic_radiation_record
    sentences:
      b2f863f31d66: prose
      f04a2845bbd7: prose
  A.86.1.2.4.1:
    about:
      - iod/rt_physician_intent
    sentences:
      94eb55c9f27b: rule
  A.86.1.2.4.2:
    about:
      - iod/rt_physician_intent
    sentences:
      ccd3c957a8b1: prose
      c3401fce9f4d: prose
  A.86.1.3.1:
    about:
      - iod/rt_segment_annotation
    sentences:
      96e6b9f38a84: prose
  A.86.1.3.4.1:
    about:
      - iod/rt_segment_annotation
    sentences:
      d2845caaafb4: rule
  A.86.1.3.4.2:
    about:
      - iod/rt_segment_annotation
    sentences:
      ccd3c957a8b1: prose
      c3401fce9f4d: prose
  A.86.1.4.4.1:
    about:
      - iod/rt_radiation_set
    sentences:
      2ab388662f71: rule
  A.86.1.4.4.2:
    about:
      - iod/rt_radiation_set
    sentences:
      2057cc74e7c7: prose
  A.86.1.4.4.3:
    about:
      - iod/rt_radiation_set
    sentences:
      ccd3c957a8b1: prose
      a1565c074f3f: prose
  A.86.1.5.4.1:
    about:
      - iod/c_arm_photon_electron_radiation
    sentences:
      2ab388662f71: rule
  A.86.1.5.4.2:
    about:
      - iod/c_arm_photon_electron_radiation
    sentences:
      3917e1e6e9c4: prose
      ccd3c957a8b1: prose
      e879c98817c8: rule
  A.86.1.5.4.3:
    about:
      - iod/c_arm_photon_electron_radiation
    sentences:
      ee7cd2a6c7b3: rule
      ccd3c957a8b1: prose
  A.86.1.5.4.4:
    about:
      - iod/c_arm_photon_electron_radiation
    sentences:
      ccd3c957a8b1: prose
  A.86.1.6.4.1:
    about:
      - iod/tomotherapeutic_radiation
    sentences:
      2ab388662f71: rule
  A.86.1.6.4.2:
    about:
      - iod/tomotherapeutic_radiation
    sentences:
      3917e1e6e9c4: prose
      f4b6250e470c: prose
      e879c98817c8: rule
  A.86.1.6.4.3:
    about:
      - iod/tomotherapeutic_radiation
    sentences:
      ee7cd2a6c7b3: rule
      e48d0f392f15: prose
  A.86.1.6.4.4:
    about:
      - iod/tomotherapeutic_radiation
    sentences:
      f4b6250e470c: prose
  A.86.1.7.4.1:
    about:
      - iod/robotic_arm_radiation
    sentences:
      2ab388662f71: rule
  A.86.1.7.4.2:
    about:
      - iod/robotic_arm_radiation
    sentences:
      000565966b95: prose
      3e5b63a840a5: prose
      e879c98817c8: rule
  A.86.1.7.4.3:
    about:
      - iod/robotic_arm_radiation
    sentences:
      ee7cd2a6c7b3: rule
      3e5b63a840a5: prose
  A.86.1.7.4.4:
    about:
      - iod/robotic_arm_radiation
    sentences:
      f4b6250e470c: prose
  A.86.1.9.1:
    about:
      - iod/rt_radiation_salvage_record
    sentences:
      62c41da5528e: prose
  A.86.1.9.4.1:
    about:
      - iod/rt_radiation_salvage_record
    sentences:
      2ab388662f71: rule
  A.86.1.9.4.2:
    about:
      - iod/rt_radiation_salvage_record
    sentences:
      2af8dd4a765a: prose
      872027d62220: prose
  A.86.1.9.4.3:
    about:
      - iod/rt_radiation_salvage_record
    sentences:
      776fe5b459a3: rule
      d45e57e01752: rule
      872027d62220: prose
  A.86.1.9.4.4:
    about:
      - iod/rt_radiation_salvage_record
    sentences:
      872027d62220: prose
      53c06ce5fbaa: prose
  A.86.1.9.4.5:
    about:
      - iod/rt_radiation_salvage_record
    sentences:
      af79bb9e54fb: prose
  A.86.1.10.4.1:
    about:
      - iod/c_arm_photon_electron_radiation_record
    sentences:
      2ab388662f71: rule
  A.86.1.10.4.2:
    about:
      - iod/c_arm_photon_electron_radiation_record
    sentences:
      3917e1e6e9c4: prose
      872027d62220: prose
      e879c98817c8: rule
  A.86.1.10.4.3:
    about:
      - iod/c_arm_photon_electron_radiation_record
    sentences:
      776fe5b459a3: rule
      43d79ebfe8d9: rule
      e48d0f392f15: prose
  A.86.1.10.4.4:
    about:
      - iod/c_arm_photon_electron_radiation_record
    sentences:
      872027d62220: prose
      53c06ce5fbaa: prose
  A.86.1.11.4.1:
    about:
      - iod/tomotherapeutic_radiation_record
    sentences:
      2ab388662f71: rule
  A.86.1.11.4.2:
    about:
      - iod/tomotherapeutic_radiation_record
    sentences:
      3917e1e6e9c4: prose
      872027d62220: prose
      e879c98817c8: rule
  A.86.1.11.4.3:
    about:
      - iod/tomotherapeutic_radiation_record
    sentences:
      776fe5b459a3: rule
      43d79ebfe8d9: rule
      e48d0f392f15: prose
  A.86.1.11.4.4:
    about:
      - iod/tomotherapeutic_radiation_record
    sentences:
      872027d62220: prose
  A.86.1.12.4.1:
    about:
      - iod/robotic_arm_radiation_record
    sentences:
      2ab388662f71: rule
  A.86.1.12.4.2:
    about:
      - iod/robotic_arm_radiation_record
    sentences:
      a478cf6d532c: prose
      872027d62220: prose
      e879c98817c8: rule
  A.86.1.12.4.3:
    about:
      - iod/robotic_arm_radiation_record
    sentences:
      776fe5b459a3: rule
      43d79ebfe8d9: rule
      e48d0f392f15: prose
  A.86.1.12.4.4:
    about:
      - iod/robotic_arm_radiation_record
    sentences:
      872027d62220: prose
      53c06ce5fbaa: prose
  A.86.1.13.4.1:
    about:
      - iod/rt_radiation_set_delivery_instruction
    sentences:
      abc58efc760d: rule
  A.86.1.14.4.1:
    about:
      - iod/rt_treatment_preparation
    sentences:
      abc58efc760d: rule
  A.86.1.15.4.1:
    about:
      - iod/enhanced_rt_image
    sentences:
      97667bdb424d: rule
  A.86.1.15.4.2:
    about:
      - iod/enhanced_rt_image
    sentences:
      ecfee95583f2: prose
  A.86.1.15.4.3:
    about:
      - iod/enhanced_rt_image
    sentences:
      8f81dcc89e10: prose
      86725659ed00: prose
      bc9785b54688: prose
      118019efffa2: prose
      e1b2021dfcd5: prose
      d791709471e5: prose
  A.86.1.15.5.1:
    about:
      - iod/enhanced_rt_image
    sentences:
      6b89344ce360: prose
  A.86.1.16.4.1:
    about:
      - iod/enhanced_continuous_rt_image
    sentences:
      97667bdb424d: rule
  A.86.1.16.4.2:
    about:
      - iod/enhanced_continuous_rt_image
    sentences:
      89715053068a: prose
  A.86.1.16.4.3:
    about:
      - iod/enhanced_continuous_rt_image
    sentences:
      633e7ac45102: prose
  A.86.1.16.5.1:
    about:
      - iod/enhanced_continuous_rt_image
    sentences:
      6b89344ce360: prose
  A.86.1.17.4.1:
    about:
      - iod/rt_patient_position_acquisition_instruction
    sentences:
      abc58efc760d: rule
  A.89.3.1.1:
    about:
      - iod/photoacoustic_image
    sentences:
      d2fdebb0fce1: rule
  A.89.3.1.2:
    about:
      - iod/photoacoustic_image
    sentences:
      0f033be4f781: rule
      1b3f2de99045: prose
  A.89.3.1.3:
    about:
      - iod/photoacoustic_image
    sentences:
      76dd905cbab5: prose
  A.89.3.1.5:
    about:
      - iod/photoacoustic_image
    sentences:
      8141789bc649: prose
  A.90.1.4.1:
    about:
      - iod/confocal_microscopy_image
    sentences:
      f4106f86dca5: rule
  A.90.1.4.2:
    about:
      - iod/confocal_microscopy_image
    sentences:
      5862b6dd81f4: prose
  A.90.1.4.3:
    about:
      - iod/confocal_microscopy_image
    sentences:
      152d27288f6a: prose
  A.90.2.4.1:
    about:
      - iod/confocal_microscopy_tiled_pyramidal_image
    sentences:
      f4106f86dca5: rule
  A.90.2.4.2:
    about:
      - iod/confocal_microscopy_tiled_pyramidal_image
    sentences:
      5862b6dd81f4: prose
  A.90.2.4.3:
    about:
      - iod/confocal_microscopy_tiled_pyramidal_image
    sentences:
      152d27288f6a: prose
  A.90.2.4.6:
    about:
      - iod/confocal_microscopy_tiled_pyramidal_image
    sentences:
      2c716b74d589: prose
  C.1.2.1:
    about: []
    sentences:
      03c2d74f4abb: prose
      d8830e8721d3: prose
  C.1.2.3:
    about: []
    sentences:
      39d0d92e353f: prose
      242e1307636b: prose
  C.1.2.4:
    about: []
    sentences:
      a67ef48983a0: prose
  C.1.3:
    about: []
    sentences:
      1bcfd8703194: prose
  C.2.2.1.1:
    about:
      - patient
    sentences:
      91ecd6211780: prose
      b67cc4f21f38: prose
  C.7.1.1.1.1:
    about:
      - patient
    sentences:
      700053b002b2: prose
      4661c6201531: prose
      d7d3ae6ad61d: prose
      9b50c9fcf094: prose
      39d7ebf81b61: prose
  C.7.1.3.1:
    about:
      - clinical_trial_subject
    sentences:
      87611b2d86fd: prose
  C.7.1.3.1.6:
    about:
      - clinical_trial_subject
    sentences:
      d463955506d1: prose
  C.7.1.4.1.1:
    about:
      - patient
      - patient_group
    sentences:
      f651115c9397: prose
      851695f489b5: prose
  C.7.1.4.1.1.1:
    about:
      - patient
      - patient_group
    sentences:
      1ce85ade3d90: prose
      2f5db35924fd: prose
      e03978c3907f: prose
      ad3ec6d77c77: prose
      c59f2217f73b: prose
      99e01280e922: prose
  C.7.4.1:
    about:
      - frame_of_reference
    sentences:
      728907e31c03: prose
  C.7.4.1.1.1:
    about:
      - deformable_spatial_registration
      - frame_of_reference
      - spatial_fiducials
      - spatial_registration
    sentences:
      21ef0e29785a: prose
      61c17c5d8f74: prose
      a4895033fa37: prose
  C.7.4.1.1.2:
    about:
      - frame_of_reference
    sentences:
      f4a863ad05bc: prose
      f0b0b0c26dbf: prose
      d3d235ceaff4: prose
      346ac014082c: prose
  C.7.4.2.1.1:
    about:
      - synchronization
    sentences:
      55dc85b89f41: prose
      8cdb147d510c: prose
  C.7.4.2.1.3:
    about:
      - synchronization
    sentences:
      f43aab18ed8c: prose
  C.7.5.1.1.1:
    about:
      - general_equipment
      - sop_common
    sentences:
      aaacf925c4a6: prose
      b00434843b62: prose
      83426019ca8f: prose
  C.7.5.1.1.2:
    about:
      - double_floating_point_image_pixel
      - floating_point_image_pixel
      - general_equipment
      - image_pixel
    sentences:
      39b61a3cf9ba: prose
      31d5c31311da: prose
      50901b0a6501: prose
      a0c97fa68ecb: prose
      7667ccb2291e: prose
      11313d87bc15: prose
      502584b0f17b: prose
  C.7.6.1.1.1:
    about:
      - dx_image
      - general_image
      - general_series
      - patient_orientation_in_frame
    sentences:
      0968f634b0b4: prose
      bcace27b3df8: prose
      21c741de4a28: prose
      224941efa371: prose
      03af986588af: prose
      916665d28986: prose
      7ee7246d3ce7: prose
      c2cc268066e0: prose
      a8f23317e5a6: prose
      a8c7f295219d: prose
      dbcd457f233c: prose
      b4e9ec2292c7: prose
      9e4b2727c121: prose
      f31b8842b6f8: prose
      d641110e6d27: prose
      55c6a79334fc: prose
      70e3f9701beb: prose
      8cb40cd2f6fc: prose
      1e2ae0ffc081: prose
      9dcf592e44b5: prose
      fb26e50cc4c5: prose
      2e0ffff38932: prose
      69a62e39ecf2: prose
      f36aa8de18da: prose
      65a66cb41732: prose
      ea9e9198675b: prose
  C.7.6.1.1.2:
    about:
      - general_image
      - ophthalmic_tomography_image
      - rt_image
    sentences:
      c7fe9f8315a7: prose
      d99eca1250ff: prose
      cda9393e04a0: prose
      9f15241ce674: prose
      3c6363288ebc: prose
      648892d9e603: prose
      b5a218575d5a: prose
  C.7.6.1.1.5:
    about:
      - confocal_microscopy_image
      - contributing_image_sources
      - corneal_topography_map_image
      - dx_image
      - enhanced_ct_image
      - enhanced_mammography_image
      - enhanced_mr_image
      - enhanced_pet_image
      - enhanced_us_image
      - enhanced_xa_xrf_image
      - general_image
      - intravascular_oct_image
      - nm_image
      - ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image
      - ophthalmic_optical_coherence_tomography_en_face_image
      - ophthalmic_photography_image
      - ophthalmic_thickness_map
      - ophthalmic_tomography_image
      - parametric_map_image
      - pet_image
      - photoacoustic_image
      - segmentation_image
      - us_image
      - vl_image
      - whole_slide_microscopy_image
      - x_ray_3d_image
      - x_ray_image
    sentences:
      adac971d8b83: prose
      6a00ab63f6f7: prose
      ec2bedea2de5: prose
      93435405fcbc: prose
  C.7.6.1.1.5.1:
    about:
      - confocal_microscopy_image
      - contributing_image_sources
      - corneal_topography_map_image
      - dx_image
      - enhanced_ct_image
      - enhanced_mammography_image
      - enhanced_mr_image
      - enhanced_pet_image
      - enhanced_us_image
      - enhanced_xa_xrf_image
      - general_image
      - intravascular_oct_image
      - nm_image
      - ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image
      - ophthalmic_optical_coherence_tomography_en_face_image
      - ophthalmic_photography_image
      - ophthalmic_thickness_map
      - ophthalmic_tomography_image
      - parametric_map_image
      - pet_image
      - photoacoustic_image
      - segmentation_image
      - us_image
      - vl_image
      - whole_slide_microscopy_image
      - x_ray_3d_image
      - x_ray_image
    sentences:
      2a2d124360a2: prose
  C.7.6.1.1.5.2:
    about:
      - confocal_microscopy_image
      - contributing_image_sources
      - corneal_topography_map_image
      - dx_image
      - enhanced_ct_image
      - enhanced_mammography_image
      - enhanced_mr_image
      - enhanced_pet_image
      - enhanced_us_image
      - enhanced_xa_xrf_image
      - general_image
      - intravascular_oct_image
      - nm_image
      - ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image
      - ophthalmic_optical_coherence_tomography_en_face_image
      - ophthalmic_photography_image
      - ophthalmic_thickness_map
      - ophthalmic_tomography_image
      - parametric_map_image
      - pet_image
      - photoacoustic_image
      - segmentation_image
      - stored_file_access
      - us_image
      - vl_image
      - whole_slide_microscopy_image
      - x_ray_3d_image
      - x_ray_image
    sentences:
      ac08d5741a8e: prose
  C.7.6.1.1.6:
    about:
      - enhanced_ct_image
      - enhanced_mammography_image
      - enhanced_mr_image
      - enhanced_pet_image
      - enhanced_us_image
      - enhanced_xa_xrf_image
      - general_image
      - image_reference
      - manufacturing_3d_model
      - photoacoustic_image
      - structured_display
      - x_ray_3d_image
    sentences:
      a71837528a00: prose
      4955a5e4efc6: prose
      ab1104ff39f4: prose
      198a11b0fd36: prose
      02c9d5d0f6ab: prose
      a21957cf72be: prose
      976ad40aa4a3: prose
      840ff40b34dd: prose
      e06eb7a92345: prose
  C.7.6.2.1.1:
    about:
      - deformable_spatial_registration
      - general_series
      - image_plane
      - mr_arterial_spin_labeling
      - mr_diffusion
      - mr_pulse_sequence
      - mr_spatial_saturation
      - mr_spectroscopy
      - mr_velocity_encoding
      - nm_detector
      - plane_orientation_patient
      - plane_position_patient
      - roi_contour
      - rt_beams
      - rt_brachy_application_setups
      - rt_dose
      - rt_dvh
      - rt_fraction_scheme
      - rt_ion_beams
      - rt_prescription
    sentences:
      1ce4183c0e91: prose
      5b1ca500f020: prose
      cbbbcc954b7d: prose
      0cefa0036e4e: prose
      0ae504f6fcf1: prose
      eb2a4cd52e5c: prose
      82dbeb7b0301: prose
  C.7.6.3.1.1:
    about:
      - corneal_topography_map_image
      - double_floating_point_image_pixel
      - floating_point_image_pixel
      - image_pixel
      - image_pixel_description
      - image_pixel_macro
      - ophthalmic_thickness_map
      - ophthalmic_tomography_image
    sentences:
      a72be982112f: prose
      900e39cdc7e1: prose
  C.7.6.3.1.2:
    about:
      - corneal_topography_map_image
      - enhanced_ct_image
      - enhanced_mr_image
      - enhanced_pet_image
      - image_pixel
      - image_pixel_description
      - image_pixel_macro
      - ophthalmic_thickness_map
      - photoacoustic_image
    sentences:
      3f76469a2e7f: prose
      5d5825245038: prose
      f0f902b7593e: prose
      721b57ac0b53: prose
      b6e044e31c7e: prose
      12ba72a8fef9: prose
      09794ebcae2f: prose
      de62cf12c238: prose
      720f84f93bbf: prose
      088c3afad4b5: prose
      94c7fbce9b1b: prose
      da3132ec7650: prose
      6b3469c61fa0: prose
      3321af26fc8d: prose
  C.7.6.3.1.3:
    about:
      - enhanced_mr_image
      - image_pixel
      - image_pixel_description
      - image_pixel_macro
      - photoacoustic_image
    sentences:
      03fa82f6da97: prose
      "6894e1909873": prose
      a00d4ce19b3a: prose
      fe4ef1df4019: prose
  C.7.6.3.1.5:
    about:
      - image_pixel
      - image_pixel_description
      - image_pixel_macro
      - mpr_volumetric_presentation_state_display
      - palette_color_lookup_table_macro
      - render_display
      - supplemental_palette_color_lookup_table
    sentences:
      df13f2309582: prose
      106337d3bad8: prose
      4682ae37a3fd: prose
      33f96f469a51: prose
      90af7228c5e2: prose
      50337d825308: prose
      f0026836df10: prose
      "0bd429563230": prose
      7f6bbcae4b63: prose
  C.7.6.3.1.6:
    about:
      - image_pixel
      - image_pixel_description
      - image_pixel_macro
      - palette_color_lookup_table_macro
      - supplemental_palette_color_lookup_table
    sentences:
      af6b9fa5bc13: prose
      c34064e9a2d3: prose
  C.7.6.3.1.7:
    about:
      - displayed_area
      - double_floating_point_image_pixel
      - floating_point_image_pixel
      - image_pixel
      - image_pixel_description
      - image_pixel_macro
    sentences:
      7f4b29e7c836: prose
  C.7.6.3.1.8:
    about:
      - image_pixel
      - image_pixel_description
      - image_pixel_macro
    sentences:
      a533fe5273b2: prose
      1dc086d3cceb: prose
  C.7.6.5.1.1:
    about:
      - cine
    sentences:
      b84da4366a83: prose
  C.7.6.5.1.2:
    about:
      - cine
      - sc_multi_frame_vector
    sentences:
      aacc19a35489: prose
      049ac500970e: prose
  C.7.6.6.1.1:
    about:
      - multi_frame
      - multi_frame_functional_groups
      - sparse_multi_frame_functional_groups
    sentences:
      b13fd9678546: prose
      e72fdb4aa14a: prose
      625957ee616a: prose
      03d428279741: prose
  C.7.6.6.1.2:
    about:
      - multi_frame
      - sc_multi_frame_image
    sentences:
      dd7d2e73477e: prose
      92cbeefd0b28: prose
      ea76cbb5b6f4: prose
  C.7.6.6.1.3:
    about:
      - multi_frame
      - multi_frame_functional_groups
      - sparse_multi_frame_functional_groups
    sentences:
      646b7a9069e3: prose
      60ad3bc038c0: prose
  C.7.6.10.1.1:
    about:
      - mask
      - presentation_state_mask
      - xa_xrf_presentation_state_mask
    sentences:
      181bc1f4f43b: prose
      410c00a51446: prose
      72fdb2de34dd: prose
      f602dfa176ce: prose
  C.7.6.14:
    about:
      - acquisition_context
    sentences:
      c67f61128d19: prose
  C.7.6.15:
    about:
      - bitmap_display_shutter
    sentences:
      031eb37fd9e4: prose
      1f498692682e: prose
      2f1865b1b538: prose
      a8d2de7defdf: prose
      7fff2ec6c9b2: prose
      e3ef87c0de35: prose
      a58d1933fef6: prose
  C.7.6.16:
    about:
      - camera_position
      - cardiac_synchronization_macro
      - contrast_bolus_usage
      - derivation_image
      - frame_anatomy
      - frame_content
      - frame_display_shutter
      - frame_pixel_shift
      - frame_usefulness
      - frame_voi_lut
      - frame_voi_lut_with_lut
      - identity_pixel_value_transformation
      - image_data_type
      - image_frame_conversion_source
      - irradiation_event_identification
      - multi_frame_functional_groups
      - patient_orientation_in_frame
      - patient_physiological_state
      - pixel_intensity_relationship_lut
      - pixel_measures
      - pixel_value_transformation
      - plane_orientation_patient
      - plane_orientation_volume
      - plane_position_patient
      - plane_position_volume
      - radiopharmaceutical_usage
      - real_world_value_mapping_item
      - real_world_value_mapping_macro
      - referenced_image
      - respiratory_synchronization_macro
      - stored_value_color_range
      - temporal_position
      - time_of_frame
      - unassigned_per_frame_converted_attributes
      - unassigned_shared_converted_attributes
    sentences:
      8f08928caff6: prose
  C.7.6.16.1.1:
    about:
      - camera_position
      - cardiac_synchronization_macro
      - contrast_bolus_usage
      - derivation_image
      - frame_anatomy
      - frame_content
      - frame_display_shutter
      - frame_pixel_shift
      - frame_usefulness
      - frame_voi_lut
      - frame_voi_lut_with_lut
      - identity_pixel_value_transformation
      - image_data_type
      - image_frame_conversion_source
      - irradiation_event_identification
      - multi_frame_functional_groups
      - patient_orientation_in_frame
      - patient_physiological_state
      - pixel_intensity_relationship_lut
      - pixel_measures
      - pixel_value_transformation
      - plane_orientation_patient
      - plane_orientation_volume
      - plane_position_patient
      - plane_position_volume
      - radiopharmaceutical_usage
      - real_world_value_mapping_item
      - real_world_value_mapping_macro
      - referenced_image
      - respiratory_synchronization_macro
      - sparse_multi_frame_functional_groups
      - stored_value_color_range
      - temporal_position
      - time_of_frame
      - unassigned_per_frame_converted_attributes
      - unassigned_shared_converted_attributes
    sentences:
      ba6cb6bb1017: prose
      fc725b8847ed: prose
  C.7.6.16.1.2:
    about:
      - camera_position
      - cardiac_synchronization_macro
      - contrast_bolus_usage
      - derivation_image
      - frame_anatomy
      - frame_content
      - frame_display_shutter
      - frame_pixel_shift
      - frame_usefulness
      - frame_voi_lut
      - frame_voi_lut_with_lut
      - identity_pixel_value_transformation
      - image_data_type
      - image_frame_conversion_source
      - irradiation_event_identification
      - multi_frame_functional_groups
      - patient_orientation_in_frame
      - patient_physiological_state
      - pixel_intensity_relationship_lut
      - pixel_measures
      - pixel_value_transformation
      - plane_orientation_patient
      - plane_orientation_volume
      - plane_position_patient
      - plane_position_volume
      - radiopharmaceutical_usage
      - real_world_value_mapping_item
      - real_world_value_mapping_macro
      - referenced_image
      - respiratory_synchronization_macro
      - stored_value_color_range
      - temporal_position
      - time_of_frame
      - unassigned_per_frame_converted_attributes
      - unassigned_shared_converted_attributes
    sentences:
      de7d7c7a8a8c: prose
  C.7.6.16.2.2:
    about:
      - frame_content
    sentences:
      33286697c810: prose
  C.7.6.16.2.2.4:
    about:
      - frame_content
      - image_pixel
      - multi_frame_functional_groups
      - sparse_multi_frame_functional_groups
    sentences:
      f2392bbb53c7: prose
      33677f0d9d75: prose
      fee137cbe23a: prose
      7d4f3a29bad4: prose
      21ab9907a0c6: prose
      313eee22db81: prose
      90c023683374: prose
      7ffa48de3298: prose
      ba618abd40fb: prose
      8b75ac678639: prose
      15bd8caf6a0e: prose
      805174f91a94: prose
      d8653904d4b3: prose
      7ccc4b498fcd: prose
  C.7.6.16.2.2.6:
    about:
      - frame_content
    sentences:
      dad288a6f1ac: prose
      eafd62a685b7: prose
  C.7.6.16.2.2.7:
    about:
      - frame_content
    sentences:
      7c8cca2f418f: prose
  C.7.6.16.2.3.1:
    about:
      - pixel_measures
      - plane_orientation_patient
      - plane_position_patient
    sentences:
      3868641eae3c: prose
      02bf639d1e2d: prose
      4d897d078515: prose
      19a95426098a: prose
  C.7.6.16.2.5.1:
    about:
      - ophthalmic_thickness_map
      - raw_data
      - referenced_image
    sentences:
      31669a6f98b5: prose
      3cdb13e5dd58: prose
      653e6c5aee09: prose
      9ac1e4046eb3: prose
  C.7.6.16.2.7.1:
    about:
      - cardiac_synchronization_macro
    sentences:
      aa6303c0db19: prose
  C.7.6.16.2.11.1.2:
    about:
      - real_world_value_mapping_item
      - real_world_value_mapping_macro
    sentences:
      77e63e324cca: prose
      44dcaf675099: prose
      93e39112ea6e: prose
  C.7.6.16.2.24.3:
    about:
      - image_data_type
    sentences:
      105f2a7682a6: prose
      25391538a9e0: prose
  C.7.6.16.2.25:
    about:
      - image_frame_conversion_source
      - unassigned_per_frame_converted_attributes
      - unassigned_shared_converted_attributes
    sentences:
      8da214dd8064: prose
      884815622b66: prose
      b38da87ddeed: prose
  C.7.6.16.2.26.1:
    about:
      - stored_value_color_range
    sentences:
      6fab88c0fb04: prose
      e93749dbf884: prose
      d25b66ed496e: prose
      27b0cea117e9: prose
  C.7.6.17.1:
    about:
      - frame_content
      - multi_frame_dimension
    sentences:
      4c5f21e0f907: prose
      44e140edcfdb: prose
      2b73ac84f39c: prose
      97c22c5cfc47: prose
      1aec0d132084: prose
      cc3f09875689: prose
      15e9a29342d7: prose
      ce15cd30856a: prose
  C.7.6.17.2:
    about:
      - multi_frame_dimension
    sentences:
      9a3e12478fbe: prose
  C.7.6.17.3:
    about:
      - multi_frame_dimension
    sentences:
      998aaa318b96: prose
  C.7.6.21.1:
    about:
      - image_equipment_coordinate_relationship
      - patient_to_equipment_relationship
      - rt_equipment_mapping_and_plan_reference
    sentences:
      245740cc7f71: prose
  C.7.6.22.1.2:
    about:
      - specimen
      - specimen_macro
      - specimen_reference
    sentences:
      2e162b175e12: prose
      16b5edb1acc3: prose
  C.7.6.22.1.3:
    about:
      - specimen
      - specimen_macro
    sentences:
      a4540636833b: prose
  C.7.6.23.1:
    about:
      - enhanced_palette_color_lookup_table
    sentences:
      9f9ac45f4761: prose
      7f59579f5ace: prose
      8bba4a3dc258: prose
  C.7.6.23.3:
    about:
      - enhanced_palette_color_lookup_table
      - mpr_volumetric_presentation_state_display
      - render_display
    sentences:
      87c1d2aea574: prose
      ac329c3434b6: prose
      6fdf18db1973: prose
  C.7.6.23.4:
    about:
      - enhanced_palette_color_lookup_table
    sentences:
      4f6ab1ba08c6: prose
      07410db3f010: prose
  C.7.6.23.5:
    about:
      - enhanced_palette_color_lookup_table
    sentences:
      f03533fb7952: prose
      8f03e8e8257e: prose
      5c30ddadd15c: prose
      54ea24f1e0d3: prose
      69d9bc20a4c9: prose
  C.7.6.23.6:
    about:
      - enhanced_palette_color_lookup_table
    sentences:
      4a7fb2fd82bf: prose
  C.7.6.24:
    about:
      - floating_point_image_pixel
    sentences:
      663469cc7292: prose
  C.7.6.25:
    about:
      - double_floating_point_image_pixel
    sentences:
      663469cc7292: prose
  C.7.6.26:
    about:
      - real_time_bulk_data_flow
    sentences:
      e11a715742fa: prose
  C.7.6.26.1.1:
    about:
      - real_time_bulk_data_flow
    sentences:
      cb1cb222f759: prose
      8ef8560b5ba8: prose
      88aa1c756d55: prose
  C.7.6.26.1.2:
    about:
      - real_time_bulk_data_flow
    sentences:
      cb1cb222f759: prose
      821ef083def1: prose
      720a4afe507d: prose
  C.7.6.26.1.3:
    about:
      - real_time_bulk_data_flow
    sentences:
      0e9d01589f22: prose
      eaa882a81805: prose
  C.7.6.26.1.4:
    about:
      - real_time_bulk_data_flow
    sentences:
      b676fc38e943: prose
  C.7.6.27.1.1:
    about:
      - current_frame_functional_groups
    sentences:
      16087e7574a1: prose
      e8623e4a06d9: prose
  C.7.6.28.1.1:
    about:
      - real_time_acquisition
    sentences:
      4c7143d5f0e4: prose
  C.7.6.29:
    about:
      - sparse_multi_frame_functional_groups
    sentences:
      0c792864a448: prose
      fc0e25488f76: prose
      9ca437422081: prose
  C.7.6.29.1.1:
    about:
      - sparse_multi_frame_functional_groups
    sentences:
      8b9e033f0058: prose
      de7d7c7a8a8c: prose
  C.7.9:
    about:
      - palette_color_lookup_table
      - palette_color_lookup_table_macro
    sentences:
      cde0febf45db: prose
      182e15dfc451: prose
      05a7181268d8: prose
  C.7.9.1:
    about:
      - mpr_volumetric_presentation_state_display
      - palette_color_lookup_table
      - palette_color_lookup_table_macro
      - parametric_map_image
      - render_display
    sentences:
      6649db0b5664: prose
  C.7.9.2:
    about:
      - palette_color_lookup_table
      - palette_color_lookup_table_macro
    sentences:
      7a767aeeb771: prose
      7d807fde251b: prose
  C.7.9.2.1:
    about:
      - palette_color_lookup_table
      - palette_color_lookup_table_macro
    sentences:
      4b3755658b38: prose
      110b81378336: prose
  C.7.9.2.2:
    about:
      - palette_color_lookup_table
      - palette_color_lookup_table_macro
    sentences:
      4d7079bea2b8: prose
  C.7.9.2.3:
    about:
      - palette_color_lookup_table
      - palette_color_lookup_table_macro
    sentences:
      a19748bfbdc8: prose
      89397e112a63: prose
      4c8d452f73ad: prose
  C.7.10.1.1.1:
    about:
      - general_acquisition
    sentences:
      111b0f3b346b: prose
      d7b5ebefa926: prose
  C.8.2.1.1.1:
    about:
      - ct_image
      - multi_energy_ct_path
    sentences:
      6abed8a7d9fd: prose
  C.8.2.1.1.6:
    about:
      - ct_image
    sentences:
      7e7bf97acfaf: prose
  C.8.4.8:
    about:
      - nm_multi_frame
    sentences:
      e9b4928a5b47: prose
      "067532028765": prose
  C.8.4.8.1.1:
    about:
      - nm_multi_frame
    sentences:
      ff1c4e41d6f4: prose
  C.8.4.8.1.2:
    about:
      - nm_multi_frame
    sentences:
      0f7b5af0e163: prose
      7cf3354fb18c: prose
  C.8.4.8.1.3:
    about:
      - nm_multi_frame
    sentences:
      1188142f7212: prose
      c383b1401d9f: prose
  C.8.4.8.1.4:
    about:
      - nm_multi_frame
    sentences:
      3cdd336af6d1: prose
  C.8.4.8.1.5:
    about:
      - nm_multi_frame
    sentences:
      b47bada0917c: prose
      2594260d4a00: prose
  C.8.4.8.1.6:
    about:
      - nm_multi_frame
    sentences:
      479733cd2cfd: prose
  C.8.4.8.1.7:
    about:
      - nm_multi_frame
    sentences:
      32ffbc2d5627: prose
  C.8.4.8.1.8:
    about:
      - nm_multi_frame
    sentences:
      9407384694b6: prose
  C.8.4.8.1.9:
    about:
      - nm_multi_frame
    sentences:
      9d188d52e4c7: prose
  C.8.4.8.1.10:
    about:
      - nm_multi_frame
    sentences:
      8e03516da83a: prose
  C.8.4.9.1.1:
    about:
      - nm_image
    sentences:
      dcf0ef6a5ee1: prose
  C.8.4.11.1.5:
    about:
      - nm_detector
    sentences:
      216870dd8991: prose
  C.8.4.12.1.1:
    about:
      - nm_tomo_acquisition
    sentences:
      5c55d537e700: rule
  C.8.4.13.1.1:
    about:
      - nm_multi_gated_acquisition
    sentences:
      53469abacdf0: prose
      8c85e36638db: prose
  C.8.4.13.1.2:
    about:
      - nm_multi_gated_acquisition
    sentences:
      "157538080484": prose
  C.8.4.14:
    about:
      - nm_phase
    sentences:
      ed29f4a2c16d: prose
  C.8.4.14.1.1:
    about:
      - nm_phase
    sentences:
      3117c5e54a76: prose
  C.8.5.5.1.3:
    about:
      - us_region_calibration
    sentences:
      5aa3ed2cc62f: prose
      53d862170cec: prose
  C.8.5.5.1.8:
    about:
      - us_region_calibration
    sentences:
      e5c6994a25e1: prose
  C.8.5.5.1.9:
    about:
      - us_region_calibration
    sentences:
      db952ae91a81: prose
      549b49db5e79: prose
      45a657d926b6: prose
  C.8.5.5.1.11:
    about:
      - us_region_calibration
    sentences:
      6b9408282304: prose
  C.8.5.5.1.12:
    about:
      - us_region_calibration
    sentences:
      a0e020dd4613: prose
  C.8.5.5.1.13:
    about:
      - us_region_calibration
    sentences:
      b99f227b237b: prose
  C.8.5.5.1.14:
    about:
      - us_region_calibration
    sentences:
      8c42d772a0f1: prose
      "04562e229263": prose
  C.8.5.5.1.16.7:
    about:
      - us_region_calibration
    sentences:
      975e3e1993a6: prose
      d94547683821: prose
  C.8.5.5.1.18:
    about:
      - us_region_calibration
    sentences:
      362da7eb4694: prose
  C.8.5.5.1.19:
    about:
      - us_region_calibration
    sentences:
      42051cb0ec70: prose
  C.8.5.6.1.1:
    about:
      - us_image
    sentences:
      7fab2a16d28f: prose
  C.8.5.6.1.2:
    about:
      - us_image
    sentences:
      55091869f2ec: prose
  C.8.5.6.1.12:
    about:
      - us_image
    sentences:
      7fe26f6886fb: prose
  C.8.5.6.1.13:
    about:
      - us_image
    sentences:
      d6f3209e59e9: prose
  C.8.5.6.1.14:
    about:
      - us_image
    sentences:
      1e8e3ab4b21a: prose
  C.8.5.6.1.15:
    about:
      - us_image
    sentences:
      "3979861037e5": prose
  C.8.5.6.1.16:
    about:
      - us_image
    sentences:
      90f2a5a874f0: prose
  C.8.5.6.1.22:
    about:
      - ivus_image
      - us_image
    sentences:
      346f626cd246: prose
  C.8.5.6.1.23:
    about:
      - ivus_image
      - us_image
    sentences:
      69e211f18f7b: prose
  C.8.5.6.1.24:
    about:
      - ivus_image
      - us_image
    sentences:
      1bfd3520caf1: prose
  C.8.5.6.1.25:
    about:
      - ivus_image
      - us_image
    sentences:
      e3453ee55ce9: prose
  C.8.5.6.1.26:
    about:
      - us_image
    sentences:
      2e9671f5f99f: prose
  C.8.7.1.1.1:
    about:
      - x_ray_image
    sentences:
      685ec3c526a8: prose
      34a7fe092d96: prose
      bcdbdba52f14: prose
  C.8.7.1.1.2:
    about:
      - x_ray_image
    sentences:
      7f5ca8bbc145: prose
      1f7a4741a987: prose
  C.8.7.1.1.8:
    about:
      - x_ray_image
    sentences:
      05c1dcb6e164: prose
  C.8.7.1.1.13:
    about:
      - x_ray_image
    sentences:
      7d8a72a87727: prose
      a0a5c6550aad: prose
      38c9d7aa8e37: prose
      5faaaf70b968: prose
  C.8.7.3.1.1:
    about:
      - x_ray_collimator
      - x_ray_collimator_dimensions
      - x_ray_collimator_macro
    sentences:
      f1065709245a: prose
      6e0697f1ee29: prose
      ab7fdb198f35: prose
      5c9b0ffc6d11: prose
  C.8.7.5.1.1:
    about:
      - xa_positioner
    sentences:
      a637fd80e7fe: prose
  C.8.7.5.1.2:
    about:
      - x_ray_3d_angiographic_acquisition
      - x_ray_3d_general_positioner_movement
      - x_ray_positioner
      - xa_positioner
    sentences:
      293a072f5fd6: prose
      3196cca72ee3: prose
      99556ae9d378: prose
  C.8.7.5.1.3:
    about:
      - xa_positioner
    sentences:
      2eaec49c8e77: prose
  C.8.7.5.1.4:
    about:
      - xa_positioner
    sentences:
      846489742b64: prose
      510cda89cc9b: prose
  C.8.8.1.1:
    about:
      - rt_series
    sentences:
      "874986591239": prose
  C.8.8.2:
    about:
      - rt_image
    sentences:
      c5638fe2417d: prose
  C.8.8.2.1:
    about:
      - rt_image
    sentences:
      1ad650f66d15: prose
      8fea5a97a408: prose
  C.8.8.2.3:
    about:
      - rt_image
    sentences:
      ca1c250a99bf: prose
      bc1671508204: prose
  C.8.8.2.4:
    about:
      - rt_image
    sentences:
      e75b96dce9d7: prose
      5b062bf638a4: prose
      694fac58cf98: prose
  C.8.8.2.5:
    about:
      - rt_image
    sentences:
      2a95a272f50e: prose
      0d16a8cd8e68: prose
  C.8.8.2.6.5:
    about:
      - rt_image
    sentences:
      f8ff800a83de: prose
  C.8.8.2.7:
    about:
      - rt_image
    sentences:
      fa5fca8b442b: prose
      9e8883dcda9b: prose
  C.8.8.2.8:
    about:
      - rt_image
    sentences:
      bb84b94b56a0: prose
      a595dbfc78b6: prose
  C.8.8.3:
    about:
      - rt_dose
    sentences:
      78f13c638ec0: prose
      bbacb883714d: prose
  C.8.8.3.1:
    about:
      - rt_dose
    sentences:
      e936bab4c5ca: prose
  C.8.8.3.2:
    about:
      - rt_dose
    sentences:
      b45450a595d3: prose
      7a505318f273: prose
      9c1fb4381ba5: prose
      "0b5345bfbedd": prose
      152cf752e0ea: prose
  C.8.8.3.3:
    about:
      - rt_dose
    sentences:
      3cefed2fb949: prose
  C.8.8.3.4.4:
    about:
      - rt_dose
    sentences:
      2f4185fa7f2b: prose
  C.8.8.3.4.5:
    about:
      - rt_dose
    sentences:
      33208d797f8f: prose
  C.8.8.3.6:
    about:
      - rt_dose
    sentences:
      "735107522479": prose
  C.8.8.4.1:
    about:
      - rt_dvh
    sentences:
      71cce8d27862: prose
      09cfadd302dd: prose
  C.8.8.4.2:
    about:
      - rt_dvh
    sentences:
      0a7c99b06e23: prose
  C.8.8.5.1:
    about:
      - structure_set
    sentences:
      112be35f4b88: prose
  C.8.8.5.3:
    about:
      - structure_set
    sentences:
      4cb2b4bc8cd1: prose
  C.8.8.5.4:
    about:
      - structure_set
    sentences:
      364e09758f60: prose
  C.8.8.6:
    about:
      - roi_contour
    sentences:
      10535fe5388c: prose
  C.8.8.6.1:
    about:
      - roi_contour
    sentences:
      c7c5e22035a6: prose
      4ca2f1f13d16: prose
      127ba20dadde: prose
      e1fada77514b: prose
      e53f02b7653d: prose
      bd703b4c23de: prose
      7d60295b75b0: prose
      00747165bb7f: prose
  C.8.8.6.4:
    about:
      - roi_contour
    sentences:
      1f33cfa1de66: prose
      7b51e0c494b5: prose
  C.8.8.8.1:
    about:
      - rt_roi_observations
    sentences:
      44d509b4d5e5: prose
  C.8.8.8.3:
    about:
      - rt_roi_observations
    sentences:
      8291759945ee: prose
  C.8.8.8.3.1:
    about:
      - rt_roi_observations
    sentences:
      1c16d728c645: prose
      c0637e6cddd0: prose
  C.8.8.9.1:
    about:
      - rt_general_plan
    sentences:
      549831915b3c: prose
      beba6fef1f5e: prose
  C.8.8.10.1:
    about:
      - rt_prescription
    sentences:
      b0d92832d2e1: prose
      5aa14a1bcdf8: prose
      6f5c938ebc6e: prose
  C.8.8.12.1.1:
    about:
      - rt_patient_setup
    sentences:
      6dcc2f7f41c7: prose
  C.8.8.12.1.2:
    about:
      - rt_image
      - rt_patient_setup
    sentences:
      8a8c9f2ca8ad: prose
  C.8.8.13.2:
    about:
      - rt_beams
      - rt_beams_session_record
      - rt_fraction_scheme
      - rt_radiation_common_base
      - rt_radiation_set
    sentences:
      d5ff1cbbb770: prose
      cf4c7bfbc024: prose
  C.8.8.14.1:
    about:
      - rt_beams
      - rt_ion_beams
    sentences:
      b29fb44bc942: prose
  C.8.8.14.2:
    about:
      - rt_beams
      - rt_ion_beams_session_record
    sentences:
      d50b3d8e1df6: prose
      aa509ec77297: prose
      55eea2997760: prose
      8ebba803580b: prose
  C.8.8.14.4:
    about:
      - rt_beams
      - rt_ion_beams
    sentences:
      293e689fa53d: prose
      293346454aa1: prose
      84cd17ee8234: prose
  C.8.8.14.5:
    about:
      - rt_beams
    sentences:
      05bf8465be6e: prose
      d2562aa3e277: prose
      d647d327c277: prose
      b5067b9048c0: prose
      4906dc951c64: prose
      dbd6016d4aee: prose
  C.8.8.14.7:
    about:
      - rt_beams
      - rt_prescription
    sentences:
      8cbd292406f9: prose
  C.8.8.14.8:
    about:
      - rt_beams
      - rt_beams_session_record
      - rt_ion_beams
      - rt_ion_beams_session_record
    sentences:
      cc5efbf07baf: prose
  C.8.8.14.9:
    about:
      - rt_beams
      - rt_ion_beams
    sentences:
      92c732760b62: prose
  C.8.8.14.10:
    about:
      - rt_beams
    sentences:
      81e667b18dc3: prose
  C.8.8.14.11:
    about:
      - rt_beams
    sentences:
      8ab1f4abc8c8: prose
      89dc4b3eb492: prose
  C.8.8.14.14:
    about:
      - rt_beams
      - wedges_definition
    sentences:
      d08c6d8b21db: prose
      aceb85ce13c6: prose
  C.8.8.14.16:
    about:
      - rt_beams
    sentences:
      9a6f5e69ae86: prose
      2572edc5b3d3: prose
  C.8.8.14.17:
    about:
      - rt_beams
      - rt_beams_session_record
      - rt_image
    sentences:
      c555be2b6f5d: prose
  C.8.8.14.18:
    about:
      - rt_beams
      - rt_beams_session_record
      - rt_ion_beams
      - rt_ion_beams_session_record
    sentences:
      0434810fbaed: prose
      0e06c70aaf1f: prose
  C.8.8.14.19:
    about:
      - rt_beams
    sentences:
      6eab94eddb19: prose
      dcf7fb26b4ab: prose
  C.8.8.15.1:
    about:
      - rt_brachy_application_setups
    sentences:
      6c61d570b8f2: prose
      c0bd31bc4921: prose
  C.8.8.15.2:
    about:
      - rt_brachy_application_setups
    sentences:
      2150711c7871: prose
  C.8.8.15.3:
    about:
      - rt_brachy_application_setups
    sentences:
      227e7321f178: prose
  C.8.8.15.4:
    about:
      - rt_brachy_application_setups
    sentences:
      463f35992153: prose
      df0059ab4195: prose
      fd7ab27e1181: prose
      99036b8e1459: prose
  C.8.8.15.5:
    about:
      - rt_brachy_application_setups
    sentences:
      e3e84cd9ebcd: prose
      7e8f5d8fc95e: prose
  C.8.8.15.6:
    about:
      - rt_brachy_application_setup_delivery_instruction
      - rt_brachy_application_setups
    sentences:
      3f90eb38f143: prose
      8768c3e19677: prose
  C.8.8.15.7:
    about:
      - rt_brachy_application_setups
    sentences:
      9a1b5dccb22f: prose
      2ad6b428bfe3: prose
      d0ba02ebdfb2: prose
  C.8.8.15.8:
    about:
      - rt_brachy_application_setups
    sentences:
      fa232eb2acdf: prose
  C.8.8.15.9:
    about:
      - rt_brachy_application_setups
      - rt_brachy_session_record
    sentences:
      bc92891194d6: prose
  C.8.8.15.10:
    about:
      - rt_brachy_application_setups
    sentences:
      fa62c554ffb8: prose
      88094201d7ee: prose
  C.8.8.15.11:
    about:
      - rt_brachy_application_setups
    sentences:
      8cbd292406f9: prose
      22aa75d85ea3: prose
      db6218b0d0a6: prose
  C.8.8.15.12:
    about:
      - rt_brachy_application_setups
    sentences:
      fbf2e3202ce3: prose
      a32d9a68d8dd: prose
      9373a26579ea: prose
  C.8.8.15.13:
    about:
      - rt_brachy_application_setups
      - rt_brachy_session_record
    sentences:
      0656a6fc9ec0: prose
  C.8.8.15.14:
    about:
      - rt_brachy_application_setups
    sentences:
      9538f053b44e: prose
      167628c07782: prose
      714e82017fe2: prose
  C.8.8.15.16.1:
    about:
      - rt_brachy_application_setups
      - rt_brachy_session_record
    sentences:
      a9535be05578: prose
  C.8.8.21.1:
    about:
      - rt_beams_session_record
      - rt_ion_beams_session_record
    sentences:
      32bc327a5889: prose
  C.8.8.21.2.1:
    about:
      - rt_beams_session_record
    sentences:
      2213fda07bed: prose
      d654e32145a2: prose
      b31058908395: prose
  C.8.8.21.2.2:
    about:
      - rt_beams_session_record
    sentences:
      22ab5da9c596: prose
      97d312b16887: prose
      7026a81466df: prose
      fb5f8a9941da: prose
      145c1837d52d: prose
      39942c53363c: prose
      3918cd94a89f: prose
  C.8.8.21.3:
    about:
      - rt_beams_session_record
    sentences:
      6eab94eddb19: prose
      b1c4fb88c5ee: prose
  C.8.8.22.1:
    about:
      - rt_brachy_session_record
    sentences:
      f5dd705efa4d: prose
      fe614540b5e6: prose
  C.8.8.22.2:
    about:
      - rt_brachy_session_record
    sentences:
      4416557f21db: prose
      edea513520a6: prose
  C.8.8.23.1:
    about:
      - rt_treatment_summary_record
    sentences:
      0da2f3baf135: prose
  C.8.8.25.1:
    about:
      - rt_beams_session_record
      - rt_ion_beams
      - rt_ion_beams_session_record
    sentences:
      5173c1232155: prose
  C.8.8.25.3:
    about:
      - beam_limiting_device_position
      - rt_ion_beams
    sentences:
      0107d6e4fe58: prose
      834d321dd19d: prose
      c959c82c3e72: prose
      a7f8f6bfaffa: prose
      056148ff7a86: prose
  C.8.8.25.4:
    about:
      - rt_ion_beams
    sentences:
      81cebc8ba7e5: prose
      "067e03471443": prose
      e4616d8343f9: prose
      5a7f5c05d08f: prose
  C.8.8.25.5:
    about:
      - rt_ion_beams
      - rt_ion_beams_session_record
    sentences:
      9e32b9a0fa40: prose
  C.8.8.25.6:
    about:
      - rt_ion_beams
    sentences:
      af4841e0d880: prose
      fccd424b1ac3: prose
  C.8.8.25.6.1:
    about:
      - rt_ion_beams
    sentences:
      033630e97cc4: prose
  C.8.8.25.6.3:
    about:
      - patient_support_identification
      - rt_ion_beams
    sentences:
      c00dfafec96d: prose
  C.8.8.25.6.4.1:
    about:
      - rt_ion_beams
      - rt_ion_beams_session_record
    sentences:
      80b410f589de: prose
      26327b9eda4b: prose
      d872e07af780: prose
      4a55db74dd92: prose
  C.8.8.25.6.4.2:
    about:
      - rt_ion_beams
      - rt_ion_beams_session_record
    sentences:
      "0b9740c7d3f9": prose
  C.8.8.25.7:
    about:
      - rt_ion_beams
    sentences:
      14077822db4d: prose
      d2562aa3e277: prose
      145615d107b5: prose
      8a39bfc0a19e: prose
      4517c982cd01: prose
      4a074df6a526: prose
      acf61a3bcee4: prose
  C.8.8.25.8:
    about:
      - rt_ion_beams
      - rt_ion_beams_session_record
    sentences:
      e972e8f0f161: prose
      46f76b2e1b4a: prose
  C.8.8.25.9:
    about:
      - rt_ion_beams
      - rt_ion_beams_session_record
    sentences:
      63f5173557e3: prose
  C.8.8.25.10:
    about:
      - rt_ion_beams
    sentences:
      5b89a992adff: prose
  C.8.8.25.12:
    about:
      - rt_ion_beams
      - rt_ion_beams_session_record
    sentences:
      c555be2b6f5d: prose
  C.8.8.26.1:
    about:
      - rt_ion_beams_session_record
    sentences:
      fc0d97006aee: prose
  C.8.8.26.2:
    about:
      - rt_ion_beams_session_record
    sentences:
      97f70d36eae8: prose
      "0be15ae70bf9": prose
  C.8.8.26.2.1:
    about:
      - rt_ion_beams_session_record
    sentences:
      e80999160c13: prose
  C.8.8.26.2.3:
    about:
      - rt_ion_beams_session_record
    sentences:
      3ea1cd39dce0: prose
  C.8.8.26.2.5:
    about:
      - rt_ion_beams_session_record
    sentences:
      20417056930a: prose
      f7fc72b00fee: prose
  C.8.8.26.2.6:
    about:
      - rt_ion_beams_session_record
    sentences:
      1b40a2ee7afd: prose
  C.8.8.29.5:
    about:
      - rt_beams_delivery_instruction
    sentences:
      b9c0a17b128c: prose
  C.8.8.29.6:
    about:
      - rt_beams_delivery_instruction
    sentences:
      09888208c0dc: rule
      01369be94145: prose
  C.8.9.1.1:
    about:
      - pet_series
    sentences:
      e157eb06aaa8: prose
  C.8.9.1.1.1:
    about:
      - pet_series
    sentences:
      0cd47170a199: prose
      353275204f30: prose
      b6b25b47517f: prose
      bb4e09a316b4: prose
      1199255e0cb9: prose
      c70048c2f037: prose
      3abbbc96c4b1: prose
      57b0f918d88d: prose
      de9996338781: prose
      42f36abd1e67: prose
      a2e909a9958e: prose
      b9d05b82e616: prose
      5500d5648b01: prose
  C.8.9.1.1.5:
    about:
      - pet_series
    sentences:
      58b6d1b53a78: prose
  C.8.9.4.1.4:
    about:
      - pet_image
    sentences:
      ce3b1a0f2e05: prose
  C.8.9.4.1.6:
    about:
      - pet_image
    sentences:
      d7a0d1cdeed9: prose
      945c19834124: prose
      60cc8de4b7d7: prose
  C.8.9.4.1.7:
    about:
      - pet_image
    sentences:
      093dcbd46d02: prose
  C.8.9.4.1.8:
    about:
      - pet_image
    sentences:
      9f9d7fb759aa: prose
  C.8.9.4.1.9:
    about:
      - pet_image
    sentences:
      95cf986f3682: prose
      3a1d181e7735: prose
      fe19b25d9a46: prose
  C.8.11.1:
    about:
      - dx_series
    sentences:
      e5fd0a7250a4: prose
      8ab50d9ea9cb: prose
  C.8.11.1.1.1:
    about:
      - dx_series
    sentences:
      9ecbcad5b8b5: prose
      aa31bea09e22: prose
      38c98c7faae6: prose
      314218c60855: prose
      aed882f8b098: prose
  C.8.11.3.1.1:
    about:
      - dx_image
    sentences:
      66e7716a27d1: prose
      ce46a09eba22: prose
      aa21be20f007: prose
      39adff4db279: prose
  C.8.11.3.1.2:
    about:
      - dx_image
      - rt_image
      - x_ray_frame_pixel_data_properties
    sentences:
      694ebfd5fc25: prose
      f65b33a3966f: prose
      d0634a7da65b: prose
      6f7c1383ad58: prose
  C.8.11.3.1.5:
    about:
      - dx_image
    sentences:
      4344ebdbc7c8: prose
      ec666bda46f4: prose
      414663e0f7b4: prose
      53bc8522b0fb: prose
      f955ac4a7edd: prose
      0600a286a292: prose
      0dabc86a17a0: prose
  C.8.11.7.1.2:
    about:
      - breast_x_ray_detector
      - mammography_image
    sentences:
      223bfadf847d: prose
      e18f50e30cc9: prose
  C.8.11.7.1.4:
    about:
      - mammography_image
    sentences:
      57157e1384a0: prose
      bddca287f8ae: prose
      c5848efd3528: prose
      929455fc748f: prose
      b2dbf97e34f8: prose
      e779756c9e1c: prose
      30003a838960: prose
      9966614ec38c: prose
      54d3cabd3cb9: prose
  C.8.11.9.1.1:
    about:
      - intra_oral_image
    sentences:
      1dfe9fdb2651: prose
  C.8.12.1.1.1:
    about:
      - confocal_microscopy_image
      - vl_image
    sentences:
      413fe487af61: prose
  C.8.12.1.1.5:
    about:
      - confocal_microscopy_image
      - vl_image
    sentences:
      037bdd4e7881: prose
  C.8.12.1.1.6:
    about:
      - vl_image
    sentences:
      685ec3c526a8: prose
      34a7fe092d96: prose
      df75513b496c: prose
  C.8.12.1.1.7:
    about:
      - vl_image
    sentences:
      d1d8a6bed92c: prose
      a0a5c6550aad: prose
      9e6fb5c40978: prose
  C.8.12.2.1.1:
    about:
      - microscope_slide_layer_tile_organization
      - microscopy_bulk_simple_annotations
      - slide_coordinates
    sentences:
      6dc480a55185: prose
      a2317930b134: prose
      f41b56606d1f: prose
      512952fbd712: prose
  C.8.12.4.1.1:
    about:
      - plane_position_slide
      - whole_slide_microscopy_image
      - whole_slide_microscopy_image_frame_type
    sentences:
      468623577b2d: prose
      340ea3e3fa48: prose
      42ade35ce313: prose
      061b99abb81d: prose
      0feeee82abea: prose
      4c09724de9ed: prose
      6194fa7dc956: prose
      42bb5cdd7863: prose
      7544e6ad823a: prose
  C.8.12.4.1.2:
    about:
      - whole_slide_microscopy_image
      - whole_slide_microscopy_image_frame_type
    sentences:
      b2dba5fc6925: prose
  C.8.12.4.1.5:
    about:
      - whole_slide_microscopy_image
      - whole_slide_microscopy_image_frame_type
    sentences:
      eb4890aaedcb: prose
  C.8.12.5.1.1:
    about:
      - optical_path
    sentences:
      04ff0eded773: prose
      32d558f76b61: prose
      9b9156d601ab: prose
  C.8.12.5.1.2:
    about:
      - optical_path
    sentences:
      06ec09ac8690: prose
  C.8.12.5.1.4:
    about:
      - optical_path
    sentences:
      9bfa677f057d: prose
  C.8.12.14.1.2:
    about:
      - microscope_slide_layer_tile_organization
    sentences:
      7e4f7ce8db61: prose
  C.8.13.1.1.2:
    about:
      - enhanced_mr_image
    sentences:
      bc24e290f709: prose
  C.8.13.2.1.1:
    about:
      - enhanced_ct_image
      - enhanced_mammography_image
      - enhanced_pet_image
      - enhanced_xa_xrf_image
      - mr_image_and_spectroscopy_instance
      - parametric_map_image
      - sop_common
      - x_ray_3d_image
    sentences:
      72dad691bb9a: prose
      de417f467b7b: prose
      "9e2707363998": prose
  C.8.13.3.1.1:
    about:
      - mr_image_description
    sentences:
      5fef0acb6c04: prose
      66da3c1cc9f0: prose
  C.8.13.3.1.2:
    about:
      - mr_image_description
    sentences:
      f06e0d2b7e9b: prose
  C.8.13.5.15.1:
    about:
      - functional_mr
    sentences:
      036edec8a5cc: prose
      1de26bc5ff5f: prose
  C.8.14.1.1:
    about:
      - mr_spectroscopy
    sentences:
      c166a4a8bd13: prose
      cdafa850ae0a: prose
      8d51c1ceb5f5: prose
  C.8.14.1.4:
    about:
      - mr_spectroscopy
    sentences:
      a826ca3075cc: prose
  C.8.14.4.1:
    about:
      - mr_spectroscopy_data
    sentences:
      39b21addb4e6: prose
      107f5c33f632: prose
      d04df75c9a17: prose
  C.8.14.5.1.3:
    about:
      - mr_spectroscopy_description
    sentences:
      1576c16ad9fd: prose
  C.8.14.5.1.4:
    about:
      - mr_spectroscopy_description
    sentences:
      a2a4ab561570: prose
      f062ac46e2e2: prose
  C.8.14.5.1.5:
    about:
      - mr_spectroscopy_description
    sentences:
      637ad5181833: prose
  C.8.15.2.1.1.5:
    about:
      - ct_image_frame_type
      - enhanced_ct_image
    sentences:
      b37cd0f25f8a: prose
  C.8.15.3.8.1:
    about:
      - ct_exposure
      - ct_image
    sentences:
      51dbad8b0f2a: prose
  C.8.16.1:
    about:
      - ct_image_frame_type
      - enhanced_ct_image
      - enhanced_mr_image
      - enhanced_rt_image
      - mr_image_frame_type
      - pet_frame_type
    sentences:
      6821571ee8eb: prose
      ba8a6beb9292: prose
      cc79e1a5ebd0: prose
      dda8e3c01bb4: prose
  C.8.16.1.1:
    about:
      - ct_image_frame_type
      - enhanced_ct_image
      - enhanced_mr_image
      - enhanced_rt_image
      - mr_image_frame_type
      - pet_frame_type
    sentences:
      d5ea82d9fb72: prose
      7031eadbd04d: prose
      27ee1c2b2b01: prose
  C.8.16.1.2:
    about:
      - ct_image_frame_type
      - enhanced_ct_image
      - enhanced_mr_image
      - enhanced_rt_image
      - mr_image_frame_type
      - pet_frame_type
    sentences:
      dd5ed915901b: prose
      a23637550687: prose
  C.8.16.1.3:
    about:
      - ct_image_frame_type
      - enhanced_ct_image
      - enhanced_mr_image
      - enhanced_rt_image
      - mr_image_frame_type
      - parametric_map_image
      - pet_frame_type
    sentences:
      8516361781cf: prose
      fdd9bad83b0b: prose
  C.8.16.1.4:
    about:
      - ct_image_frame_type
      - enhanced_ct_image
      - enhanced_mr_image
      - enhanced_rt_image
      - mr_image_frame_type
      - parametric_map_image
      - pet_frame_type
    sentences:
      04060b6020b8: prose
      0a7fe6ff7076: prose
      af36a42f6c8f: prose
      79e934a87ac0: prose
  C.8.16.2.1.1:
    about:
      - common_ct_mr_and_photoacoustic_image_description
    sentences:
      1229a572a0c6: prose
  C.8.16.2.1.2:
    about:
      - common_ct_mr_and_photoacoustic_image_description
      - confocal_microscopy_tiled_pyramidal_image
      - us_image_description
      - whole_slide_microscopy_image
    sentences:
      ced22e20ed38: prose
  C.8.16.2.1.3:
    about:
      - common_ct_mr_and_photoacoustic_image_description
      - us_image_description
    sentences:
      a1173cf95fd2: prose
      f8d8dc78455d: prose
      70d4018c406b: prose
  C.8.17.2.1.1:
    about:
      - ophthalmic_photography_image
    sentences:
      024f02fd786f: prose
  C.8.17.2.1.2:
    about:
      - ophthalmic_photography_image
    sentences:
      4740c92776c1: prose
      a1d37ec95379: prose
      77b6ed92fa24: prose
  C.8.17.2.1.3:
    about:
      - ophthalmic_photography_image
    sentences:
      6f1907c6e1e5: prose
  C.8.17.2.1.4:
    about:
      - ophthalmic_photography_image
    sentences:
      685ec3c526a8: prose
      34a7fe092d96: prose
      4de32f13ddf2: prose
      dc5dcf71bbff: prose
  C.8.17.7:
    about:
      - ophthalmic_tomography_image
    sentences:
      98ec8e5dd3ec: prose
  C.8.17.10.1.1:
    about:
      - ophthalmic_frame_location
    sentences:
      60b5b9c6b095: prose
      0856ddf008b3: prose
      d6b22957a751: prose
      570aa1a985e8: prose
  C.8.17.12.1.1:
    about:
      - wide_field_ophthalmic_photography_3d_coordinates
    sentences:
      1250bc44ba6c: prose
      aca813f810e5: prose
  C.8.17.12.1.2:
    about:
      - wide_field_ophthalmic_photography_3d_coordinates
    sentences:
      d26fa0b33df3: prose
      7bea8fd010b2: prose
      1cdd2e73ad0e: prose
  C.8.17.14.1.1:
    about:
      - ophthalmic_optical_coherence_tomography_en_face_image
    sentences:
      02447b577d6f: prose
      01597597c987: prose
      bbcc1bca4e91: prose
      5c9f8ad6fe3d: prose
  C.8.17.14.1.5:
    about:
      - ophthalmic_optical_coherence_tomography_en_face_image
    sentences:
      685ec3c526a8: prose
      34a7fe092d96: prose
      52ce5e9d65f1: prose
  C.8.17.14.1.6:
    about:
      - ophthalmic_optical_coherence_tomography_en_face_image
    sentences:
      115011cfb028: prose
  C.8.17.16.1.1:
    about:
      - ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image
    sentences:
      62d947c98671: prose
      e6fb18c74058: prose
      520de65fd9e5: prose
      79b679e47d1f: prose
      0ffb711c5f5f: prose
      7e341acee0a8: prose
  C.8.17.16.3:
    about:
      - ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image
      - ophthalmic_tomography_image
    sentences:
      31f4b1f365d9: prose
  C.8.18.2:
    about:
      - stereometric_relationship
    sentences:
      61b78ba6c335: prose
      21143fda199b: prose
  C.8.18.2.1.1:
    about:
      - stereometric_relationship
    sentences:
      ad58d3e0d619: prose
      2f6cb0afec60: prose
  C.8.19.2.1.1.4:
    about:
      - enhanced_xa_xrf_image
      - x_ray_frame_pixel_data_properties
    sentences:
      fde7557e2a4d: prose
  C.8.19.2.1.2:
    about:
      - enhanced_xa_xrf_image
    sentences:
      e40c064e7c06: prose
  C.8.19.2.1.3:
    about:
      - enhanced_xa_xrf_image
      - performed_xa_acquisition
    sentences:
      bd6df1684e54: prose
  C.8.19.6.4.1.1:
    about:
      - rt_image
      - x_ray_frame_pixel_data_properties
    sentences:
      7f5ca8bbc145: prose
      7ce7cbdd3714: prose
  C.8.19.6.4.1.2:
    about:
      - x_ray_frame_pixel_data_properties
    sentences:
      e342ae0a1eda: prose
  C.8.19.6.8.1:
    about:
      - x_ray_frame_acquisition
    sentences:
      a80ebe2db5af: prose
      620dae112c5f: prose
  C.8.19.6.9.2:
    about:
      - x_ray_projection_pixel_calibration
    sentences:
      8d89454f486b: prose
  C.8.19.6.13.1.2:
    about:
      - x_ray_3d_angiographic_acquisition
      - x_ray_isocenter_reference_system
    sentences:
      8b8b7ec99a4d: prose
  C.8.19.6.13.1.3:
    about:
      - x_ray_3d_angiographic_acquisition
      - x_ray_isocenter_reference_system
    sentences:
      8b8b7ec99a4d: prose
      39190c8a960a: prose
  C.8.19.6.13.2:
    about:
      - x_ray_isocenter_reference_system
    sentences:
      683806a18303: prose
  C.8.20.2.1:
    about:
      - segmentation_image
    sentences:
      c9d393f28f4e: prose
  C.8.20.2.2:
    about:
      - segmentation_image
    sentences:
      daf10f392446: prose
      14eb96c87d7a: prose
  C.8.20.2.3:
    about:
      - segmentation_image
    sentences:
      61c06d5411d3: prose
  C.8.20.2.4:
    about:
      - segment_description
      - segmentation_image
    sentences:
      31d9b305b6be: prose
  C.8.21.1.1.1.4:
    about:
      - x_ray_3d_frame_type
      - x_ray_3d_image
    sentences:
      fde7557e2a4d: prose
  C.8.21.6.1.1:
    about:
      - breast_view
      - x_ray_3d_frame_type
    sentences:
      929455fc748f: prose
      b2dbf97e34f8: prose
      df58681ba57e: prose
      dd3a9354e756: prose
      30003a838960: prose
      7e17bbd2fed9: prose
      54d3cabd3cb9: prose
  C.8.22.3.1.3:
    about:
      - enhanced_pet_corrections
      - enhanced_pet_image
      - pet_frame_type
    sentences:
      d53957c145fd: prose
  C.8.24.2.1.2:
    about:
      - ultrasound_frame_of_reference
    sentences:
      799a65bd7f18: prose
  C.8.24.2.2.1:
    about:
      - ultrasound_frame_of_reference
    sentences:
      d2577e7e3123: prose
  C.8.24.2.2.2:
    about:
      - ultrasound_frame_of_reference
    sentences:
      c78d5b9ad416: prose
  C.8.24.3.3:
    about:
      - enhanced_us_image
    sentences:
      528f320c53da: prose
      46c53bd14f72: prose
      4e8a17ce4fce: prose
      a690268d0b3f: prose
      500ab500b51f: prose
  C.8.24.6.1:
    about:
      - us_image_description
    sentences:
      632642ee312a: prose
  C.8.25.14.1.1.3:
    about:
      - ophthalmic_axial_length_segmental_measurements
      - ophthalmic_axial_measurements_macro
      - ophthalmic_axial_measurements_selected
    sentences:
      b70944c17a18: prose
  C.8.25.14.1.1.4:
    about:
      - ophthalmic_axial_length_segmental_measurements
      - ophthalmic_axial_measurements_macro
      - ophthalmic_axial_measurements_selected
    sentences:
      e1937e5c615c: prose
  C.8.25.16.5.1:
    about:
      - calculated_iol
    sentences:
      a864ffa6e59b: prose
  C.8.26.4.1.1:
    about:
      - visual_field_static_perimetry_test_measurements
    sentences:
      96cf512ac823: prose
      deecbb41df8a: prose
  C.8.27.1.1.1:
    about:
      - intravascular_oct_series
    sentences:
      1f39bf65650c: prose
      4524dab60c00: prose
      e377fe70b3ec: prose
      09139753470e: prose
  C.8.27.2.4:
    about:
      - intravascular_oct_image
    sentences:
      30c2433b4537: prose
  C.8.27.4.2:
    about:
      - intravascular_oct_processing_parameters
    sentences:
      d674b6609ab4: prose
      24a07de795de: prose
  C.8.27.6.3.2:
    about:
      - intravascular_oct_frame_content
    sentences:
      c80e4aea6ecb: prose
      54fd5a5c1d8a: prose
  C.8.30.3.1.4:
    about:
      - corneal_topography_map_analysis
    sentences:
      d331737294ae: prose
      17cf3d086eea: prose
      8da8eda4a33b: prose
      2860865542c5: prose
  C.8.31.1.1:
    about:
      - enhanced_mammography_image
    sentences:
      514b3e999465: prose
  C.8.31.6.1.5:
    about:
      - breast_x_ray_isocenter_reference_system
      - x_ray_filter
      - x_ray_grid_macro
    sentences:
      5b42d819e039: prose
      9e96ed9c7227: prose
      2b455c146d0a: prose
  C.8.32.2.1:
    about:
      - ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image
      - parametric_map_image
    sentences:
      3d7b5221dce5: prose
      7b3d3bc2c5c1: prose
  C.8.33.2.1:
    about:
      - tractography_results
    sentences:
      b6081db6eb26: prose
  C.8.34.1.2:
    about:
      - photoacoustic_image
    sentences:
      24b154eaaa61: prose
  C.8.34.1.3:
    about:
      - photoacoustic_image
    sentences:
      c2d4f942564f: prose
  C.8.34.5.2:
    about:
      - photoacoustic_image_frame_type
    sentences:
      632642ee312a: prose
  C.8.35.1.1.1:
    about:
      - confocal_microscopy_image
      - confocal_microscopy_image_frame_type
    sentences:
      468623577b2d: prose
      340ea3e3fa48: prose
      199a3039c8cc: prose
      42bb5cdd7863: prose
  C.9.2.1.1:
    about:
      - overlay_plane
    sentences:
      9fb70b740472: prose
      c1748c8a6eeb: prose
  C.9.2.1.3:
    about:
      - overlay_plane
    sentences:
      "0bceb08a7d44": prose
      4f042af292e6: prose
  C.9.2.1.4:
    about:
      - overlay_plane
    sentences:
      a50d8b0c4bb6: prose
  C.9.3.1.1:
    about:
      - multi_frame_overlay
    sentences:
      fcecc04c4cdb: prose
      0a366c0e3098: prose
      be7a941d78d2: prose
  C.10.4:
    about:
      - displayed_area
    sentences:
      686ddb05d892: prose
      ce552dc9e9e3: prose
      7bef70bd0864: prose
  C.10.5:
    about:
      - fill_style_sequence
      - graphic_annotation
      - line_style_sequence
      - text_style_sequence
    sentences:
      1a9f51adada4: prose
      3ab50cd23280: prose
  C.10.5.1.1:
    about:
      - graphic_annotation
      - volumetric_graphic_annotation
    sentences:
      ceb3c106a68e: prose
      f9eea0614345: prose
  C.10.5.1.2:
    about:
      - graphic_annotation
      - spatial_fiducials
    sentences:
      4fa977231d0a: prose
      "028245373103": prose
      cf6b2c95d43a: prose
      863bc9ccf75b: prose
      f6832081f7f6: prose
      f4449a717743: prose
  C.10.5.1.3.1:
    about:
      - graphic_annotation
    sentences:
      c481c104b0c6: prose
      a64801118486: prose
  C.10.5.1.3.3:
    about:
      - fill_style_sequence
      - line_style_sequence
      - text_style_sequence
    sentences:
      11834cef6ea4: prose
      ede39b3025c2: prose
  C.10.5.1.3.4:
    about:
      - fill_style_sequence
      - line_style_sequence
      - text_style_sequence
    sentences:
      dcd4c94ed6a6: prose
      4c0d9f7d1af5: prose
  C.10.5.1.3.5:
    about:
      - fill_style_sequence
      - line_style_sequence
      - text_style_sequence
    sentences:
      6facb32cf306: prose
  C.10.5.1.3.6:
    about:
      - fill_style_sequence
      - line_style_sequence
      - text_style_sequence
    sentences:
      1e6258560ab0: prose
      599d1b92951e: prose
      af6457b9734f: prose
      b67a6d8794f1: prose
  C.10.5.1.3.7:
    about:
      - fill_style_sequence
      - line_style_sequence
      - text_style_sequence
    sentences:
      cb73a8a68252: prose
  C.10.5.1.3.8:
    about:
      - fill_style_sequence
      - line_style_sequence
      - text_style_sequence
    sentences:
      71c000939c97: prose
      5c33c850d0c2: prose
  C.10.5.1.3.9:
    about:
      - fill_style_sequence
      - line_style_sequence
      - text_style_sequence
    sentences:
      5824474e597d: prose
  C.10.5.1.3.10:
    about:
      - graphic_annotation
    sentences:
      aa340a8e311f: prose
      c3c5ffe3fde1: prose
  C.10.5.1.3.11:
    about:
      - fill_style_sequence
      - line_style_sequence
      - text_style_sequence
    sentences:
      7ef2c098d5c0: prose
  C.10.5.1.3.13.1:
    about:
      - line_style_sequence
      - text_style_sequence
    sentences:
      157f100bf636: prose
  C.10.5.1.3.13.2:
    about:
      - line_style_sequence
    sentences:
      e84d81286e2d: prose
  C.10.5.1.3.14.1:
    about:
      - fill_style_sequence
    sentences:
      12947f3ccada: prose
  C.10.7.1.1:
    about:
      - bitmap_display_shutter
      - display_shutter_macro
      - fill_style_sequence
      - graphic_layer
      - line_style_sequence
      - manufacturing_3d_model
      - microscopy_bulk_simple_annotations
      - point_cloud
      - presentation_state_shutter
      - roi_contour
      - rt_enhanced_prescription
      - segmentation_image
      - structured_display
      - structured_display_annotation
      - surface_mesh
      - text_style_sequence
      - tractography_results
      - waveform
      - whole_slide_microscopy_image
    sentences:
      8ddd9d0c2d94: prose
  C.10.9.1.2:
    about:
      - waveform
    sentences:
      a0c448b29c6e: prose
      002d2bc91405: prose
  C.10.9.1.3:
    about:
      - waveform
    sentences:
      f3c53ca23ebc: prose
  C.10.9.1.4.1:
    about:
      - waveform
    sentences:
      c681f71395dd: prose
      0419660a2e09: prose
      6e5bf8638a2a: prose
      c54642f41cf3: prose
  C.10.9.1.4.4:
    about:
      - waveform
    sentences:
      66fa0baa9581: prose
      1637ee58e098: prose
  C.10.9.1.5:
    about:
      - waveform
    sentences:
      5805aa6aad2e: prose
      f4337135765d: prose
      9a1965b3452a: prose
  C.10.9.1.6:
    about:
      - waveform
    sentences:
      124c6f9d6010: prose
  C.10.9.1.7:
    about:
      - waveform
    sentences:
      cabada902bc2: prose
      bcdcbbb9b3aa: prose
  C.10.9.1.9:
    about:
      - waveform
    sentences:
      6ba7b091165a: prose
  C.10.10:
    about:
      - waveform_annotation
    sentences:
      b59ff73a6b94: prose
      db2228218041: prose
      93f8ee935d40: prose
  C.10.10.1.1:
    about:
      - waveform_annotation
    sentences:
      b2c27a19953a: prose
  C.10.10.1.2:
    about:
      - waveform_annotation
    sentences:
      b6b5a55d1d81: prose
      225f9b8e1f4b: prose
      26c678fad5e2: prose
      4381cdb38231: prose
      da0455e77576: prose
      6c91f51751b5: prose
  C.10.10.1.3:
    about:
      - waveform_annotation
    sentences:
      3744d0a1126a: prose
  C.10.11:
    about:
      - graphic_group
    sentences:
      2aa429255b8c: prose
  C.10.13.1:
    about:
      - waveform_filter_lookup_table
    sentences:
      17a340357919: prose
      6218be0f2fbb: prose
      846ebbfe2f86: prose
  C.11.1:
    about:
      - modality_lut
      - modality_lut_macro
    sentences:
      c4937c33de7d: prose
  C.11.1.1.1:
    about:
      - modality_lut
      - modality_lut_macro
      - mpr_volumetric_presentation_state_display
      - pixel_intensity_relationship_lut
      - render_display
      - xa_xrf_presentation_state_mask
    sentences:
      df13f2309582: prose
      db1e96521ac5: prose
      44f519063a54: prose
      90af7228c5e2: prose
      98e21ed5471a: prose
      fb35e1e9b336: prose
  C.11.2.1.1:
    about:
      - voi_lut
      - voi_lut_macro
    sentences:
      df13f2309582: prose
      a9969ed04476: prose
      7ee94fd138e3: prose
      cf541ca743ce: prose
      a605c99d4887: prose
      6f8c2f1ad34f: prose
      a9edd89b8aa3: prose
      ac5d38117b0e: prose
      fe0b24e483e7: prose
  C.11.2.1.2.1:
    about:
      - frame_voi_lut
      - ophthalmic_optical_coherence_tomography_en_face_image
      - vl_image
      - voi_lut
      - voi_lut_macro
    sentences:
      78a1279af926: prose
  C.11.2.1.2.2:
    about:
      - frame_voi_lut
      - ophthalmic_optical_coherence_tomography_en_face_image
      - vl_image
      - voi_lut
      - voi_lut_macro
    sentences:
      6e784ed7c9ca: prose
      ec666bda46f4: prose
  C.11.2.1.3:
    about:
      - frame_voi_lut
      - voi_lut
      - voi_lut_macro
    sentences:
      ae50f1a1a3f4: prose
      6d45ca48059d: prose
      bc0abf7c0936: prose
  C.11.2.1.3.1:
    about:
      - frame_voi_lut
      - voi_lut
      - voi_lut_macro
    sentences:
      0d895b7e7aad: prose
  C.11.2.1.3.2:
    about:
      - frame_voi_lut
      - voi_lut
      - voi_lut_macro
    sentences:
      0d895b7e7aad: prose
  C.11.5.1:
    about:
      - image_histogram
    sentences:
      cf7107739309: prose
      11e65c8d50c7: prose
      1fd64aea1483: prose
  C.11.6.1.1:
    about:
      - softcopy_presentation_lut
    sentences:
      df13f2309582: prose
      b4ed9a927ffa: prose
      64bf85e0eeb8: prose
      a7edab524ec9: prose
      fe0b24e483e7: prose
  C.11.6.1.2:
    about:
      - hanging_protocol_display
      - mpr_volumetric_presentation_state_display
      - softcopy_presentation_lut
    sentences:
      388d8762636a: prose
  C.11.7:
    about:
      - overlay_activation
    sentences:
      5d0a5ef545a5: prose
      fd6760c9ed1d: prose
  C.11.14.1.1:
    about:
      - presentation_state_blending
    sentences:
      d6bb400bd304: prose
  C.11.15.1.1:
    about:
      - enhanced_palette_color_lookup_table
      - icc_profile
      - image_pixel_description
      - mpr_volumetric_presentation_state_display
      - parametric_map_image
      - render_display
    sentences:
      101e561ada40: prose
      2a9af5aab214: prose
      8e1088ff84ad: prose
      d08c5aab5c9b: prose
      "0b8c38f00e24": prose
  C.11.17.1.1:
    about:
      - structured_display_image_box
    sentences:
      5a71bb6f63fc: prose
      9cf7ea8a76ba: prose
  C.11.17.1.2:
    about:
      - structured_display_image_box
    sentences:
      04f6b2ec9e40: prose
      ff483e182dfd: prose
      2392719801f9: prose
      470d8c485060: prose
      cf15a91e7e7f: prose
      096244a5c3b9: prose
      54a6d78a555a: prose
      68c24190d2c1: prose
  C.11.17.1.3:
    about:
      - structured_display_image_box
    sentences:
      f82615e43826: prose
  C.11.17.1.4:
    about:
      - structured_display_image_box
    sentences:
      a95ed1eb68f7: prose
      221f38230d78: prose
  C.11.17.1.5:
    about:
      - structured_display_image_box
    sentences:
      285c270f412f: prose
  C.11.18:
    about:
      - structured_display_annotation
    sentences:
      7f3cc9a4b1e8: prose
  C.11.19.1.2:
    about:
      - xa_xrf_presentation_state_mask
    sentences:
      bcc1b233e288: prose
  C.11.22.2:
    about:
      - volumetric_presentation_state_identification
    sentences:
      7aaa94e72e65: prose
  C.11.23.1:
    about:
      - volumetric_presentation_state_relationship
    sentences:
      7be172e9277c: prose
      0d8df01b660a: prose
      fae48f991a64: prose
      1e59c4108565: prose
      ca440efba32a: prose
      93867b546361: prose
      353275204f30: prose
      b6b25b47517f: prose
      bb4e09a316b4: prose
      1199255e0cb9: prose
      c70048c2f037: prose
      4e436b41782e: prose
      3abbbc96c4b1: prose
      de9996338781: prose
      86725659ed00: prose
      dd543cdf08d1: prose
      0c902eb42de2: prose
      5102ae298595: prose
      127e51a1009f: prose
  C.11.23.3:
    about:
      - volumetric_presentation_state_relationship
    sentences:
      1216bd202702: prose
      f0203a9050b0: prose
  C.11.23.5:
    about:
      - volumetric_presentation_state_relationship
    sentences:
      3dab67baee8a: prose
      a679ac32806f: prose
      15a68dae9a2f: prose
      7626500c85d4: prose
  C.11.26.1.1:
    about:
      - multi_planar_reconstruction_geometry
    sentences:
      79f737937125: prose
      28fafea7e627: prose
  C.11.27.2:
    about:
      - mpr_volumetric_presentation_state_display
      - render_display
    sentences:
      1c5ade8714e6: prose
  C.11.27.4:
    about:
      - mpr_volumetric_presentation_state_display
      - render_display
    sentences:
      586c482dca8c: prose
  C.11.28.1:
    about:
      - volumetric_graphic_annotation
    sentences:
      b6749929e2dc: prose
      c57718bbea99: prose
  C.11.29.1:
    about:
      - presentation_animation
    sentences:
      9a6f81951e90: prose
      d5aefaab32ab: prose
      e987830e42a6: prose
      db41e1d14ce8: prose
      d2d278e5a744: prose
      cd62da4fa517: prose
      34cf0961a5af: prose
      5edc56ca6385: prose
      035d54ca62b7: prose
      2f95bbd21b6d: prose
      00221d1f3c6c: prose
      9c7de347015d: prose
      c9c5d06b3291: prose
  C.11.30.1:
    about:
      - camera_position
      - volume_render_geometry
    sentences:
      4c72d20bd194: prose
      8f2c269f0fa9: prose
      e7502d97bbe4: prose
      548526b35757: prose
  C.11.33.1.1:
    about:
      - advanced_blending_presentation_state
    sentences:
      21ab9907a0c6: prose
      58e236ade498: prose
      038bb0cb61a3: prose
      a1dd1ffbc979: prose
  C.11.33.1.2.1:
    about:
      - threshold_sequence
    sentences:
      9da93e341702: prose
      d22ab4e131aa: prose
      df9e7932c5af: prose
      064f00944b69: prose
      0820ec1a8d74: prose
      0f4b4883182d: prose
      fe68582de595: prose
      4c5af0cf978e: prose
      8d6271cb4168: prose
  C.12:
    about:
      - common_instance_reference
      - digital_signatures
      - frame_extraction
      - general_reference
      - original_attributes
      - sop_common
      - timezone
    sentences:
      015c964b7626: prose
  C.12.1:
    about:
      - digital_signatures
      - original_attributes
      - sop_common
    sentences:
      ec30cbe22297: prose
  C.12.1.1.1:
    about:
      - sop_common
    sentences:
      13eb29901289: prose
  C.12.1.1.2:
    about:
      - file_set_identification
      - scope_of_inventory
      - sop_common
    sentences:
      4c5c49cf7347: prose
      5135ed91b36e: prose
      21a729b08116: prose
      b86bbf92f973: prose
      486352db032c: prose
  C.12.1.1.3.1.1:
    about:
      - digital_signatures
      - hierarchical_series_reference
    sentences:
      af158b6bd5b1: prose
      d79fbc63677c: prose
      2f1aa57d5679: prose
      f23b85ed82db: prose
      11d95fdc179d: prose
      84383f6f3a80: prose
      030ebc735c6f: prose
      0d679afb485a: prose
      2f4bea20146e: prose
      054b2b184a28: prose
      dce4bcbf15c0: prose
      e67e4e2f4551: prose
      35f05897d6fc: prose
      4b158d63ce6a: prose
      74fd9c8cc30b: prose
  C.12.1.1.3.1.2:
    about:
      - digital_signatures
      - hierarchical_series_reference
    sentences:
      84f966a72809: prose
      879e119cccea: prose
      "0bafaff7dc5e": prose
      eb7bab449802: prose
      c52b595dd0ad: prose
      72e2707a72d0: prose
  C.12.1.1.4.1:
    about:
      - sop_common
    sentences:
      f9efb5624506: prose
  C.12.1.1.4.2:
    about:
      - sop_common
    sentences:
      10cf9d2ccdbb: prose
  C.12.1.1.6:
    about:
      - assertion
      - sop_common
    sentences:
      41b6db413399: prose
      dab6caa3734a: prose
      5e254d0b3ef9: prose
  C.12.1.1.7:
    about:
      - sop_common
    sentences:
      aa62c8e6a247: prose
  C.12.1.1.7.1:
    about:
      - sop_common
    sentences:
      858e4b9207d6: prose
      42c21232f437: prose
      8167cca023ae: prose
      5ed94c09d6eb: prose
      12ab6b4ff20a: prose
  C.12.1.1.7.2:
    about:
      - sop_common
    sentences:
      52d34936f522: prose
      1150e58295c7: prose
  C.12.1.1.8:
    about:
      - inventory
      - scope_of_inventory
      - sop_common
      - timezone
    sentences:
      dd40bb44fda3: prose
      d634ec2de634: prose
      b9b9cfdad366: prose
      eda34e68d4c6: prose
  C.12.1.1.9:
    about:
      - original_attributes
    sentences:
      8c915abe8cd9: prose
  C.12.1.1.9.1:
    about:
      - original_attributes
    sentences:
      26c37089058d: prose
      32dfdc049aa8: prose
      3c595c1a2af6: prose
      53ba2d7ab0a4: prose
  C.12.1.1.9.2:
    about:
      - original_attributes
    sentences:
      92f7b0c22bf7: prose
      2999bafa1682: prose
  C.12.2:
    about:
      - common_instance_reference
    sentences:
      317f73914912: prose
  C.12.4.1.2:
    about:
      - derivation_image
      - enhanced_us_image
      - general_reference
      - ophthalmic_optical_coherence_tomography_en_face_image
      - ophthalmic_photography_image
    sentences:
      1369dfeb8b64: prose
  C.12.5:
    about:
      - timezone
    sentences:
      78dfd597b4c3: prose
  C.17.2.2:
    about:
      - encapsulated_document
      - hierarchical_series_reference
      - hierarchical_sop_instance_reference
      - identified_person_or_device
      - key_object_document
      - referenced_request
      - sr_document_general
    sentences:
      93a51f134f72: prose
      18d75d6e6f96: prose
      22dc1741a431: prose
      29e88023b914: prose
  C.17.2.3:
    about:
      - hierarchical_series_reference
      - hierarchical_sop_instance_reference
      - identified_person_or_device
      - referenced_request
      - sr_document_general
    sentences:
      a27926b17394: prose
      9ebd7d07e1d1: prose
      d58bb33a5929: prose
      5523ad1c5978: prose
      "0bcfd4f713d2": prose
      df915e5860fa: prose
  C.17.2.5:
    about:
      - hierarchical_series_reference
      - hierarchical_sop_instance_reference
      - identified_person_or_device
      - referenced_request
      - sr_document_general
    sentences:
      8c0b9398782c: prose
  C.17.2.6:
    about:
      - hierarchical_series_reference
      - hierarchical_sop_instance_reference
      - identified_person_or_device
      - referenced_request
      - sr_document_general
    sentences:
      7599d2b19a9d: prose
  C.17.2.7:
    about:
      - hierarchical_series_reference
      - hierarchical_sop_instance_reference
      - identified_person_or_device
      - referenced_request
      - sr_document_general
    sentences:
      bcd38e67d45f: prose
  C.17.3.1:
    about:
      - document_content
      - document_relationship
      - sr_document_content
    sentences:
      9d5fe57a2b83: prose
  C.17.3.2.1:
    about:
      - document_content
      - document_relationship
      - sr_document_content
    sentences:
      080057696e5d: prose
      7b64f07ad595: prose
      dc11fafe8d05: prose
  C.17.3.2.4:
    about:
      - document_content
      - document_relationship
      - encapsulated_document
      - sr_document_content
    sentences:
      76ff68e458fd: prose
  C.17.3.2.5:
    about:
      - document_content
      - document_relationship
      - sr_document_content
    sentences:
      14fcf00c9c26: prose
  C.17.5:
    about:
      - document_content
      - document_relationship
      - hierarchical_series_reference
      - hierarchical_sop_instance_reference
      - identified_person_or_device
      - key_object_document
      - key_object_document_series
      - referenced_request
      - sr_document_content
      - sr_document_general
      - sr_document_series
    sentences:
      d09b0c230995: prose
      1e991e5699bf: prose
      12b83dce537e: prose
      2748d6fca2fc: prose
      cf9a200eb0cb: prose
  C.17.6.2.1:
    about:
      - key_object_document
    sentences:
      d8466c4a6d4c: prose
  C.18.5.1.1:
    about:
      - content_item
      - waveform_reference
    sentences:
      8dd00c7407e8: prose
  C.18.6:
    about:
      - spatial_coordinates
    sentences:
      78ca0ccc8b67: prose
      837a090cc3a0: prose
  C.18.6.1.2:
    about:
      - spatial_coordinates
    sentences:
      2a5aef0ce4e0: prose
      55cfc092f936: prose
      e44bc942ae57: prose
  C.18.7:
    about:
      - temporal_coordinates
    sentences:
      ff2bf27c0735: prose
  C.18.7.1.1:
    about:
      - temporal_coordinates
    sentences:
      b6b5a55d1d81: prose
      225f9b8e1f4b: prose
      26c678fad5e2: prose
      4381cdb38231: prose
      da0455e77576: prose
      6c91f51751b5: prose
  C.18.8.1.2:
    about:
      - container
      - encapsulated_document
    sentences:
      4235ed7ebd18: prose
      6db811755542: prose
  C.18.9.1.2:
    about:
      - three_d_spatial_coordinates
      - volumetric_graphic_annotation
    sentences:
      075dddb44e01: prose
      a418fc971ce3: prose
      64160acf57d8: prose
      8bb122cd615f: prose
      9b547aff8edf: prose
  C.18.10.1.2:
    about:
      - table_content_item
    sentences:
      caf8e293cb66: prose
      d20fe9540365: prose
      e87e3c18e8c5: prose
  C.18.10.1.3:
    about:
      - table_content_item
    sentences:
      70562b9620e7: prose
  C.20.2.1.1:
    about:
      - deformable_spatial_registration
      - spatial_registration
    sentences:
      a0dd138063fb: prose
  C.20.2.1.2:
    about:
      - deformable_spatial_registration
      - rt_dose
      - rt_general_plan
      - spatial_registration
    sentences:
      18f64272b6f9: prose
      81e1d01ed360: prose
      f31453714f71: prose
  C.20.3.1.1:
    about:
      - deformable_spatial_registration
    sentences:
      1eaec0c9775f: prose
      dad16e1f8491: prose
      fca72c0a5680: prose
  C.20.3.1.2:
    about:
      - deformable_spatial_registration
    sentences:
      b87743773c2a: prose
  C.20.3.1.3:
    about:
      - deformable_spatial_registration
    sentences:
      d11f51927ff0: prose
      2a46c3b6532a: prose
      224b27e62c3b: prose
  C.21.2.1.1:
    about:
      - spatial_fiducials
    sentences:
      e92a5fe2cba4: prose
      304a9e6c3fd0: prose
      63ed241f4cd8: prose
      3eab1d74fafc: prose
      9d22f42ff057: prose
      e7b379b6bd91: prose
      0f71f98f7598: prose
      0fc0038657eb: prose
  C.21.2.1.2:
    about:
      - spatial_fiducials
    sentences:
      e0c2856be824: prose
      89e92759af35: prose
  C.23.1.1.2:
    about:
      - hanging_protocol_definition
    sentences:
      2bc4b2b0b926: prose
      e6ce268f6087: prose
      ed795d7bfc50: prose
      34025f807bf2: prose
      ae272ce68405: prose
      62927ceb7493: prose
      19ca9793368e: prose
      74a9c97c3f97: prose
      2c08da38d4ab: prose
  C.23.1.1.3:
    about:
      - hanging_protocol_definition
    sentences:
      4aa43d824995: prose
      ea849119251e: prose
      68ce512d4282: prose
  C.23.2.1.1:
    about:
      - hanging_protocol_display
      - hanging_protocol_environment
      - screen_specifications
    sentences:
      6789da731562: prose
      78d836719285: prose
      25621f6fa487: prose
  C.23.3.1:
    about:
      - hanging_protocol_display
    sentences:
      88ea7f06a68a: prose
      083927797a78: prose
      5209b02e46e3: prose
      75d95b338c3b: prose
      56929be19003: prose
  C.23.3.1.1:
    about:
      - hanging_protocol_display
    sentences:
      5be02c1a960e: prose
      1f501e316d30: prose
      0ea7de913226: prose
  C.23.3.1.2:
    about:
      - hanging_protocol_display
    sentences:
      6874111b36a5: prose
      a98ea28497a5: prose
      d6614136b971: prose
      e005e8a86b70: prose
      a4334b69841d: prose
      74a6815d2877: prose
      5bb26c3344c7: prose
      e5489f264a5c: prose
      cb76100de527: prose
      ef3d41b23cb8: prose
  C.23.3.1.4:
    about:
      - hanging_protocol_display
    sentences:
      b12fa7a0e090: prose
      c1358e54a2ae: prose
      2cd5b7289002: prose
      d072a2427134: prose
      c9d6e433934c: prose
      785715dcd25b: prose
      86626314ec71: prose
      72c9344dce20: prose
      fdcd61999d97: prose
      09c1a86a1075: prose
      8e07f476c3af: prose
      482c1d54da60: prose
      fdce6317798a: prose
  C.23.4.1.1.1:
    about:
      - hanging_protocol_selector_attribute_context
    sentences:
      e329561d9522: prose
  C.23.4.1.1.2:
    about:
      - hanging_protocol_selector_attribute_context
    sentences:
      1ae607bd82cb: prose
  C.23.4.1.1.3:
    about:
      - hanging_protocol_selector_attribute_context
    sentences:
      597cc034cb2f: prose
  C.23.4.2.1.1:
    about:
      - hanging_protocol_selector_attribute_value
    sentences:
      da0a12f87080: prose
  C.23.4.2.1.2:
    about:
      - attribute_value
      - hanging_protocol_selector_attribute_value
    sentences:
      a0c3006bae4f: prose
      b86b9c0705b0: prose
      83213304cf89: prose
  C.24.2.1:
    about:
      - encapsulated_document
    sentences:
      85a042e1de3e: prose
      83b8f9b39b47: prose
  C.24.2.3:
    about:
      - encapsulated_document
    sentences:
      d0143cf30f8f: prose
  C.24.2.4:
    about:
      - encapsulated_document
    sentences:
      80dbdd375c7b: prose
      38a69c10df79: prose
      7001a09b46ba: prose
      c1486c6b7d1b: prose
      2a5db30e85e5: prose
      a7937832cdb4: prose
      7bffcf946f80: prose
      d43ec55ebeda: prose
      8abbfe1091ec: prose
      9987d6d6f5bc: prose
      5ce914314830: prose
  C.27.1.1.3:
    about:
      - manufacturing_3d_model
      - rt_segment_annotation
      - surface_mesh
    sentences:
      e62d3b969330: prose
  C.27.1.1.4:
    about:
      - surface_mesh
    sentences:
      a0a137e3d1bd: prose
  C.27.1.1.5:
    about:
      - surface_mesh
    sentences:
      1e89f58ee847: prose
  C.27.1.1.6:
    about:
      - surface_mesh
    sentences:
      948a3394f8b8: prose
      117f4a45ccb7: prose
      fd99322562f2: prose
      7df1561c012f: prose
  C.27.2.1.1:
    about:
      - points
      - tractography_results
    sentences:
      634c818e5af6: prose
  C.27.3.1:
    about:
      - vectors
    sentences:
      2c110ef1f7ba: prose
  C.27.4.1:
    about:
      - surface_mesh_primitives
    sentences:
      ee1abaf71391: prose
      2f6eb1397afb: prose
      a35e15e8f51f: prose
      ae211417a939: prose
      092899c5838c: prose
      deff22702281: prose
      b01efe5d842f: prose
  C.27.6.1.1:
    about:
      - uv_mapping
    sentences:
      85c4f1067453: prose
      63197c0cb370: prose
  C.29.1.2.1.2:
    about:
      - generic_implant_template_2d_drawings
    sentences:
      95f1a0f2b6e8: prose
  C.29.1.2.1.2.2:
    about:
      - generic_implant_template_2d_drawings
    sentences:
      1c22a68851c9: prose
      79ae6b81bc70: prose
      f6b18606ca0e: prose
      b462fa7691ed: prose
      "8246853915e1": prose
  C.34.2.1:
    about:
      - protocol_context
    sentences:
      74f7c24431ec: prose
      42a78e7c000a: prose
  C.34.6:
    about:
      - equipment_specification
    sentences:
      5d0ffb99aed2: prose
  C.34.7.1:
    about:
      - instructions
    sentences:
      f59d599c6193: prose
  C.34.8.2:
    about:
      - patient_positioning
    sentences:
      d5c5185d8884: prose
      8c7ef3253137: prose
  C.34.9.1:
    about:
      - general_defined_acquisition
      - performed_ct_acquisition
      - performed_xa_acquisition
    sentences:
      186f77935af4: prose
      c22f24cf4377: prose
      d5ef7ef0cea8: prose
      70c8cefea6f2: prose
  C.34.9.4:
    about:
      - defined_storage
      - general_defined_acquisition
      - general_defined_reconstruction
    sentences:
      81433beb4599: prose
      4cab9fd3b108: prose
  C.34.17.2:
    about:
      - performed_xa_acquisition
    sentences:
      5ed24c2cedda: prose
      83e1b56e2697: prose
  C.36.1.1.5:
    about:
      - blocks_definition
      - c_arm_photon_electron_beam
      - compensators_definition
      - general_accessories_definition
      - rt_accessory_holders_definition
      - rt_beam_limiting_device_definition
      - three_d_rt_cone_beam_imaging_geometry
      - tomotherapeutic_beam
      - wedges_definition
    sentences:
      d6bef13e2b84: prose
  C.36.1.1.7:
    about:
      - blocks_definition
      - boluses_definition
      - c_arm_photon_electron_beam
      - c_arm_photon_electron_delivery_device
      - compensators_definition
      - dosimetric_objective
      - enhanced_rt_image
      - enhanced_rt_image_device
      - enhanced_rt_series
      - external_beam_control_point_general
      - general_accessories_definition
      - interlock
      - kv_radiation_image_acquisition_parameters
      - matrix_based_rt_imaging_geometry
      - mv_radiation_image_acquisition_parameters
      - parameterized_rt_imaging_geometry
      - patient_position_acquisition_device
      - radiation_fraction_pattern
      - radiation_generation_mode
      - radiobiological_dose_effect_description
      - radiotherapy_common_instance
      - robotic_arm_delivery_device
      - robotic_arm_path
      - rt_accessory_device_identification
      - rt_accessory_holders_definition
      - rt_beam_limiting_device_definition
      - rt_beam_limiting_device_opening
      - rt_beam_limiting_device_opening_definition
      - rt_beam_limiting_device_opening_sequence
      - rt_beam_limiting_devices_definition
      - rt_control_point_general
      - rt_delivery_device_common
      - rt_dose_contribution
      - rt_dose_contribution_record
      - rt_enhanced_prescription
      - rt_equipment_mapping_and_plan_reference
      - rt_image_frame_context
      - rt_image_frame_general_content
      - rt_image_frame_imaging_device_position
      - rt_image_frame_radiation_acquisition_parameters
      - rt_imaging_aperture
      - rt_patient_position
      - rt_patient_position_acquisition_device
      - rt_patient_position_acquisition_instruction
      - rt_patient_position_scope_with_legacy_support
      - rt_patient_support_devices
      - rt_patient_treatment_preparation
      - rt_physician_intent
      - rt_projection_imaging_request_geometry
      - rt_radiation_common
      - rt_radiation_common_base
      - rt_radiation_record_common
      - rt_radiation_record_set
      - rt_radiation_salvage_record
      - rt_radiation_set
      - rt_radiation_set_delivery_instruction
      - rt_segment_annotation
      - rt_tolerance_set
      - rt_treatment_phase
      - rt_treatment_phase_intent
      - rt_treatment_phase_interval
      - rt_treatment_position
      - rt_treatment_preparation
      - segment_reference
      - three_d_rt_cone_beam_imaging_geometry
      - tomotherapeutic_beam
      - tomotherapeutic_delivery_device
      - treatment_device_identification
      - wedge_positions
      - wedges_definition
    sentences:
      a519da485a55: prose
  C.36.1.1.11:
    about:
      - enhanced_rt_image_device
      - matrix_based_rt_imaging_geometry
    sentences:
      479a577d0312: prose
      9754ebfefdad: prose
      2020801ef975: prose
      "25e188926832": prose
  C.36.1.1.12:
    about:
      - enhanced_rt_image_device
      - matrix_based_rt_imaging_geometry
    sentences:
      967f157ccc79: prose
      6ad0dbd082fd: prose
  C.36.2.1.3.1:
    about:
      - rt_treatment_phase_interval
    sentences:
      e7769bb42eb3: prose
      8609dea54f7d: prose
      d579bc0399ba: prose
  C.36.2.1.4.1.2:
    about:
      - dosimetric_objective
    sentences:
      ab4db847a268: prose
  C.36.2.1.5.1.1:
    about:
      - radiobiological_dose_effect_description
    sentences:
      bcd742ebd9e4: prose
  C.36.2.1.6.1.2:
    about:
      - rt_radiation_common_base
    sentences:
      c50d0de755a8: prose
  C.36.2.1.6.1.4:
    about:
      - rt_radiation_common_base
    sentences:
      6a836b9234d8: prose
      fae3829e0ff0: prose
      4aee16b1078f: prose
  C.36.2.2.2:
    about:
      - rt_patient_support_devices
    sentences:
      e2961140225b: prose
  C.36.2.2.3.1:
    about:
      - rt_accessory_device_identification
    sentences:
      6145063ba58a: prose
      410dd24e141f: prose
  C.36.2.2.5.1:
    about:
      - external_beam_control_point_general
      - rt_control_point_general
    sentences:
      e8dfc2073ba8: prose
      d53f9f8cd91c: prose
  C.36.2.2.5.1.1:
    about:
      - c_arm_photon_electron_beam
      - external_beam_control_point_general
      - robotic_arm_path
      - rt_beam_limiting_device_opening
      - rt_beam_limiting_device_opening_definition
      - rt_control_point_general
      - tomotherapeutic_beam
      - wedge_positions
    sentences:
      18d6be2a98e9: prose
      915883e188e5: prose
      e2d0c1bbda61: prose
      842eddbf9416: prose
      29c7338d55b6: prose
  C.36.2.2.7:
    about:
      - radiation_generation_mode
    sentences:
      be2bf9d050be: prose
  C.36.2.2.7.1.2:
    about:
      - radiation_generation_mode
    sentences:
      f519d204e2a3: prose
  C.36.2.2.8:
    about:
      - rt_beam_limiting_devices_definition
    sentences:
      143247795a2f: prose
  C.36.2.2.10:
    about:
      - wedges_definition
    sentences:
      274b4069e659: prose
  C.36.2.2.12:
    about:
      - compensators_definition
    sentences:
      af3bb217e004: prose
  C.36.2.2.12.1.1:
    about:
      - compensators_definition
    sentences:
      8e5ed18cf6aa: prose
  C.36.2.2.13:
    about:
      - blocks_definition
    sentences:
      5f762d6f751f: prose
  C.36.2.2.14:
    about:
      - rt_accessory_holders_definition
    sentences:
      68919b2379d7: prose
  C.36.2.2.15:
    about:
      - general_accessories_definition
    sentences:
      e9e936ebcf23: prose
  C.36.2.2.16:
    about:
      - boluses_definition
    sentences:
      767e664510a0: prose
  C.36.2.2.16.1.1:
    about:
      - boluses_definition
      - rt_patient_position
    sentences:
      afac9693f8ea: prose
  C.36.2.2.19:
    about:
      - rt_beam_limiting_device_definition
    sentences:
      6f15aa1ce877: prose
  C.36.2.2.19.1.1:
    about:
      - rt_beam_limiting_device_definition
    sentences:
      523a207b0dac: prose
      a387d5824ab1: prose
      04539a5a0ea3: prose
  C.36.2.2.19.1.2:
    about:
      - rt_beam_limiting_device_definition
      - rt_beam_limiting_device_opening_definition
    sentences:
      0a9e0da6e0b4: prose
  C.36.2.2.19.1.4:
    about:
      - rt_beam_limiting_device_definition
    sentences:
      1e52922f18c1: prose
  C.36.2.2.19.1.5:
    about:
      - blocks_definition
      - boluses_definition
      - compensators_definition
      - general_accessories_definition
      - patient_position_acquisition_device
      - rt_accessory_holders_definition
      - rt_beam_limiting_device_definition
      - wedges_definition
    sentences:
      0244413e462b: prose
  C.36.2.2.20.1.3:
    about:
      - rt_beam_limiting_device_opening_definition
    sentences:
      bbd3c44b61fd: prose
  C.36.2.3.2.1.3:
    about:
      - rt_patient_position
    sentences:
      363200a44b82: prose
  C.36.2.3.4.1.1:
    about:
      - rt_patient_treatment_preparation
    sentences:
      "0bcd679fa066": prose
  C.36.2.4.1.1.1:
    about:
      - rt_projection_imaging_request_geometry
    sentences:
      f392b27f5580: prose
  C.36.2.4.2.1.1:
    about:
      - matrix_based_rt_imaging_geometry
    sentences:
      b8524e99dece: prose
  C.36.2.4.8.1.1:
    about:
      - rt_image_frame_general_content
    sentences:
      a35a75956130: prose
      502f14b08528: prose
  C.36.6.1.1:
    about:
      - rt_enhanced_prescription
    sentences:
      "e02856058685": prose
  C.36.6.1.3:
    about:
      - rt_enhanced_prescription
    sentences:
      872aa98472cf: prose
  C.36.6.1.5:
    about:
      - rt_enhanced_prescription
    sentences:
      ba2a8f1936ce: prose
  C.36.6.1.6:
    about:
      - rt_enhanced_prescription
    sentences:
      ea9eb0787312: prose
  C.36.6.1.7:
    about:
      - rt_enhanced_prescription
    sentences:
      4e6b9f3d774c: prose
      bd12e03b1511: prose
      9ca1a625dfc2: prose
  C.36.6.1.8:
    about:
      - patient_orientation_and_equipment_relationship
      - rt_enhanced_prescription
    sentences:
      bb9061278376: prose
  C.36.8:
    about:
      - rt_segment_annotation
    sentences:
      1cf47e3c5202: prose
      32c5dd925744: prose
      83bd99bbd6bd: prose
  C.36.8.1.1:
    about:
      - rt_segment_annotation
    sentences:
      7ff18179404d: prose
  C.36.9.1.1:
    about:
      - segment_reference
    sentences:
      cf6a32a7e4d1: prose
      b6b5eacd52b0: prose
  C.36.9.1.2:
    about:
      - segment_reference
    sentences:
      ebd39fa7c1a4: prose
      972b792ac950: prose
      5ea469212138: prose
      a473d19d45bf: prose
  C.36.9.1.3:
    about:
      - segment_reference
    sentences:
      fc5df7450d49: prose
  C.36.10.1.2:
    about:
      - rt_radiation_record_common
      - rt_radiation_set
    sentences:
      e7a57ca99d88: prose
      d99503a71771: prose
      db8fbd386642: prose
      0aa000328f38: prose
      641cb56efce2: prose
      c8e754bd2e6e: prose
      0502611c88a5: prose
      dcf7fb26b4ab: prose
  C.36.10.1.3:
    about:
      - rt_patient_position_scope_with_legacy_support
      - rt_radiation_set
    sentences:
      ecde4a0a25e6: prose
  C.36.11:
    about:
      - rt_dose_contribution
    sentences:
      6ef95111945d: prose
      b17d78311ef6: prose
  C.36.11.1.1:
    about:
      - rt_dose_contribution
      - rt_dose_contribution_record
    sentences:
      7bc0dc8f70a4: prose
      b521a6e1be58: prose
      0704b7dcae70: prose
      a8e69daba791: prose
      8faa9feaf9d6: prose
  C.36.11.1.2:
    about:
      - rt_dose_contribution
    sentences:
      c4686d3d364b: prose
  C.36.12.1.1:
    about:
      - c_arm_photon_electron_beam
      - rt_delivery_device_common
      - rt_equipment_mapping_and_plan_reference
      - rt_patient_position_acquisition_device
      - tomotherapeutic_beam
    sentences:
      ac5e6dc51de7: prose
      bf98016c00bc: prose
  C.36.12.1.2:
    about:
      - rt_delivery_device_common
      - rt_equipment_mapping_and_plan_reference
    sentences:
      afba794d542e: prose
  C.36.17.1:
    about:
      - tomotherapeutic_beam
    sentences:
      4d6cc93f85e7: prose
  C.36.20.1.1:
    about:
      - rt_dose_contribution_record
      - rt_radiation_record_set
    sentences:
      e97fca5c22e7: prose
      7454a471f962: prose
      43a0116669ca: prose
      0aa000328f38: prose
      641cb56efce2: prose
      c8e754bd2e6e: prose
      0502611c88a5: prose
      b1c4fb88c5ee: prose
  C.36.20.1.2:
    about:
      - rt_image_frame_context
      - rt_radiation_record_set
      - rt_radiation_set_delivery_instruction
    sentences:
      f7ac5dfd1410: prose
      639f162744b7: prose
  C.36.20.1.3:
    about:
      - rt_radiation_record_set
    sentences:
      27db4ea3427b: prose
      e6bc8636d63e: prose
  C.36.23.1.1:
    about:
      - rt_radiation_salvage_record
    sentences:
      75b0e64baf69: prose
  C.36.25.1.1:
    about:
      - rt_treatment_preparation
    sentences:
      62db13477c5c: prose
  C.36.27.1.1:
    about:
      - enhanced_rt_image
      - rt_image_frame_general_content
    sentences:
      6821571ee8eb: prose
      ba8a6beb9292: prose
      cc79e1a5ebd0: prose
      828fa46372c1: prose
  C.36.29:
    about:
      - rt_patient_position_acquisition_instruction
    sentences:
      8f5b671ec6db: prose
  C.36.29.1:
    about:
      - rt_patient_position_acquisition_instruction
    sentences:
      46b1f7961bc4: prose
  C.37.1.2.1.1:
    about:
      - microscopy_bulk_simple_annotations
    sentences:
      1cc27cf4eb3c: prose
      67bc8fc94641: prose
      3416633cc7e5: prose
      e624f1d94594: prose
      "e74040911550": prose
      c08fe506eb14: prose
      57a595faa895: prose
      c4ad968ccd2c: prose
      152c6e5da14f: prose
      75c1833e5030: prose
      5ffd758a8fd3: prose
      c13eb8a98055: prose
      9d560a24958d: prose
      9b70dc1766e1: prose
      3cfde6744f02: prose
      832e9c8ce2c8: prose
      7c91ae2accf0: prose
      24a1207ac33b: prose
      1884cb4ef8bb: prose
      3c194d9529c9: prose
      fb17383c94a1: prose
      72b98a5e23d5: prose
      fa390edb273b: prose
      570782395c79: prose
      90b6a7fda41d: prose
      b529b98934fa: prose
      9f64d0981fd4: prose
  C.38.1.1.5:
    about:
      - inventory
      - inventory_reference
    sentences:
      f24cc19f67a3: prose
      f95fce570f3b: prose
      db560eba47b4: prose
  C.38.1.1.6:
    about:
      - inventory
    sentences:
      da3f58aff104: prose
  C.38.1.2.3:
    about:
      - inventory
    sentences:
      e41496050dfa: prose
      f62afdac8c2b: prose
  C.38.1.2.7:
    about:
      - inventory
    sentences:
      168da97f060e: prose
  C.38.1.2.9:
    about:
      - inventory
    sentences:
      bfadbce0357a: prose
      f728a641b919: prose
  C.38.1.3.1:
    about:
      - inventory
    sentences:
      4f4098283999: prose
  C.38.1.4.2:
    about:
      - inventory
    sentences:
      61fdc9f1ed15: prose
  C.38.1.4.3:
    about:
      - inventory
    sentences:
      057f0bc64b8b: prose
  C.38.1.4.5:
    about:
      - inventory
    sentences:
      be04f303b995: prose
  C.38.2.1.1.1:
    about:
      - scope_of_inventory
    sentences:
      a95d64e35d84: prose
  C.38.2.1.1.2:
    about:
      - inventory
      - scope_of_inventory
    sentences:
      6c77cd009496: prose
  C.38.2.1.1.3:
    about:
      - scope_of_inventory
    sentences:
      4447c3aead28: prose
      fb482973ab42: prose
      d6f8afbe1b2a: prose
  C.38.2.1.1.5:
    about:
      - scope_of_inventory
    sentences:
      bc2bc4e6c025: prose
  C.38.2.2.1.1:
    about:
      - stored_file_access
    sentences:
      606f1214b066: prose
  C.38.2.3.1.2:
    about:
      - inventory_reference
    sentences:
      76ea373622bc: prose
  F.2.1:
    about:
      - annotation_keys
      - assessment_keys
      - directory_information
      - encap_doc_keys
      - fiducial_keys
      - file_set_identification
      - hanging_protocol_keys
      - image_keys
      - implant_assy_keys
      - implant_group_keys
      - implant_keys
      - inventory_keys
      - iod/basic_directory
      - key_object_doc_keys
      - measurement_keys
      - palette_keys
      - patient_keys
      - plan_keys
      - presentation_keys
      - radiotherapy_keys
      - raw_data_keys
      - registration_keys
      - rt_dose_keys
      - rt_plan_keys
      - rt_structure_set_keys
      - rt_treat_record_keys
      - series_keys
      - spectroscopy_keys
      - sr_document_keys
      - stereometric_keys
      - study_keys
      - surface_keys
      - surface_scan_keys
      - tract_keys
      - value_map_keys
      - waveform_keys
    sentences:
      167028f306da: prose
      46bbb3f3e2ee: prose
      60b6d57b84a2: prose
      80d3ba39db67: prose
      10320adef54e: prose
  F.3.2:
    about:
      - directory_information
      - file_set_identification
    sentences:
      10036f816095: prose
  F.4:
    about:
      - directory_information
    sentences:
      570fcacc9871: prose
  F.5:
    about:
      - annotation_keys
      - assessment_keys
      - encap_doc_keys
      - fiducial_keys
      - hanging_protocol_keys
      - image_keys
      - implant_assy_keys
      - implant_group_keys
      - implant_keys
      - inventory_keys
      - key_object_doc_keys
      - measurement_keys
      - palette_keys
      - patient_keys
      - plan_keys
      - presentation_keys
      - radiotherapy_keys
      - raw_data_keys
      - registration_keys
      - rt_dose_keys
      - rt_plan_keys
      - rt_structure_set_keys
      - rt_treat_record_keys
      - series_keys
      - spectroscopy_keys
      - sr_document_keys
      - stereometric_keys
      - study_keys
      - surface_keys
      - surface_scan_keys
      - tract_keys
      - value_map_keys
      - waveform_keys
    sentences:
      b8b254b00af5: prose
  F.5.1:
    about:
      - patient_keys
    sentences:
      f7e7c3202f7b: prose
      9676666fb4f8: prose
  F.5.2:
    about:
      - study_keys
    sentences:
      62d4e53353bf: prose
      ddbd4bc1569d: prose
  F.5.3:
    about:
      - series_keys
    sentences:
      6d2fd036ced2: prose
      59e32dfa4a1f: prose
  F.5.4:
    about:
      - image_keys
    sentences:
      1afae07aa46e: prose
  F.5.19:
    about:
      - rt_dose_keys
    sentences:
      caf6fb1861f5: prose
  F.5.20:
    about:
      - rt_structure_set_keys
    sentences:
      c517969bb41b: prose
  F.5.21:
    about:
      - rt_plan_keys
    sentences:
      e1dc19d5284e: prose
  F.5.22:
    about:
      - rt_treat_record_keys
    sentences:
      e15d4678d23a: prose
  F.5.23:
    about:
      - presentation_keys
    sentences:
      a5f33fc54f0d: prose
  F.5.24:
    about:
      - waveform_keys
    sentences:
      0fa909954c82: prose
  F.5.25:
    about:
      - sr_document_keys
    sentences:
      832ad86fdd48: prose
      f196efcc9b0e: prose
  F.5.26:
    about:
      - key_object_doc_keys
    sentences:
      a99d90c05958: prose
  F.5.27:
    about:
      - spectroscopy_keys
    sentences:
      49bd91528e9b: prose
  F.5.28:
    about:
      - raw_data_keys
    sentences:
      bc3dd5d4c278: prose
  F.5.29:
    about:
      - registration_keys
    sentences:
      57d10f0f7fdb: prose
  F.5.30:
    about:
      - fiducial_keys
    sentences:
      c35fb161a70b: prose
  F.5.31:
    about:
      - hanging_protocol_keys
    sentences:
      094b6d21e0b2: prose
  F.5.32:
    about:
      - encap_doc_keys
    sentences:
      98e2731c94ac: prose
  F.5.34:
    about:
      - value_map_keys
    sentences:
      706b78762084: prose
  F.5.35:
    about:
      - stereometric_keys
    sentences:
      3fe323ceb955: prose
  F.5.36:
    about:
      - palette_keys
    sentences:
      bcec942e94b6: prose
  F.5.37:
    about:
      - implant_keys
    sentences:
      12fab5b7de05: prose
  F.5.38:
    about:
      - implant_assy_keys
    sentences:
      058c19eadd17: prose
  F.5.39:
    about:
      - implant_group_keys
    sentences:
      9e9e4b21c851: prose
  F.5.40:
    about:
      - plan_keys
    sentences:
      c2608245466a: prose
  F.5.41:
    about:
      - measurement_keys
    sentences:
      2f23230be675: prose
  F.5.42:
    about:
      - surface_keys
    sentences:
      2df9884537ff: prose
  F.5.43:
    about:
      - surface_scan_keys
    sentences:
      4d9c5781c0b8: prose
  F.5.44:
    about:
      - tract_keys
    sentences:
      4ecba2918e77: prose
  F.5.45:
    about:
      - assessment_keys
    sentences:
      4217412f1911: prose
  F.5.46:
    about:
      - radiotherapy_keys
    sentences:
      a95d73abe6f3: prose
  F.5.47:
    about:
      - annotation_keys
    sentences:
      c605f855ba69: prose
  F.5.48:
    about:
      - inventory_keys
    sentences:
      ea27d8a887f6: prose
  F.6.1:
    about:
      - annotation_keys
      - assessment_keys
      - directory_information
      - encap_doc_keys
      - fiducial_keys
      - file_set_identification
      - hanging_protocol_keys
      - image_keys
      - implant_assy_keys
      - implant_group_keys
      - implant_keys
      - inventory_keys
      - iod/basic_directory
      - key_object_doc_keys
      - measurement_keys
      - palette_keys
      - patient_keys
      - plan_keys
      - presentation_keys
      - radiotherapy_keys
      - raw_data_keys
      - registration_keys
      - rt_dose_keys
      - rt_plan_keys
      - rt_structure_set_keys
      - rt_treat_record_keys
      - series_keys
      - spectroscopy_keys
      - sr_document_keys
      - stereometric_keys
      - study_keys
      - surface_keys
      - surface_scan_keys
      - tract_keys
      - value_map_keys
      - waveform_keys
    sentences:
      1fbe18acedf9: prose
      a66d9d37df0a: prose
      81ff7806f461: prose
  F.7:
    about:
      - image_keys
      - raw_data_keys
      - rt_dose_keys
      - series_keys
      - spectroscopy_keys
    sentences:
      a0c183ed01d0: prose
      9574a7ee0b5e: prose
      b2fac9651c4a: prose
      4955a5e4efc6: prose
      ab1104ff39f4: prose
      6a2510fa8187: prose
      02c9d5d0f6ab: prose
      a21957cf72be: prose
      976ad40aa4a3: prose
      b89809be8224: prose
      e06eb7a92345: prose
