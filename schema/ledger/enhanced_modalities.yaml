# Enhanced XA, X-ray 3D, enhanced PET and US, intravascular OCT and photoacoustic images (PS3.3 C.8.19 to C.8.34).
version: 1
ledger:
  enhanced_xa_xrf_image/BitsAllocated:
    b2779391c1b6: {not_for_a_file: explains}
  enhanced_xa_xrf_image/BitsStored:
    a187afae3913: {not_for_a_file: explains}
  enhanced_xa_xrf_image/HighBit:
    ab3ad71fb9fa: {not_for_a_file: explains}
    f9cc883cea9e:
      checked: image_pixel_description/HighBit/check-BitsStored
  enhanced_xa_xrf_image/SamplesPerPixel:
    74140f437127:
      checked: image_pixel_description/SamplesPerPixel/samples-per-pixel
  enhanced_xa_xrf_image/PixelRepresentation:
    9b2ba5303a72:
      checked: enhanced_xa_xrf_image/PixelRepresentation/value-fixed
  enhanced_xa_xrf_image/RecognizableVisualFeatures:
    1602c7c76c60: {not_for_a_file: explains}
  enhanced_xa_xrf_image/LossyImageCompression:
    9db4d6e634a3: {not_for_a_file: outside}
  enhanced_xa_xrf_image/ReferencedInstanceSequence:
    2bf5f510aad9: {not_for_a_file: explains}
  enhanced_xa_xrf_image/QualityControlImage:
    da7acb161cb5: {not_for_a_file: explains}
  enhanced_xa_xrf_image/PresentationLUTShape:
    359faeb5f2ac:
      checked: enhanced_xa_xrf_image/PresentationLUTShape/values-disagree
    eff83a1740fe:
      checked: enhanced_xa_xrf_image/PresentationLUTShape/values-disagree.2
  C.8.19.2.1.1.4:
    fde7557e2a4d:
      checked:
        - enhanced_xa_xrf_image/ImageType/value-fixed
        - x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence/FrameType/value-fixed
  C.8.19.2.1.2:
    e40c064e7c06:
      checked: enhanced_xa_xrf_image/BitsStored/values-disagree
  C.8.19.2.1.3:
    bd6df1684e54:
      checked: enhanced_xa_xrf_image/PlanesInAcquisition/values-disagree
  x_ray_image_intensifier/IntensifierActiveDimensions:
    af63543f9cc4:
      checked: x_ray_image_intensifier/IntensifierActiveDimensions/value-count
  x_ray_field_of_view/FieldOfViewSequence/FieldOfViewDimensionsInFloat:
    12a5097ae418:
      checked: x_ray_field_of_view/FieldOfViewSequence/FieldOfViewDimensionsInFloat/value-count
  x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/ExposureControlSensingRegionLeftVerticalEdge:
    ee79d06091c5:
      checked: x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/ExposureControlSensingRegionLeftVerticalEdge/implied-value
  x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/ExposureControlSensingRegionUpperHorizontalEdge:
    94c72e933a79:
      checked: x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/ExposureControlSensingRegionUpperHorizontalEdge/implied-value
  x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/VerticesOfThePolygonalExposureControlSensingRegion:
    1449972dce74:
      checked: x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/VerticesOfThePolygonalExposureControlSensingRegion/value-count
    7a88447d772d:
      checked: x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/VerticesOfThePolygonalExposureControlSensingRegion/geometry
  x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence/ImagerPixelSpacing:
    4af8072c5c67: {not_for_a_file: outside}
    "0b7e797439a5": {not_for_a_file: outside}
  C.8.19.6.4.1.1:
    7f5ca8bbc145: {not_for_a_file: outside}
    7ce7cbdd3714:
      checked:
        - iod/enhanced_xa_image/pixel_intensity_relationship_lut/required
        - iod/enhanced_xrf_image/pixel_intensity_relationship_lut/required
        - pixel_intensity_relationship_lut/PixelIntensityRelationshipLUTSequence/value-count
      note: not in a breast projection image, which has no functional group for the table
  C.8.19.6.4.1.2:
    e342ae0a1eda:
      checked: x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence/ImagerPixelSpacing/implied-geometry
  C.8.19.6.8.1:
    a80ebe2db5af: {not_for_a_file: outside}
    620dae112c5f:
      checked:
        - enhanced_mammography_image/KVP/values-disagree
        - xa_xrf_acquisition/KVP/values-disagree
        - enhanced_mammography_image/XRayTubeCurrentInmA/values-disagree
        - xa_xrf_acquisition/XRayTubeCurrentInmA/values-disagree
  x_ray_projection_pixel_calibration/ProjectionPixelCalibrationSequence/BeamAngle:
    b9ab9c3e38dd: {not_for_a_file: explains}
    8f615ff148d9:
      checked: x_ray_projection_pixel_calibration/ProjectionPixelCalibrationSequence/BeamAngle/value-range
  C.8.19.6.9.2:
    8d89454f486b:
      checked: x_ray_projection_pixel_calibration/ProjectionPixelCalibrationSequence/BeamAngle/implied-geometry
      note: only beam angles up to 60 degrees
  x_ray_collimator_macro/CollimatorShapeSequence/VerticesOfThePolygonalCollimator:
    7a5b3cf5816f:
      checked: x_ray_collimator_macro/CollimatorShapeSequence/VerticesOfThePolygonalCollimator/value-count
    6bf70eb2dcaa:
      checked: x_ray_collimator_macro/CollimatorShapeSequence/VerticesOfThePolygonalCollimator/geometry
  C.8.19.6.13.1.2:
    8b8b7ec99a4d:
      checked:
        - x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/PositionerIsocenterPrimaryAngle/value-range
        - x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence/PositionerIsocenterPrimaryAngle/value-range
        - x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/PositionerIsocenterSecondaryAngle/value-range
        - x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence/PositionerIsocenterSecondaryAngle/value-range
        - x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/PositionerIsocenterDetectorRotationAngle/value-range
        - x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence/PositionerIsocenterDetectorRotationAngle/value-range
  C.8.19.6.13.1.3:
    8b8b7ec99a4d:
      checked:
        - x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/TableHorizontalRotationAngle/value-range
        - x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/TableHorizontalRotationAngle/value-range
    39190c8a960a:
      checked:
        - x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/TableHeadTiltAngle/value-range
        - x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/TableHeadTiltAngle/value-range
        - x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/TableCradleTiltAngle/value-range
        - x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/TableCradleTiltAngle/value-range
  C.8.19.6.13.2:
    683806a18303: {not_for_a_file: outside}
  xa_xrf_multi_frame_presentation/FrameDisplaySequence:
    5b9be2dfd727:
      checked: xa_xrf_multi_frame_presentation/FrameDisplaySequence/StartTrim/value-order
    432905b60593:
      checked: xa_xrf_multi_frame_presentation/FrameDisplaySequence/StartTrim/value-order
  xa_xrf_multi_frame_presentation/FrameDisplaySequence/StartTrim:
    a5b383ee1871:
      checked: xa_xrf_multi_frame_presentation/FrameDisplaySequence/StartTrim/frame-number-range
  xa_xrf_multi_frame_presentation/FrameDisplaySequence/StopTrim:
    ae19d7c1ce43:
      checked:
        - xa_xrf_multi_frame_presentation/FrameDisplaySequence/StopTrim/frame-number-range
        - xa_xrf_multi_frame_presentation/FrameDisplaySequence/StopTrim/values-disagree
  xa_xrf_multi_frame_presentation/FrameDisplaySequence/RecommendedViewingMode:
    56958f20ace3: {not_for_a_file: receiver}
  xa_xrf_multi_frame_presentation/FrameDisplaySequence/DisplayFilterPercentage:
    fa06cdc98b7e:
      checked: xa_xrf_multi_frame_presentation/FrameDisplaySequence/DisplayFilterPercentage/implied-value
  xa_xrf_multi_frame_presentation/FrameDisplaySequence/MaskVisibilityPercentage:
    a5a8edb97b82:
      checked: xa_xrf_multi_frame_presentation/FrameDisplaySequence/MaskVisibilityPercentage/implied-value
  x_ray_3d_image/BitsAllocated:
    b2779391c1b6: {not_for_a_file: explains}
  x_ray_3d_image/BitsStored:
    a187afae3913: {not_for_a_file: explains}
  x_ray_3d_image/HighBit:
    ab3ad71fb9fa: {not_for_a_file: explains}
    f9cc883cea9e:
      checked: image_pixel_description/HighBit/check-BitsStored
  x_ray_3d_image/SamplesPerPixel:
    74140f437127:
      checked: image_pixel_description/SamplesPerPixel/samples-per-pixel
  x_ray_3d_image/RecognizableVisualFeatures:
    1602c7c76c60: {not_for_a_file: explains}
  x_ray_3d_image/LossyImageCompression:
    9db4d6e634a3: {not_for_a_file: outside}
  x_ray_3d_image/QualityControlImage:
    da7acb161cb5: {not_for_a_file: explains}
  C.8.21.1.1.1.4:
    fde7557e2a4d:
      checked:
        - x_ray_3d_image/ImageType/value-fixed
        - x_ray_3d_frame_type/XRay3DFrameTypeSequence/FrameType/value-fixed
  x_ray_3d_general_shared_acquisition/FieldOfViewDimensionsInFloat:
    12a5097ae418:
      checked: x_ray_3d_general_shared_acquisition/FieldOfViewDimensionsInFloat/value-count
  breast_tomosynthesis_acquisition/XRay3DAcquisitionSequence/EstimatedRadiographicMagnificationFactor:
    5eb81fc30293:
      checked: breast_tomosynthesis_acquisition/XRay3DAcquisitionSequence/EstimatedRadiographicMagnificationFactor/implied-value
  x_ray_3d_reconstruction/XRay3DReconstructionSequence/AcquisitionIndex:
    95184ca616b4:
      checked: x_ray_3d_reconstruction/XRay3DReconstructionSequence/AcquisitionIndex/item-reference
      note: not checked where the optional XRay3DAcquisitionSequence is left out
  x_ray_3d_frame_type/XRay3DFrameTypeSequence/FrameType:
    648f84d74dc8:
      checked:
        - x_ray_3d_frame_type/XRay3DFrameTypeSequence/FrameType/frame-type-mixed
        - x_ray_3d_frame_type/XRay3DFrameTypeSequence/FrameType/enumerated-1
        - x_ray_3d_frame_type/XRay3DFrameTypeSequence/FrameType/enumerated-2
  x_ray_3d_frame_type/XRay3DFrameTypeSequence/ReconstructionIndex:
    486ac171c484:
      checked: x_ray_3d_frame_type/XRay3DFrameTypeSequence/ReconstructionIndex/item-reference
  breast_biopsy_target/BiopsyTargetSequence/LocalizingCursorPosition:
    c16cdcc6685a:
      checked: breast_biopsy_target/BiopsyTargetSequence/LocalizingCursorPosition/value-range
  breast_view/PartialView:
    77667e068be7: {not_for_a_file: explains}
    8e2d845d8104:
      checked: breast_view/PartialView/values-disagree
  C.8.21.6.1.1:
    929455fc748f:
      checked: [breast_view/ImageType/implied-value, breast_view/ImageType/value-fixed]
    b2dbf97e34f8:
      checked: breast_view/ImageType/value-fixed
    df58681ba57e:
      checked: breast_view/ImageType/implied-value.2
    dd3a9354e756:
      checked: breast_view/ImageType/image-type-values
    30003a838960: {not_for_a_file: outside}
    7e17bbd2fed9:
      checked: breast_view/ImageType/implied-value.3
    54d3cabd3cb9: {not_for_a_file: outside}
  enhanced_pet_acquisition/EnergyWindowRangeSequence/EnergyWindowLowerLimit:
    46f58c18f9d1:
      checked: enhanced_pet_acquisition/EnergyWindowRangeSequence/EnergyWindowLowerLimit/implied-value
  enhanced_pet_image/SamplesPerPixel:
    530ddf9132e5:
      checked: image_pixel/PixelData/pixel-data-length
    781d6b14b55b:
      checked: enhanced_pet_image/SamplesPerPixel/check
  enhanced_pet_image/BitsAllocated:
    b2779391c1b6: {not_for_a_file: explains}
    054502cc63bc:
      checked: enhanced_pet_image/BitsAllocated/check
  enhanced_pet_image/BitsStored:
    a187afae3913: {not_for_a_file: explains}
    054502cc63bc:
      checked: enhanced_pet_image/BitsStored/check
  enhanced_pet_image/HighBit:
    ab3ad71fb9fa: {not_for_a_file: explains}
    f9cc883cea9e:
      checked: image_pixel_description/HighBit/check-BitsStored
  enhanced_pet_image/BurnedInAnnotation:
    beda73daf74d:
      checked: enhanced_pet_image/BurnedInAnnotation/enumerated
      note: the pixels are not searched for text
  enhanced_pet_image/RecognizableVisualFeatures:
    1602c7c76c60: {not_for_a_file: explains}
  enhanced_pet_image/LossyImageCompression:
    9db4d6e634a3: {not_for_a_file: outside}
  C.8.22.3.1.3:
    d53957c145fd: {not_for_a_file: explains}
  enhanced_pet_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalAgentNumber:
    9cbaf26cf6e3:
      checked: enhanced_pet_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalAgentNumber/item-number
  enhanced_pet_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalStopDateTime:
    568a76d4a939:
      checked: enhanced_pet_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalStopDateTime/implied-value
  enhanced_pet_isotope/RadiopharmaceuticalInformationSequence/RadionuclidePositronFraction:
    3df0d4e2fb62:
      checked: enhanced_pet_isotope/RadiopharmaceuticalInformationSequence/RadionuclidePositronFraction/implied-value
  pet_frame_type/PETFrameTypeSequence/FrameType:
    867431949e9c:
      checked:
        - pet_frame_type/PETFrameTypeSequence/FrameType/frame-type-mixed
        - pet_frame_type/PETFrameTypeSequence/FrameType/enumerated-1
        - pet_frame_type/PETFrameTypeSequence/FrameType/enumerated-2
  pet_position/PETPositionSequence/TablePosition:
    5fe192290e8a: {not_for_a_file: outside}
  pet_frame_correction_factors/PETFrameCorrectionFactorsSequence/SliceSensitivityFactor:
    e996e69c439d: {not_for_a_file: outside}
  pet_frame_correction_factors/PETFrameCorrectionFactorsSequence/ScatterFractionFactor:
    d427086785dd:
      checked: pet_frame_correction_factors/PETFrameCorrectionFactorsSequence/ScatterFractionFactor/values-disagree
  pet_frame_correction_factors/PETFrameCorrectionFactorsSequence/DeadTimeFactor:
    68ffdc5193a3:
      checked: pet_frame_correction_factors/PETFrameCorrectionFactorsSequence/DeadTimeFactor/values-disagree
  surface_segmentation/SegmentSequence/SurfaceCount:
    cb34e6f64768:
      checked: surface_segmentation/SegmentSequence/ReferencedSurfaceSequence/check-SurfaceCount
    26774c3485db:
      checked: surface_segmentation/SegmentSequence/SurfaceCount/check
  surface_segmentation/SegmentSequence/ReferencedSurfaceSequence:
    8b3728b1b660:
      checked: surface_segmentation/SegmentSequence/ReferencedSurfaceSequence/check-SurfaceCount
  surface_segmentation/SegmentSequence/ReferencedSurfaceSequence/ReferencedSurfaceNumber:
    af9e6dce172d:
      checked: surface_segmentation/SegmentSequence/ReferencedSurfaceSequence/ReferencedSurfaceNumber/item-reference
  ultrasound_frame_of_reference/VolumeToTransducerMappingMatrix:
    8c047be86ed3:
      checked:
        - ultrasound_frame_of_reference/VolumeToTransducerMappingMatrix/geometry
        - ultrasound_frame_of_reference/VolumeToTransducerMappingMatrix/geometry.2
    d86335133fc8:
      checked: ultrasound_frame_of_reference/VolumeToTransducerMappingMatrix/geometry
  ultrasound_frame_of_reference/VolumeToTableMappingMatrix:
    abbe07d706ae:
      checked:
        - ultrasound_frame_of_reference/VolumeToTableMappingMatrix/geometry
        - ultrasound_frame_of_reference/VolumeToTableMappingMatrix/geometry.2
    d86335133fc8:
      checked: ultrasound_frame_of_reference/VolumeToTableMappingMatrix/geometry
  C.8.24.2.1.2:
    799a65bd7f18: {not_for_a_file: outside}
  C.8.24.2.2.1:
    d2577e7e3123:
      checked: ultrasound_frame_of_reference/VolumeToTransducerMappingMatrix/geometry.2
  C.8.24.2.2.2:
    c78d5b9ad416:
      checked: ultrasound_frame_of_reference/VolumeToTableMappingMatrix/geometry.2
  enhanced_us_image/SamplesPerPixel:
    ca6c54aca372:
      checked: image_pixel/PixelData/pixel-data-length
  enhanced_us_image/BitsStored:
    bbb746fe1fd4:
      checked: enhanced_us_image/BitsStored/check-BitsAllocated
  enhanced_us_image/HighBit:
    0110e74be3a5:
      checked: image_pixel_description/HighBit/check-BitsStored
  enhanced_us_image/LossyImageCompression:
    9db4d6e634a3: {not_for_a_file: outside}
  enhanced_us_image/ReferencedInstanceSequence:
    707ad987c58d: {not_for_a_file: explains}
  enhanced_us_image/StageNumber:
    30172c2e0449:
      checked: enhanced_us_image/StageNumber/value-range
  enhanced_us_image/EventTimerSequence/EventTimerNames:
    bc697bf35dc6:
      checked: enhanced_us_image/EventTimerSequence/EventTimerNames/check
  enhanced_us_image/RecognizableVisualFeatures:
    1602c7c76c60: {not_for_a_file: explains}
  C.8.24.3.3:
    528f320c53da:
      checked:
        - enhanced_us_image/DimensionIndexSequence/value-count
        - enhanced_us_image/DimensionIndexSequence/value-fixed
    46c53bd14f72:
      checked:
        - enhanced_us_image/DimensionIndexSequence/value-count
        - enhanced_us_image/DimensionIndexSequence/value-fixed
    4e8a17ce4fce:
      checked: enhanced_us_image/PerFrameFunctionalGroupsSequence/implied-value
    a690268d0b3f:
      checked: iod/enhanced_us_volume/PerFrameFunctionalGroupsSequence/geometry
    500ab500b51f:
      checked:
        - enhanced_us_image/DimensionOrganizationType/values-disagree
        - multi_frame_dimension/DimensionIndexSequence/DimensionIndexPointer/dimension-index-ambiguous
  us_image_description/USImageDescriptionSequence/FrameType:
    648f84d74dc8:
      checked:
        - us_image_description/USImageDescriptionSequence/FrameType/frame-type-mixed
        - us_image_description/USImageDescriptionSequence/FrameType/enumerated-1
        - us_image_description/USImageDescriptionSequence/FrameType/enumerated-2
  C.8.24.6.1:
    632642ee312a:
      checked: iod/enhanced_us_volume/PerFrameFunctionalGroupsSequence/geometry
  C.8.27.1.1.1:
    1f39bf65650c:
      checked: intravascular_oct_series/PresentationIntentType/sop-class-value
    4524dab60c00:
      checked: intravascular_oct_series/PresentationIntentType/values-disagree
      note: the conversion from polar coordinates is not checked
    e377fe70b3ec:
      checked:
        - derivation_image/DerivationImageSequence/SourceImageSequence/code-fixed
        - derivation_image/DerivationImageSequence/DerivationCodeSequence/code-fixed
    09139753470e:
      checked: derivation_image/DerivationImageSequence/DerivationCodeSequence/values-disagree
  intravascular_oct_image/SamplesPerPixel:
    530ddf9132e5:
      checked: image_pixel/PixelData/pixel-data-length
  intravascular_oct_image/HighBit:
    0110e74be3a5:
      checked: image_pixel_description/HighBit/check-BitsStored
  intravascular_oct_image/LossyImageCompression:
    9db4d6e634a3: {not_for_a_file: outside}
  intravascular_oct_image/ReferencedInstanceSequence:
    707ad987c58d: {not_for_a_file: explains}
  C.8.27.2.4:
    30c2433b4537:
      checked:
        - intravascular_oct_image/BitsAllocated/value-fixed
        - intravascular_oct_image/BitsStored/value-fixed
  intravascular_oct_acquisition_parameters/ALinesPerFrame:
    006bc0babfd3:
      checked: intravascular_oct_acquisition_parameters/ALinesPerFrame/implied-value
  intravascular_oct_processing_parameters/FirstALineLocation:
    dbc6816968d5:
      checked: intravascular_oct_processing_parameters/FirstALineLocation/value-range
  C.8.27.4.2:
    d674b6609ab4: {not_for_a_file: outside}
    24a07de795de:
      checked:
        - iod/intravascular_optical_coherence_tomography_image/pixel_intensity_relationship_lut/required
        - pixel_intensity_relationship_lut/PixelIntensityRelationshipLUTSequence/value-count
  intravascular_image_acquisition_parameters/IVUSPullbackStartFrameNumber:
    e78a43ead68b:
      checked:
        - intravascular_image_acquisition_parameters/IVUSPullbackStartFrameNumber/frame-number-range
        - intravascular_image_acquisition_parameters/IVUSPullbackStartFrameNumber/implied-value
  intravascular_image_acquisition_parameters/IVUSPullbackStopFrameNumber:
    ad9bdf28afca:
      checked: intravascular_image_acquisition_parameters/IVUSPullbackStopFrameNumber/frame-number-range
  intravascular_oct_frame_type/IntravascularOCTFrameTypeSequence/FrameType:
    648f84d74dc8:
      checked:
        - intravascular_oct_frame_type/IntravascularOCTFrameTypeSequence/FrameType/frame-type-mixed
        - intravascular_oct_frame_type/IntravascularOCTFrameTypeSequence/FrameType/enumerated-1
        - intravascular_oct_frame_type/IntravascularOCTFrameTypeSequence/FrameType/enumerated-2
  intravascular_oct_frame_content/IntravascularOCTFrameContentSequence/SeamLineIndex:
    2d29758af936:
      checked: intravascular_oct_frame_content/IntravascularOCTFrameContentSequence/SeamLineIndex/value-range
  intravascular_oct_frame_content/IntravascularOCTFrameContentSequence/NumberOfPaddedALines:
    fd2e190a24ad:
      checked: intravascular_oct_frame_content/IntravascularOCTFrameContentSequence/NumberOfPaddedALines/value-range
  C.8.27.6.3.2:
    c80e4aea6ecb:
      checked: intravascular_oct_frame_content/IntravascularOCTFrameContentSequence/NumberOfPaddedALines/values-disagree
    54fd5a5c1d8a: {not_for_a_file: outside}
  photoacoustic_image/SamplesPerPixel:
    530ddf9132e5:
      checked: image_pixel/PixelData/pixel-data-length
  photoacoustic_image/BitsAllocated:
    b2779391c1b6: {not_for_a_file: explains}
  photoacoustic_image/BitsStored:
    a187afae3913: {not_for_a_file: explains}
  photoacoustic_image/HighBit:
    ab3ad71fb9fa: {not_for_a_file: explains}
    f9cc883cea9e:
      checked: image_pixel_description/HighBit/check-BitsStored
  photoacoustic_image/PixelRepresentation:
    d03fb86dfd10: {not_for_a_file: explains}
  photoacoustic_image/LossyImageCompression:
    9db4d6e634a3: {not_for_a_file: outside}
  photoacoustic_image/RecognizableVisualFeatures:
    1602c7c76c60: {not_for_a_file: explains}
  C.8.34.1.2:
    24b154eaaa61:
      checked:
        - photoacoustic_image/DimensionIndexSequence/value-count
        - photoacoustic_image/DimensionIndexSequence/value-fixed
  C.8.34.1.3:
    c2d4f942564f:
      checked:
        - photoacoustic_image/BitsStored/values-disagree
        - photoacoustic_image/BitsAllocated/value-fixed
        - photoacoustic_image/PlanarConfiguration/value-fixed
  photoacoustic_transducer/TransducerResponseSequence/LowerCutoffFrequency:
    3a39cbb769a7:
      checked: photoacoustic_transducer/TransducerResponseSequence/LowerCutoffFrequency/implied-value
  photoacoustic_reconstruction/SoundSpeedCorrectionMechanismCodeSequence/ReferencedImageSequence:
    cbf2cc54aeab:
      checked: photoacoustic_reconstruction/SoundSpeedCorrectionMechanismCodeSequence/ReferencedImageSequence/ReferencedSOPClassUID/value-fixed
    2c62abe52d27:
      checked: instances/photoacoustic_reconstruction/SoundSpeedCorrectionMechanismCodeSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/reference-target
  photoacoustic_excitation_characteristics/PhotoacousticExcitationCharacteristicsSequence:
    a523c615ccb0:
      checked: photoacoustic_excitation_characteristics/PhotoacousticExcitationCharacteristicsSequence/value-count
  photoacoustic_image_frame_type/PhotoacousticImageFrameTypeSequence/FrameType:
    648f84d74dc8:
      checked:
        - photoacoustic_image_frame_type/PhotoacousticImageFrameTypeSequence/FrameType/frame-type-mixed
        - photoacoustic_image_frame_type/PhotoacousticImageFrameTypeSequence/FrameType/enumerated-1
        - photoacoustic_image_frame_type/PhotoacousticImageFrameTypeSequence/FrameType/enumerated-2
  C.8.34.5.2:
    632642ee312a:
      checked: photoacoustic_image/PerFrameFunctionalGroupsSequence/geometry
      note: a series of volumes in time is not checked
