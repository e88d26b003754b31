# Codes, the general macros and the model of an IOD (PS3.3 8, 10, A.1, C.1, C.2.2.1.1).
version: 1
ledger:
  "8":
    569b1853628c:
      checked: code-outside-group
      note: a code that stands in for one of an extensible group, and groups with a condition
    fcc219bd7f98: {not_for_a_file: explains}
  "8.1":
    84052720f42e:
      checked: value-length
    395645f553a7:
      checked:
        - basic_code_sequence/LongCodeValue/forbidden
        - basic_code_sequence/URNCodeValue/allowed
    1f1358b3cd1f:
      checked:
        - basic_code_sequence/URNCodeValue/value-form
        - basic_code_sequence/LongCodeValue/value-form
        - basic_code_sequence/CodeValue/implied-value
        - basic_code_sequence/LongCodeValue/forbidden
        - basic_code_sequence/URNCodeValue/forbidden
    b343bd0cc244:
      checked:
        - basic_code_sequence/URNCodeValue/value-form
        - basic_code_sequence/URNCodeValue/forbidden
        - basic_code_sequence/LongCodeValue/forbidden
  "8.3":
    6b33af3f9632: {not_for_a_file: receiver}
    3fbaec0aed6a:
      checked: code-meaning
      note: a meaning that is that of no other code in PS3.16
  "8.4":
    660ca4dc528c:
      checked: enhanced_code_sequence/MappingResource/defined
  "8.5":
    ae670e62bfc7:
      checked:
        - enhanced_code_sequence/ContextGroupVersion/value-form
        - enhanced_code_sequence/ContextGroupVersion/implied-value
        - sop_common/ContextGroupIdentificationSequence/ContextGroupVersion/value-form
        - sop_common/ContextGroupIdentificationSequence/ContextGroupVersion/implied-value
  "8.6":
    5525a8a72d25:
      checked: code-outside-group
      note: groups of other mapping resources, and other versions of a group
    a95137d4fbfc:
      checked:
        - enhanced_code_sequence/ContextIdentifier/value-form
        - sop_common/ContextGroupIdentificationSequence/ContextIdentifier/value-form
  "8.7":
    609659da4246:
      checked: enhanced_code_sequence/ContextGroupExtensionCreatorUID/required
  person_identification/PersonIdentificationCodeSequence:
    c81115ad1dda:
      checked: person_identification/PersonIdentificationCodeSequence/CodeMeaning/implied-value
  content_item/ObservationStartDateTime:
    23ddc26af966:
      checked: content_item/ObservationStartDateTime/implied-value
  content_item/NumericValue:
    8c8e069df2d3:
      checked: content_item/NumericValue/check
  content_item/FloatingPointValue:
    476c3579c34e:
      checked: content_item/FloatingPointValue/implied-value
    101d8cb5945b:
      checked: content_item/FloatingPointValue/check-NumericValue
  content_item/RationalNumeratorValue:
    529290f674ae:
      checked: content_item/RationalNumeratorValue/implied-value
    101d8cb5945b:
      checked: content_item/RationalNumeratorValue/check-NumericValue
  content_item/RationalDenominatorValue:
    f19580ed3a6d:
      checked: content_item/RationalDenominatorValue/value-range
    101d8cb5945b:
      checked: content_item/RationalDenominatorValue/check-NumericValue
  content_item/ReferencedSOPSequence/ReferencedFrameNumber:
    6e226b3e1644:
      checked: content_item/ReferencedSOPSequence/ReferencedFrameNumber/frame-number-range
  content_item/ReferencedSOPSequence/ReferencedSegmentNumber:
    538d909bbb8e:
      checked: reference-segment
  image_sop_instance_reference/ReferencedFrameNumber:
    6e226b3e1644:
      checked: image_sop_instance_reference/ReferencedFrameNumber/frame-number-range
  referenced_instances_and_access/ReferencedSOPSequence/ReferencedFrameNumber:
    6e226b3e1644:
      checked: referenced_instances_and_access/ReferencedSOPSequence/ReferencedFrameNumber/frame-number-range
  referenced_instances_and_access/DICOMRetrievalSequence:
    45a6bd74218f: {not_for_a_file: outside}
  referenced_instances_and_access/DICOMMediaRetrievalSequence:
    14192e7d9a76: {not_for_a_file: outside}
  referenced_instances_and_access/WADORetrievalSequence/RetrieveURI:
    58efc5230825:
      checked: referenced_instances_and_access/WADORetrievalSequence/RetrieveURI/value-form
  referenced_instances_and_access/XDSRetrievalSequence:
    4015a90a0b9d: {not_for_a_file: outside}
  storage/STOWRSStorageSequence/StorageURL:
    0f6f68aa1508:
      checked: storage/STOWRSStorageSequence/StorageURL/value-form
  series_and_instance_reference/ReferencedSeriesSequence/ReferencedInstanceSequence:
    8ac6af4c033a:
      checked: series_and_instance_reference/ReferencedSeriesSequence/values-disagree
  10.7.1.1:
    "6e5705157961":
      not_for_a_file: outside
      note: a spacing that differs is itself the sign of a calibration
    "2534e9817979": {not_for_a_file: explains}
  10.7.1.3:
    5f9427bfc86a:
      checked:
        - sc_image/NominalScannedPixelSpacing/pixel-spacing
        - sc_multi_frame_image/NominalScannedPixelSpacing/pixel-spacing
        - digital_x_ray_detector/DetectorElementSpacing/pixel-spacing
        - rt_image/ImagePlanePixelSpacing/pixel-spacing
        - ophthalmic_optical_coherence_tomography_en_face_image/PixelSpacing/pixel-spacing
        - ophthalmic_thickness_map/PixelSpacing/pixel-spacing
        - ct_reconstruction/CTReconstructionSequence/ReconstructionPixelSpacing/pixel-spacing
        - x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence/ImagerPixelSpacing/pixel-spacing
        - x_ray_projection_pixel_calibration/ProjectionPixelCalibrationSequence/ObjectPixelSpacingInCenterOfBeam/pixel-spacing
        - breast_tomosynthesis_contributing_sources/ContributingSourcesSequence/DetectorElementSpacing/pixel-spacing
        - x_ray_3d_angiographic_image_contributing_sources/ContributingSourcesSequence/ImagerPixelSpacing/pixel-spacing
        - x_ray_3d_craniofacial_image_contributing_sources/ContributingSourcesSequence/ImagerPixelSpacing/pixel-spacing
        - performed_ct_reconstruction/ReconstructionProtocolElementSequence/ReconstructionPixelSpacing/pixel-spacing
        - roi_contour/ROIContourSequence/SourcePixelPlanesCharacteristicsSequence/PixelSpacing/pixel-spacing
        - rt_beams/BeamSequence/CompensatorSequence/CompensatorPixelSpacing/pixel-spacing
        - rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/CompensatorPixelSpacing/pixel-spacing
        - displayed_area/DisplayedAreaSelectionSequence/PresentationPixelSpacing/pixel-spacing
        - displayed_area/DisplayedAreaSelectionSequence/PresentationPixelSpacing/implied-value
        - image_plane/PixelSpacing/pixel-spacing
  10.9.1:
    83f6f86a4289: {not_for_a_file: explains}
  10.9.1.1.1:
    1a1eff461554: {not_for_a_file: explains}
    6ba8c885241d: {not_for_a_file: receiver}
  10.9.2:
    83f6f86a4289: {not_for_a_file: explains}
  10.9.2.1.1:
    31a1d961454a: {not_for_a_file: explains}
    6ba8c885241d: {not_for_a_file: receiver}
  general_contributing_sources/ContributingSOPInstancesReferenceSequence/ReferencedSeriesSequence/ReferencedInstanceSequence:
    8ac6af4c033a:
      checked: general_contributing_sources/ContributingSOPInstancesReferenceSequence/ReferencedSeriesSequence/values-disagree
  general_contributing_sources/DateOfInstallation:
    ddc4ccc8d00e: {not_for_a_file: explains}
  general_contributing_sources/AcquisitionDateTime:
    814ddcfbb419:
      open: needs the earliest of the times that several targets have
  general_contributing_sources/OperatorIdentificationSequence:
    f429ffbe9330:
      checked: general_contributing_sources/OperatorIdentificationSequence/value-count
      note: the order is not checked
  contributing_image_sources/BitsStored:
    a187afae3913: {not_for_a_file: explains}
  performed_procedure_step_summary/PerformedProcedureStepEndDate:
    67ab6958f809:
      checked: performed_procedure_step_summary/PerformedProcedureStepEndDate/implied-value
  "10.14":
    f916b4774068: {not_for_a_file: outside}
  hl7v2_hierarchic_designator/UniversalEntityIDType:
    40fd98c4f2b2:
      checked: hl7v2_hierarchic_designator/UniversalEntityID/value-form
  issuer_of_patient_id/IssuerOfPatientIDQualifiersSequence/UniversalEntityID:
    24a12aec2f9a: {not_for_a_file: outside}
  issuer_of_patient_id/IssuerOfPatientIDQualifiersSequence/UniversalEntityIDType:
    358161554d2f:
      checked: issuer_of_patient_id/IssuerOfPatientIDQualifiersSequence/UniversalEntityID/value-form
  "10.17":
    de380d71d168: {not_for_a_file: explains}
  selector_attribute/SelectorValueNumber:
    48fe0529e8fb:
      checked: selector_attribute/SelectorValueNumber/value-fixed
  selector_attribute/SelectorSequencePointer:
    64c19970c69c:
      checked: selector_attribute/SelectorSequencePointer/value-fixed
    b8043537f5a2: {not_for_a_file: outside}
  selector_attribute/SelectorSequencePointerPrivateCreator:
    7df9c402c67c:
      checked: selector_attribute/SelectorSequencePointerPrivateCreator/check-SelectorSequencePointer
    e47d7b5cec99:
      checked: selector_attribute/SelectorSequencePointerPrivateCreator/values-disagree
      note: only for the first five tags of the path
  selector_attribute/SelectorSequencePointerItems:
    f16034acfcdb:
      checked: selector_attribute/SelectorSequencePointerItems/check-SelectorSequencePointer
    ff339a2d1c75:
      checked: selector_attribute/SelectorSequencePointerItems/value-range
  extended_selector_attribute/SelectorAttributeName:
    beecdfa919e6:
      open: needs the name that the dictionary gives to a tag
  extended_selector_attribute/SelectorAttributeKeyword:
    77c305b91f3e:
      checked: extended_selector_attribute/SelectorAttributeKeyword/values-disagree
  extended_selector_attribute/SelectorAttributeVR:
    905be7b8251f:
      checked: extended_selector_attribute/SelectorAttributeVR/value-form
    3be58c810bcf:
      checked: extended_selector_attribute/SelectorAttributeVR/values-disagree
  10.17.1.2:
    a198954a0130:
      checked:
        - selector_attribute/SelectorAttribute/value-form
        - selector_attribute/SelectorSequencePointer/value-form
  10.20.1.1:
    aef5ce1eefaa:
      checked:
        - mandatory_view_and_slice_progression_direction/SliceProgressionDirection/attribute-demanded
        - optional_view_and_slice_progression_direction/SliceProgressionDirection/attribute-demanded
  device_motion_control/DeviceMotionControlSequence/DeviceMotionParameterCodeSequence:
    aca6f4d179c4: {not_for_a_file: explains}
  10.24.1.1:
    d8b855c36207: {not_for_a_file: receiver}
  10.24.1.2:
    4c894b97fae4: {not_for_a_file: receiver}
  attribute_value_constraint/ConstraintType:
    31617c015e6e: {not_for_a_file: explains}
  attribute_value_constraint/ConstraintValueSequence:
    f8dcc7891f32:
      checked: attribute_value_constraint/ConstraintValueSequence/check-ConstraintType
    932c64f7998c:
      checked:
        - attribute_value_constraint/ConstraintValueSequence/value-count
        - attribute_value_constraint/ConstraintValueSequence/value-order
      note: ages are not compared
    cb8b2ef8d030:
      checked: attribute_value_constraint/ConstraintValueSequence/not-empty
  attribute_value_constraint/ConstraintValueSequence/attribute_value:
    f834d720082f:
      checked: attribute_value_constraint/ConstraintValueSequence/SelectorCodeSequenceValue/value-count
    3fef2a16b7e2:
      checked: attribute_value_constraint/ConstraintValueSequence/value-count.2
    a387d7decc99:
      checked: attribute_value_constraint/ConstraintValueSequence/SelectorUIValue/attribute-demanded
  10.25.1:
    918d2b9f298b: {not_for_a_file: receiver}
    74beb6c4a16c: {not_for_a_file: receiver}
    935cbe8f2796: {not_for_a_file: receiver}
    087e707c3514: {not_for_a_file: receiver}
    0ce8edc2906a: {not_for_a_file: receiver}
    506c6a8e440f: {not_for_a_file: receiver}
    e27d6ed07cfa: {not_for_a_file: receiver}
    c07f4febc657: {not_for_a_file: receiver}
    a6a948e68682: {not_for_a_file: receiver}
    2a6a9c520ff8: {not_for_a_file: receiver}
    1eedcef9b275: {not_for_a_file: receiver}
    12bad7d2aeed:
      checked:
        - attribute_value_constraint/ConstraintValueSequence/SelectorUIValue/attribute-demanded
        - attribute_value_constraint/ConstraintValueSequence/SelectorUIValue/value-fixed
    56547b264dad:
      checked: attribute_value_constraint/ConstraintType/values-disagree
  10.25.1.1:
    7e777fb2be7f: {not_for_a_file: receiver}
  reference_location/OffsetDistance:
    175315bee1f9:
      checked: reference_location/OffsetDistance/value-range
  protocol_element_identification/ProtocolElementNumber:
    a052c0555587:
      checked: protocol_element_identification/ProtocolElementNumber/check
  assertion/AssertionExpirationDateTime:
    6ac494c14e23:
      checked: assertion/AssertionExpirationDateTime/implied-value
  assertion/PertinentDocumentsSequence:
    a7906c651c11:
      checked: assertion/PertinentDocumentsSequence/attribute-demanded
  assertion/PertinentDocumentsSequence/RetrieveURI:
    58efc5230825:
      checked: assertion/PertinentDocumentsSequence/RetrieveURI/value-form
  "10.31":
    6ba8c885241d: {not_for_a_file: receiver}
  "10.32":
    6ba8c885241d: {not_for_a_file: receiver}
  conceptual_volume/OriginatingSOPInstanceReferenceSequence:
    1c44fb8c8691:
      open: needs a search of the target at any depth
  conceptual_volume/DerivationConceptualVolumeSequence/SourceConceptualVolumeSequence/ConceptualVolumeConstituentIndex:
    a052c0555587:
      checked: conceptual_volume/DerivationConceptualVolumeSequence/SourceConceptualVolumeSequence/ConceptualVolumeConstituentIndex/check
  conceptual_volume/DerivationConceptualVolumeSequence/SourceConceptualVolumeSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedSegmentReferenceIndex:
    150ffc2711a6:
      checked:
        - conceptual_volume/DerivationConceptualVolumeSequence/SourceConceptualVolumeSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/item-reference
        - instances/conceptual_volume/DerivationConceptualVolumeSequence/SourceConceptualVolumeSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/reference-number
    cf5dda6fd360:
      checked:
        - conceptual_volume/DerivationConceptualVolumeSequence/SourceConceptualVolumeSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/item-reference
        - instances/conceptual_volume/DerivationConceptualVolumeSequence/SourceConceptualVolumeSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/reference-number
  10.33.1.2:
    8b75ace369b4: {not_for_a_file: explains}
    d53318ebab95: {not_for_a_file: explains}
  "10.34":
    bcf192651519: {not_for_a_file: explains}
  conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence:
    d3b0c572671f:
      checked: conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConstituentConceptualVolumeUID/values-disagree
  conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentIndex:
    a052c0555587:
      checked: conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentIndex/check
  conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/OriginatingSOPInstanceReferenceSequence:
    7d32e5c38f99:
      open: needs a search of the target at any depth
  conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedSegmentReferenceIndex:
    150ffc2711a6:
      checked:
        - conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/item-reference
        - instances/conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/reference-number
    cf5dda6fd360:
      checked:
        - conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/item-reference
        - instances/conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/reference-number
  conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeCombinationDescription:
    687a57bf64ba: {not_for_a_file: receiver}
  conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeSegmentationReferenceSequence/ReferencedSegmentReferenceIndex:
    150ffc2711a6:
      checked:
        - conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/item-reference
        - instances/conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/reference-number
    "1905901e0722":
      checked:
        - conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/item-reference
        - instances/conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/reference-number
  10.34.1.1:
    8f559d1d0f89:
      checked: conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeCombinationExpression/value-form
    eed9638a8351:
      checked:
        - conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeCombinationExpression/value-form.2
        - conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeCombinationExpression/value-form.3
    f7f293dc9f1d:
      checked:
        - conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeCombinationExpression/value-form
        - conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeCombinationExpression/value-form.2
        - conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeCombinationExpression/item-reference
      note: an index above 10 counts as 10
  10.34.1.2:
    1ba3e6841fd4:
      checked: conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConstituentConceptualVolumeUID/values-disagree
    ff559cbd28c6: {not_for_a_file: receiver}
  10.34.1.3:
    4d5bc52fd6a8:
      checked:
        - conceptual_volume/DerivationConceptualVolumeSequence/SourceConceptualVolumeSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedDirectSegmentInstanceSequence/ReferencedSOPClassUID/value-fixed
        - conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedDirectSegmentInstanceSequence/ReferencedSOPClassUID/value-fixed
        - conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeSegmentationReferenceSequence/ReferencedDirectSegmentInstanceSequence/ReferencedSOPClassUID/value-fixed
  device_identification/DateOfInstallation:
    ddc4ccc8d00e: {not_for_a_file: explains}
  10.36.1.1:
    4062f926eb01: {not_for_a_file: outside}
  outline_definition/OutlineLeftVerticalEdge:
    ddd6de4d600a:
      checked: outline_definition/OutlineLeftVerticalEdge/implied-geometry
  outline_definition/OutlineUpperHorizontalEdge:
    f54cc6767a9a:
      checked: outline_definition/OutlineUpperHorizontalEdge/implied-geometry
  outline_definition/DiameterOfCircularOutline:
    bc0aa55a3367:
      checked: outline_definition/DiameterOfCircularOutline/value-range
  outline_definition/VerticesOfThePolygonalOutline:
    58f1be0744a4:
      checked: outline_definition/VerticesOfThePolygonalOutline/geometry
    c8dccb83c2b3:
      checked: outline_definition/VerticesOfThePolygonalOutline/geometry.2
    903595c618de:
      checked: outline_definition/VerticesOfThePolygonalOutline/check-NumberOfPolygonalVertices
  10.38.1.1:
    45e37e675bf1:
      checked: outline_definition/VerticesOfThePolygonalOutline/implied-geometry
  patient_to_equipment_relationship/ImageToEquipmentMappingMatrix:
    65e62e139058:
      checked: patient_to_equipment_relationship/ImageToEquipmentMappingMatrix/geometry.2
    d86335133fc8:
      checked: patient_to_equipment_relationship/ImageToEquipmentMappingMatrix/geometry
  patient_to_equipment_relationship/FrameOfReferenceTransformationComment:
    539feede54b5: {not_for_a_file: receiver}
  patient_to_equipment_relationship/PatientSupportPositionSequence:
    dd4c803e253c:
      not_for_a_file: outside
      note: how the parameters give the matrix depends on the device
  10.39.1.2:
    f4a7ee8d7844: {not_for_a_file: receiver}
    b3ae7b2041fd: {not_for_a_file: receiver}
    c6b14fc72bb1: {not_for_a_file: receiver}
    6be70e32f51a: {not_for_a_file: outside}
    f6ae99e0c72a:
      not_for_a_file: outside
      note: how the parameters give the matrix depends on the device
  patient_support_position/PatientSupportPositionDeviceParameterSequence:
    fadce549b3d2:
      checked: patient_support_position/PatientSupportPositionDeviceParameterSequence/not-empty
    014535fcb434:
      checked: patient_support_position/PatientSupportPositionDeviceParameterSequence/check-PatientSupportPositionSpecificationMethod
  patient_support_position/PatientSupportPositionDeviceParameterSequence/ReferencedDeviceIndex:
    0642f41a1f8a:
      checked: patient_support_position/PatientSupportPositionDeviceParameterSequence/ReferencedDeviceIndex/item-reference
  patient_support_position/PatientSupportPositionDeviceParameterSequence/DeviceOrderIndex:
    a052c0555587:
      checked: patient_support_position/PatientSupportPositionDeviceParameterSequence/DeviceOrderIndex/check
  patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/PatientSupportPositionParameterOrderIndex:
    a052c0555587:
      checked: patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/PatientSupportPositionParameterOrderIndex/check
  10.40.1:
    a91a75ff9a6f: {not_for_a_file: outside}
    da8627022ed6:
      checked:
        - patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/MeasurementUnitsCodeSequence/code-fixed
        - patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/MeasurementUnitsCodeSequence/code-fixed.2
        - patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/MeasurementUnitsCodeSequence/code-fixed.3
  10.40.1.1:
    3ef035f36d45:
      checked: patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/value-order
      note: only where all six parameters are given
    5783930ca3e3:
      checked: patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/implied-value
  10.40.1.2:
    40f5b719d2ea:
      checked: patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/value-order.2
      note: only where all six parameters are given
    5783930ca3e3:
      checked: patient_support_position/PatientSupportPositionDeviceParameterSequence/PatientSupportPositionParameterSequence/implied-value.2
  general_procedure_protocol_reference/ReferencedDefinedProtocolSequence/SourceAcquisitionProtocolElementNumber:
    8f755f29a4d1:
      checked:
        - general_procedure_protocol_reference/ReferencedDefinedProtocolSequence/SourceAcquisitionProtocolElementNumber/implied-count
        - instances/general_procedure_protocol_reference/ReferencedDefinedProtocolSequence/SourceAcquisitionProtocolElementNumber/reference-number
  general_procedure_protocol_reference/ReferencedDefinedProtocolSequence/SourceReconstructionProtocolElementNumber:
    0aa8045114bb:
      checked:
        - general_procedure_protocol_reference/ReferencedDefinedProtocolSequence/SourceReconstructionProtocolElementNumber/implied-count
        - instances/general_procedure_protocol_reference/ReferencedDefinedProtocolSequence/SourceReconstructionProtocolElementNumber/reference-number
  general_procedure_protocol_reference/ReferencedPerformedProtocolSequence/SourceAcquisitionProtocolElementNumber:
    86cb68435f7f:
      checked:
        - general_procedure_protocol_reference/ReferencedPerformedProtocolSequence/SourceAcquisitionProtocolElementNumber/implied-count
        - instances/general_procedure_protocol_reference/ReferencedPerformedProtocolSequence/SourceAcquisitionProtocolElementNumber/reference-number
  general_procedure_protocol_reference/ReferencedPerformedProtocolSequence/SourceReconstructionProtocolElementNumber:
    9d4bbe425b52:
      checked:
        - general_procedure_protocol_reference/ReferencedPerformedProtocolSequence/SourceReconstructionProtocolElementNumber/implied-count
        - instances/general_procedure_protocol_reference/ReferencedPerformedProtocolSequence/SourceReconstructionProtocolElementNumber/reference-number
  hierarchical_evidence_reference/ReferencedWaveformSequence:
    9bf13e1e91ce: {not_for_a_file: explains}
  hierarchical_evidence_reference/ReferencedImageEvidenceSequence:
    187e8353167e:
      checked: referenced_image/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
  hierarchical_evidence_reference/SourceImageEvidenceSequence:
    201e83e1c36a:
      checked: derivation_image/DerivationImageSequence/SourceImageSequence/ReferencedSOPInstanceUID/item-reference
  A.1.2:
    b01d1b75df82: {not_for_a_file: explains}
    9c940be81f4f:
      checked: study-mismatch
  A.1.2.3:
    36ec1a3683b1:
      checked: series-mismatch
    058bf665f8b9:
      checked: series-mismatch
    73b239e6a044:
      checked: equipment-mismatch
    3a6d30efb897:
      checked: series-mismatch
    4456a4b7e11d:
      checked: presentation_state_relationship_macro/ReferencedSeriesSequence/SeriesInstanceUID/values-disagree
    d760c5b81d07:
      checked: series-mismatch
      note: a waveform and an image of one modality
    93328f061657:
      checked:
        - sr_document_general/CurrentRequestedProcedureEvidenceSequence/ReferencedSeriesSequence/SeriesInstanceUID/values-disagree
        - key_object_document/CurrentRequestedProcedureEvidenceSequence/ReferencedSeriesSequence/SeriesInstanceUID/values-disagree
        - sr_document_general/PertinentOtherEvidenceSequence/ReferencedSeriesSequence/SeriesInstanceUID/values-disagree
  A.1.2.30:
    ed3f50788610:
      checked: [pyramid-mismatch, series-mismatch]
      note: layers without a Pyramid UID
    1e5bb4f9657f:
      checked: several-pyramids
      note: layers without a Pyramid UID
  A.1.3:
    c229e965de38: {not_for_a_file: explains}
    0427f3ceb36e: {not_for_a_file: explains}
    96a238c47db2: {not_for_a_file: explains}
    ddcaf4425f42: {not_for_a_file: explains}
  A.1.3.1:
    82e4fc750e58:
      checked: image_plane/ImagePositionPatient/required
  A.1.3.2:
    37a45839b0a8:
      checked: module-not-allowed
  A.1.3.3:
    2d68cbddc8be: {not_for_a_file: explains}
    f901bd11d40b:
      checked: clinical_trial_subject/ClinicalTrialProtocolID/required
  C.1.2.1:
    03c2d74f4abb: {not_for_a_file: explains}
    d8830e8721d3: {not_for_a_file: explains}
  C.1.2.3:
    39d0d92e353f: {not_for_a_file: explains}
    242e1307636b:
      checked: enhanced_general_equipment/Manufacturer/not-empty
  C.1.2.4:
    a67ef48983a0: {not_for_a_file: explains}
  C.1.3:
    1bcfd8703194: {not_for_a_file: explains}
  C.2.2.1.1:
    91ecd6211780:
      checked: patient/ReferencedPatientPhotoSequence/ReferencedSOPSequence/ReferencedSOPClassUID/value-fixed
    b67cc4f21f38: {not_for_a_file: outside}
