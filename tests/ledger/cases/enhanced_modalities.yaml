# Enhanced XA, X-ray 3D, enhanced PET and US, intravascular OCT and photoacoustic images (PS3.3 C.8.19 to C.8.34).
cases:
  - of: enhanced_xa_xrf_image/PixelRepresentation/value-fixed
    keeps: {PixelRepresentation: 0}
    breaks: {PixelRepresentation: 1}

  - of: enhanced_xa_xrf_image/PresentationLUTShape/values-disagree
    given: {PhotometricInterpretation: MONOCHROME2}
    keeps: {PresentationLUTShape: IDENTITY}
    breaks: {PresentationLUTShape: INVERSE}

  - of: enhanced_xa_xrf_image/PresentationLUTShape/values-disagree.2
    given: {PhotometricInterpretation: MONOCHROME1}
    keeps: {PresentationLUTShape: INVERSE}
    breaks: {PresentationLUTShape: IDENTITY}

  - of: enhanced_xa_xrf_image/ImageType/value-fixed
    keeps: {ImageType: [DERIVED, PRIMARY, ANGIO, NONE]}
    breaks: {ImageType: [DERIVED, PRIMARY, ANGIO, SUBTRACTION]}

  - of: x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence/FrameType/value-fixed
    keeps: {FrameType: [DERIVED, PRIMARY, ANGIO, NONE]}
    breaks: {FrameType: [DERIVED, PRIMARY, ANGIO, SUBTRACTION]}

  - of: x_ray_3d_image/ImageType/value-fixed
    keeps: {ImageType: [DERIVED, PRIMARY, ANGIO, NONE]}
    breaks: {ImageType: [DERIVED, PRIMARY, ANGIO, SUBTRACTION]}

  - of: x_ray_3d_frame_type/XRay3DFrameTypeSequence/FrameType/value-fixed
    keeps: {FrameType: [DERIVED, PRIMARY, ANGIO, NONE]}
    breaks: {FrameType: [DERIVED, PRIMARY, ANGIO, SUBTRACTION]}

  - of: enhanced_xa_xrf_image/BitsStored/values-disagree
    given: {BitsAllocated: 16}
    keeps: {BitsStored: 12}
    breaks: {BitsStored: 8}

  - of: enhanced_xa_xrf_image/PlanesInAcquisition/values-disagree
    given: {ImageType: [ORIGINAL, PRIMARY, ANGIO, NONE]}
    keeps: {PlanesInAcquisition: SINGLE PLANE}
    breaks: {PlanesInAcquisition: UNDEFINED}

  - of: x_ray_image_intensifier/IntensifierActiveDimensions/value-count
    given: {IntensifierActiveShape: RECTANGLE, XRayReceptorType: IMG_INTENSIFIER}
    keeps: {IntensifierActiveDimensions: [300, 400]}
    breaks: {IntensifierActiveDimensions: 300}

  - of: x_ray_field_of_view/FieldOfViewSequence/FieldOfViewDimensionsInFloat/value-count
    given: {FieldOfViewShape: RECTANGLE}
    keeps: {FieldOfViewDimensionsInFloat: [300, 400]}
    breaks: {FieldOfViewDimensionsInFloat: 300}

  - of: x_ray_3d_general_shared_acquisition/FieldOfViewDimensionsInFloat/value-count
    given: {FieldOfViewShape: RECTANGLE}
    keeps: {FieldOfViewDimensionsInFloat: [300, 400]}
    breaks: {FieldOfViewDimensionsInFloat: 300}

  - of: x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/VerticesOfThePolygonalExposureControlSensingRegion/geometry
    given: {ExposureControlSensingRegionShape: POLYGONAL}
    keeps: {VerticesOfThePolygonalExposureControlSensingRegion: [1, 1, 1, 9, 9, 9, 9, 1]}
    breaks: {VerticesOfThePolygonalExposureControlSensingRegion: [1, 1, 9, 9, 1, 9, 9, 1]}

  - of: x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/VerticesOfThePolygonalExposureControlSensingRegion/value-count
    given: {ExposureControlSensingRegionShape: POLYGONAL}
    keeps: {VerticesOfThePolygonalExposureControlSensingRegion: [1, 1, 1, 9, 9, 9]}
    breaks: {VerticesOfThePolygonalExposureControlSensingRegion: [1, 1, 9, 9]}

  - of: x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/ExposureControlSensingRegionLeftVerticalEdge/implied-value
    given: {ExposureControlSensingRegionShape: RECTANGULAR}
    keeps: {ExposureControlSensingRegionLeftVerticalEdge: 100,
      ExposureControlSensingRegionRightVerticalEdge: 150}
    breaks: {ExposureControlSensingRegionLeftVerticalEdge: 150,
      ExposureControlSensingRegionRightVerticalEdge: 100}

  - of: x_ray_exposure_control_sensing_regions/ExposureControlSensingRegionsSequence/ExposureControlSensingRegionUpperHorizontalEdge/implied-value
    given: {ExposureControlSensingRegionShape: RECTANGULAR}
    keeps: {ExposureControlSensingRegionUpperHorizontalEdge: 100,
      ExposureControlSensingRegionLowerHorizontalEdge: 150}
    breaks: {ExposureControlSensingRegionUpperHorizontalEdge: 150,
      ExposureControlSensingRegionLowerHorizontalEdge: 100}

  - of: x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence/ImagerPixelSpacing/implied-geometry
    given: {top.Rows: 1000, top.Columns: 500,
      shared.FieldOfViewSequence: [{FieldOfViewShape: RECTANGLE, FieldOfViewDimensionsInFloat: [200,
      100]}]}
    keeps: {ImagerPixelSpacing: [0.2, 0.2]}
    breaks: {ImagerPixelSpacing: [0.3, 0.3]}

  - of: [enhanced_mammography_image/KVP/values-disagree, xa_xrf_acquisition/KVP/values-disagree]
    given: {ImageType: [ORIGINAL, PRIMARY, ANGIO, NONE],
      PerFrameFunctionalGroupsSequence: [{FrameAcquisitionSequence: [{KVP: 70}]},
      {FrameAcquisitionSequence: [{KVP: 80}]}]}
    keeps: {KVP: 75}
    breaks: {KVP: 100}

  - of:
      - enhanced_mammography_image/XRayTubeCurrentInmA/values-disagree
      - xa_xrf_acquisition/XRayTubeCurrentInmA/values-disagree
    given: {ImageType: [ORIGINAL, PRIMARY, ANGIO, NONE],
      PerFrameFunctionalGroupsSequence: [{FrameAcquisitionSequence: [{XRayTubeCurrentInmA: 70}]},
      {FrameAcquisitionSequence: [{XRayTubeCurrentInmA: 80}]}]}
    keeps: {XRayTubeCurrentInmA: 75}
    breaks: {XRayTubeCurrentInmA: 100}

  - of: x_ray_projection_pixel_calibration/ProjectionPixelCalibrationSequence/BeamAngle/value-range
    keeps: {BeamAngle: 180}
    breaks: {BeamAngle: 200}

  - of: x_ray_projection_pixel_calibration/ProjectionPixelCalibrationSequence/BeamAngle/implied-geometry
    given: {TableHeight: 200, DistanceObjectToTableTop: 100,
      ObjectPixelSpacingInCenterOfBeam: [0.12, 0.12],
      shared.XRayGeometrySequence: [{DistanceSourceToIsocenter: 800,
      DistanceSourceToDetector: 1000}],
      shared.FramePixelDataPropertiesSequence: [{ImagerPixelSpacing: [0.2, 0.2]}]}
    keeps: {BeamAngle: 60}
    breaks: {BeamAngle: 0}

  - of: x_ray_collimator_macro/CollimatorShapeSequence/CollimatorShape/value-form
    keeps: {CollimatorShape: [RECTANGULAR, CIRCULAR]}
    breaks: {CollimatorShape: [CIRCULAR, CIRCULAR]}

  - of: x_ray_collimator_macro/CollimatorShapeSequence/VerticesOfThePolygonalCollimator/geometry
    given: {CollimatorShape: POLYGONAL}
    keeps: {VerticesOfThePolygonalCollimator: [1, 1, 1, 9, 9, 9, 9, 1]}
    breaks: {VerticesOfThePolygonalCollimator: [1, 1, 9, 9, 1, 9, 9, 1]}

  - of: x_ray_collimator_macro/CollimatorShapeSequence/VerticesOfThePolygonalCollimator/value-count
    given: {CollimatorShape: POLYGONAL}
    keeps: {VerticesOfThePolygonalCollimator: [1, 1, 1, 9, 9, 9]}
    breaks: {VerticesOfThePolygonalCollimator: [1, 1, 9, 9]}

  - of: x_ray_3d_general_per_projection_acquisition/CollimatorShape/value-form
    keeps: {CollimatorShape: [RECTANGULAR, CIRCULAR]}
    breaks: {CollimatorShape: [CIRCULAR, CIRCULAR]}

  - of: x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/PositionerIsocenterPrimaryAngle/value-range
    keeps: {PositionerIsocenterPrimaryAngle: 180}
    breaks: {PositionerIsocenterPrimaryAngle: 200}

  - of: x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence/PositionerIsocenterPrimaryAngle/value-range
    keeps: {PositionerIsocenterPrimaryAngle: 180}
    breaks: {PositionerIsocenterPrimaryAngle: 200}

  - of: x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/PositionerIsocenterSecondaryAngle/value-range
    keeps: {PositionerIsocenterSecondaryAngle: 180}
    breaks: {PositionerIsocenterSecondaryAngle: 200}

  - of: x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence/PositionerIsocenterSecondaryAngle/value-range
    keeps: {PositionerIsocenterSecondaryAngle: 180}
    breaks: {PositionerIsocenterSecondaryAngle: 200}

  - of: x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/PositionerIsocenterDetectorRotationAngle/value-range
    keeps: {PositionerIsocenterDetectorRotationAngle: 180}
    breaks: {PositionerIsocenterDetectorRotationAngle: 200}

  - of: x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence/PositionerIsocenterDetectorRotationAngle/value-range
    keeps: {PositionerIsocenterDetectorRotationAngle: 180}
    breaks: {PositionerIsocenterDetectorRotationAngle: 200}

  - of: x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/TableHorizontalRotationAngle/value-range
    keeps: {TableHorizontalRotationAngle: 180}
    breaks: {TableHorizontalRotationAngle: 200}

  - of: x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/TableHorizontalRotationAngle/value-range
    keeps: {TableHorizontalRotationAngle: 180}
    breaks: {TableHorizontalRotationAngle: 200}

  - of: x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/TableHeadTiltAngle/value-range
    keeps: {TableHeadTiltAngle: 45}
    breaks: {TableHeadTiltAngle: 65}

  - of: x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/TableHeadTiltAngle/value-range
    keeps: {TableHeadTiltAngle: 45}
    breaks: {TableHeadTiltAngle: 65}

  - of: x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/TableCradleTiltAngle/value-range
    keeps: {TableCradleTiltAngle: 45}
    breaks: {TableCradleTiltAngle: 65}

  - of: x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/TableCradleTiltAngle/value-range
    keeps: {TableCradleTiltAngle: 45}
    breaks: {TableCradleTiltAngle: 65}

  - of: xa_xrf_multi_frame_presentation/FrameDisplaySequence/StartTrim/value-order
    keeps: [{StartTrim: 1, StopTrim: 5}, {StartTrim: 6, StopTrim: 9}]
    breaks: [{StartTrim: 1, StopTrim: 5}, {StartTrim: 5, StopTrim: 9}]

  - of: xa_xrf_multi_frame_presentation/FrameDisplaySequence/StartTrim/frame-number-range
    given: {top.NumberOfFrames: 10}
    keeps: {StartTrim: 10}
    breaks: {StartTrim: 11}

  - of: xa_xrf_multi_frame_presentation/FrameDisplaySequence/StopTrim/frame-number-range
    given: {top.NumberOfFrames: 10}
    keeps: {StopTrim: 10}
    breaks: {StopTrim: 11}

  - of: xa_xrf_multi_frame_presentation/FrameDisplaySequence/StopTrim/values-disagree
    given: {StartTrim: 5}
    keeps: {StopTrim: 5}
    breaks: {StopTrim: 4}

  - of: xa_xrf_multi_frame_presentation/FrameDisplaySequence/MaskVisibilityPercentage/implied-value
    given: {RecommendedViewingMode: SUB}
    keeps: {MaskVisibilityPercentage: 100}
    breaks: {MaskVisibilityPercentage: 120}

  - of: xa_xrf_multi_frame_presentation/FrameDisplaySequence/DisplayFilterPercentage/implied-value
    keeps: {DisplayFilterPercentage: 100}
    breaks: {DisplayFilterPercentage: 120}

  - of: breast_tomosynthesis_acquisition/XRay3DAcquisitionSequence/EstimatedRadiographicMagnificationFactor/implied-value
    given: {DistanceSourceToDetector: 1000, DistanceSourceToPatient: 800}
    keeps: {EstimatedRadiographicMagnificationFactor: 1.25}
    breaks: {EstimatedRadiographicMagnificationFactor: 0.8}

  - of: x_ray_3d_reconstruction/XRay3DReconstructionSequence/AcquisitionIndex/item-reference
    given: {top.XRay3DAcquisitionSequence: [{}]}
    keeps: {AcquisitionIndex: 1}
    breaks: {AcquisitionIndex: [1, 2]}

  - of: x_ray_3d_frame_type/XRay3DFrameTypeSequence/ReconstructionIndex/item-reference
    given: {top.XRay3DReconstructionSequence: [{}]}
    keeps: {ReconstructionIndex: 1}
    breaks: {ReconstructionIndex: 2}

  - of: breast_biopsy_target/BiopsyTargetSequence/LocalizingCursorPosition/value-range
    given: {top.Rows: 100, top.Columns: 200}
    keeps: {LocalizingCursorPosition: [200, 100]}
    breaks: {LocalizingCursorPosition: [100, 200]}

  - of: breast_view/PartialView/values-disagree
    given: {ViewCodeSequence: [{ViewModifierCodeSequence: 399163009^SCT}]}
    keeps: {PartialView: NO}
    breaks: {PartialView: YES}

  - of: breast_view/ImageType/implied-value
    given: {PerFrameFunctionalGroupsSequence: [{BiopsyTargetSequence: [{TargetUID: 1.2.3}]}]}
    keeps: {ImageType: [DERIVED, PRIMARY, PREFIRE, NONE]}
    breaks: {ImageType: [DERIVED, PRIMARY, TOMOSYNTHESIS, NONE]}

  - of: breast_view/ImageType/value-fixed
    keeps: {ImageType: [DERIVED, PRIMARY, TOMOSYNTHESIS, NONE]}
    breaks: {ImageType: [DERIVED, PRIMARY, POST_CONTRAST, NONE]}

  - of: breast_view/ImageType/implied-value.2
    keeps: {ImageType: [DERIVED, PRIMARY, TOMO_PROJ, NONE]}
    breaks: {ImageType: [DERIVED, PRIMARY, TOMO_PROJ, MAXIMUM]}

  - of: breast_view/ImageType/implied-value.3
    keeps: {ImageType: [DERIVED, PRIMARY, TOMOSYNTHESIS, MEAN]}
    breaks: {ImageType: [DERIVED, PRIMARY, TOMOSYNTHESIS, SUBTRACTION]}

  - of: breast_view/ImageType/image-type-values
    keeps: {ImageType: [DERIVED, PRIMARY, TOMOSYNTHESIS, NONE]}
    breaks: {ImageType: [DERIVED, PRIMARY, TOMOSYNTHESIS, ~]}

  - of: enhanced_pet_acquisition/EnergyWindowRangeSequence/EnergyWindowLowerLimit/implied-value
    keeps: {EnergyWindowLowerLimit: 100, EnergyWindowUpperLimit: 150}
    breaks: {EnergyWindowLowerLimit: 150, EnergyWindowUpperLimit: 100}

  - of: enhanced_pet_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalAgentNumber/item-number
    keeps: [{RadiopharmaceuticalAgentNumber: 1}, {RadiopharmaceuticalAgentNumber: 2}]
    breaks: [{RadiopharmaceuticalAgentNumber: 1}, {RadiopharmaceuticalAgentNumber: 1}]

  - of: enhanced_pet_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalStopDateTime/implied-value
    given: {RadiopharmaceuticalStartDateTime: 20240101120000}
    keeps: {RadiopharmaceuticalStopDateTime: 20240101120005}
    breaks: {RadiopharmaceuticalStopDateTime: 20240101115900}

  - of: enhanced_pet_isotope/RadiopharmaceuticalInformationSequence/RadionuclidePositronFraction/implied-value
    keeps: {RadionuclidePositronFraction: 1}
    breaks: {RadionuclidePositronFraction: 21}

  - of: pet_frame_correction_factors/PETFrameCorrectionFactorsSequence/ScatterFractionFactor/values-disagree
    given: {top.ScatterCorrected: NO}
    keeps: {ScatterFractionFactor: 0}
    breaks: {ScatterFractionFactor: 0.3}

  - of: pet_frame_correction_factors/PETFrameCorrectionFactorsSequence/DeadTimeFactor/values-disagree
    given: {top.DeadTimeCorrected: NO}
    keeps: {DeadTimeFactor: 1}
    breaks: {DeadTimeFactor: 1.3}

  - of: surface_segmentation/SegmentSequence/ReferencedSurfaceSequence/ReferencedSurfaceNumber/item-reference
    given: {top.SurfaceSequence: [{SurfaceNumber: 1}]}
    keeps: {ReferencedSurfaceNumber: 1}
    breaks: {ReferencedSurfaceNumber: 2}

  - of: ultrasound_frame_of_reference/VolumeToTransducerMappingMatrix/geometry
    keeps: {VolumeToTransducerMappingMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}
    breaks: {VolumeToTransducerMappingMatrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 0, 0, 1]}

  - of: ultrasound_frame_of_reference/VolumeToTransducerMappingMatrix/geometry.2
    keeps: {VolumeToTransducerMappingMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}
    breaks: {VolumeToTransducerMappingMatrix: [2, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}

  - of: ultrasound_frame_of_reference/VolumeToTableMappingMatrix/geometry
    given: {PatientFrameOfReferenceSource: TABLE}
    keeps: {VolumeToTableMappingMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}
    breaks: {VolumeToTableMappingMatrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 0, 0, 1]}

  - of: ultrasound_frame_of_reference/VolumeToTableMappingMatrix/geometry.2
    given: {PatientFrameOfReferenceSource: TABLE}
    keeps: {VolumeToTableMappingMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}
    breaks: {VolumeToTableMappingMatrix: [2, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}

  - of: enhanced_us_image/StageNumber/value-range
    given: {PerformedProtocolType: STAGED}
    keeps: {StageNumber: 1}
    breaks: {StageNumber: 0}

  - of: enhanced_us_image/DimensionIndexSequence/value-count
    given: {DimensionOrganizationType: 3D}
    keeps: {DimensionIndexSequence: [{DimensionIndexPointer: TemporalPositionTimeOffset},
      {DimensionIndexPointer: ImagePositionVolume}, {DimensionIndexPointer: DataType}]}
    breaks: {DimensionIndexSequence: [{DimensionIndexPointer: ImagePositionVolume},
      {DimensionIndexPointer: DataType}]}

  - of: enhanced_us_image/DimensionIndexSequence/value-fixed
    given: {DimensionOrganizationType: 3D}
    keeps: {DimensionIndexSequence: [{DimensionIndexPointer: TemporalPositionTimeOffset},
      {DimensionIndexPointer: ImagePositionVolume}, {DimensionIndexPointer: DataType}]}
    breaks: {DimensionIndexSequence: [{DimensionIndexPointer: ImagePositionVolume},
      {DimensionIndexPointer: TemporalPositionTimeOffset}, {DimensionIndexPointer: DataType}]}

  - of: photoacoustic_image/DimensionIndexSequence/value-count
    keeps: {DimensionIndexSequence: [{DimensionIndexPointer: TemporalPositionTimeOffset},
      {DimensionIndexPointer: ImagePositionVolume}, {DimensionIndexPointer: ImageDataTypeSequence}]}
    breaks: {DimensionIndexSequence: [{DimensionIndexPointer: TemporalPositionTimeOffset},
      {DimensionIndexPointer: ImagePositionVolume}]}

  - of: photoacoustic_image/DimensionIndexSequence/value-fixed
    keeps: {DimensionIndexSequence: [{DimensionIndexPointer: TemporalPositionTimeOffset},
      {DimensionIndexPointer: ImagePositionVolume}, {DimensionIndexPointer: ImageDataTypeSequence}]}
    breaks: {DimensionIndexSequence: [{DimensionIndexPointer: ImagePositionVolume},
      {DimensionIndexPointer: TemporalPositionTimeOffset},
      {DimensionIndexPointer: ImageDataTypeSequence}]}

  - of: photoacoustic_image/PerFrameFunctionalGroupsSequence/geometry
    given: {DimensionIndexSequence: [{DimensionIndexPointer: TemporalPositionTimeOffset},
      {DimensionIndexPointer: ImagePositionVolume}, {DimensionIndexPointer: ImageDataTypeSequence}],
      VolumetricProperties: VOLUME, VolumeBasedCalculationTechnique: NONE}
    keeps: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{DimensionIndexValues: [1, 1,
      1]}], PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 0]}]},
      {FrameContentSequence: [{DimensionIndexValues: [1, 2, 1]}],
      PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 1]}]},
      {FrameContentSequence: [{DimensionIndexValues: [1, 3, 1]}],
      PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 2]}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{DimensionIndexValues: [1,
      1, 1]}], PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 0]}]},
      {FrameContentSequence: [{DimensionIndexValues: [1, 2, 1]}],
      PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 1]}]},
      {FrameContentSequence: [{DimensionIndexValues: [1, 3, 1]}],
      PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 3]}]}]}

  - of: enhanced_us_image/DimensionOrganizationType/values-disagree
    given: {DimensionOrganizationType: 3D,
      DimensionIndexSequence: [{DimensionIndexPointer: TemporalPositionTimeOffset},
      {DimensionIndexPointer: ImagePositionVolume}, {DimensionIndexPointer: DataType}]}
    keeps: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{DimensionIndexValues: [1, 1,
      1]}], PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 0]}]},
      {FrameContentSequence: [{DimensionIndexValues: [1, 2, 1]}],
      PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 1]}]},
      {FrameContentSequence: [{DimensionIndexValues: [1, 3, 1]}],
      PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 2]}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{DimensionIndexValues: [1,
      1, 1]}], PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 0]}]},
      {FrameContentSequence: [{DimensionIndexValues: [2, 2, 1]}],
      PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 1]}]},
      {FrameContentSequence: [{DimensionIndexValues: [3, 3, 1]}],
      PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 2]}]}]}

  - of: enhanced_us_image/PerFrameFunctionalGroupsSequence/implied-value
    given: {DimensionIndexSequence: [{DimensionIndexPointer: TemporalPositionTimeOffset},
      {DimensionIndexPointer: ImagePositionVolume}, {DimensionIndexPointer: DataType}]}
    keeps: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{DimensionIndexValues: [1, 1,
      1]}], ImageDataTypeSequence: [{DataType: TISSUE_INTENSITY}]},
      {FrameContentSequence: [{DimensionIndexValues: [1, 1, 2]}],
      ImageDataTypeSequence: [{DataType: FLOW_VELOCITY}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{DimensionIndexValues: [1,
      1, 1]}], ImageDataTypeSequence: [{DataType: TISSUE_INTENSITY}]},
      {FrameContentSequence: [{DimensionIndexValues: [1, 1, 1]}],
      ImageDataTypeSequence: [{DataType: TISSUE_INTENSITY}]}]}

  - of: intravascular_oct_series/PresentationIntentType/values-disagree
    given: {top.PresentationIntentType: FOR PRESENTATION,
      top.SOPClassUID: 1.2.840.10008.5.1.4.1.1.14.1}
    keeps: {OCTZOffsetApplied: YES}
    breaks: {OCTZOffsetApplied: NO}

  - of: derivation_image/DerivationImageSequence/SourceImageSequence/code-fixed
    given: {top.PresentationIntentType: FOR PRESENTATION,
      top.SOPClassUID: 1.2.840.10008.5.1.4.1.1.14.1, DerivationCodeSequence: 113093^DCM}
    keeps: {SourceImageSequence: [{PurposeOfReferenceCodeSequence: 121358^DCM,
      ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.14.2}]}
    breaks: {SourceImageSequence: [{PurposeOfReferenceCodeSequence: 121322^DCM,
      ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.14.2}]}

  - of: derivation_image/DerivationImageSequence/DerivationCodeSequence/code-fixed
    given: {top.PresentationIntentType: FOR PRESENTATION,
      top.SOPClassUID: 1.2.840.10008.5.1.4.1.1.14.1,
      SourceImageSequence: [{PurposeOfReferenceCodeSequence: 121358^DCM}]}
    keeps: {DerivationCodeSequence: 113093^DCM}
    breaks: {DerivationCodeSequence: 113072^DCM}

  - of: derivation_image/DerivationImageSequence/DerivationCodeSequence/values-disagree
    given: {top.PresentationIntentType: FOR PROCESSING,
      top.SOPClassUID: 1.2.840.10008.5.1.4.1.1.14.2}
    keeps: {DerivationCodeSequence: 113072^DCM}
    breaks: {DerivationCodeSequence: 113093^DCM}

  - of: intravascular_oct_image/BitsAllocated/value-fixed
    keeps: {BitsAllocated: 16}
    breaks: {BitsAllocated: 32}

  - of: intravascular_oct_image/BitsStored/value-fixed
    given: {BitsAllocated: 16}
    keeps: {BitsStored: 12}
    breaks: {BitsStored: 10}

  - of: intravascular_oct_acquisition_parameters/ALinesPerFrame/implied-value
    given: {top.PresentationIntentType: FOR PROCESSING,
      top.SOPClassUID: 1.2.840.10008.5.1.4.1.1.14.2, Rows: 500}
    keeps: {ALinesPerFrame: 500}
    breaks: {ALinesPerFrame: 400}

  - of: intravascular_oct_processing_parameters/FirstALineLocation/value-range
    given: {top.PresentationIntentType: FOR PROCESSING,
      top.SOPClassUID: 1.2.840.10008.5.1.4.1.1.14.2}
    keeps: {FirstALineLocation: 360}
    breaks: {FirstALineLocation: 380}

  - of: intravascular_image_acquisition_parameters/IVUSPullbackStartFrameNumber/frame-number-range
    given: {top.NumberOfFrames: 10, IVUSAcquisition: MOTORIZED}
    keeps: {IVUSPullbackStartFrameNumber: 10}
    breaks: {IVUSPullbackStartFrameNumber: 11}

  - of: intravascular_image_acquisition_parameters/IVUSPullbackStopFrameNumber/frame-number-range
    given: {top.NumberOfFrames: 10, IVUSAcquisition: MOTORIZED}
    keeps: {IVUSPullbackStopFrameNumber: 10}
    breaks: {IVUSPullbackStopFrameNumber: 11}

  - of: intravascular_image_acquisition_parameters/IVUSPullbackStartFrameNumber/implied-value
    given: {IVUSAcquisition: MOTORIZED}
    keeps: {IVUSPullbackStartFrameNumber: 100, IVUSPullbackStopFrameNumber: 150}
    breaks: {IVUSPullbackStartFrameNumber: 150, IVUSPullbackStopFrameNumber: 100}

  - of: intravascular_oct_frame_content/IntravascularOCTFrameContentSequence/SeamLineIndex/value-range
    given: {top.PresentationIntentType: FOR PROCESSING,
      top.SOPClassUID: 1.2.840.10008.5.1.4.1.1.14.2, top.ALinesPerFrame: 500}
    keeps: {SeamLineIndex: 499}
    breaks: {SeamLineIndex: 500}

  - of: intravascular_oct_frame_content/IntravascularOCTFrameContentSequence/NumberOfPaddedALines/values-disagree
    given: {top.PresentationIntentType: FOR PRESENTATION,
      top.SOPClassUID: 1.2.840.10008.5.1.4.1.1.14.1}
    keeps: {NumberOfPaddedALines: 0}
    breaks: {NumberOfPaddedALines: 4}

  - of: intravascular_oct_frame_content/IntravascularOCTFrameContentSequence/NumberOfPaddedALines/value-range
    given: {top.PresentationIntentType: FOR PROCESSING,
      top.SOPClassUID: 1.2.840.10008.5.1.4.1.1.14.2, top.Rows: 500}
    keeps: {NumberOfPaddedALines: 4}
    breaks: {NumberOfPaddedALines: 600}

  - of: photoacoustic_image/BitsStored/values-disagree
    given: {BitsAllocated: 16}
    keeps: {BitsStored: 16}
    breaks: {BitsStored: 8}

  - of: photoacoustic_image/BitsAllocated/value-fixed
    given: {PhotometricInterpretation: RGB, SamplesPerPixel: 3}
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: 16}

  - of: photoacoustic_image/PlanarConfiguration/value-fixed
    given: {PhotometricInterpretation: RGB, SamplesPerPixel: 3}
    keeps: {PlanarConfiguration: 0}
    breaks: {PlanarConfiguration: 1}

  - of: photoacoustic_transducer/TransducerResponseSequence/LowerCutoffFrequency/implied-value
    keeps: {LowerCutoffFrequency: 100, UpperCutoffFrequency: 150}
    breaks: {LowerCutoffFrequency: 150, UpperCutoffFrequency: 100}

  - of: photoacoustic_reconstruction/SoundSpeedCorrectionMechanismCodeSequence/ReferencedImageSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.30}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.7}

  - of: photoacoustic_excitation_characteristics/PhotoacousticExcitationCharacteristicsSequence/value-count
    given: {top.ExcitationWavelengthSequence: [{}, {}]}
    keeps: {PhotoacousticExcitationCharacteristicsSequence: [{}, {}]}
    breaks: {PhotoacousticExcitationCharacteristicsSequence: [{}]}

  - of: image_pixel_description/HighBit/check-BitsStored
    at: image_pixel
    iod: enhanced_xa_image
    given: {BitsAllocated: 16, BitsStored: 16}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: image_pixel_description/HighBit/check-BitsStored
    at: image_pixel
    iod: x_ray_3d_angiographic_image
    given: {BitsAllocated: 16, BitsStored: 16}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: image_pixel_description/HighBit/check-BitsStored
    at: image_pixel
    iod: enhanced_pet_image
    given: {BitsAllocated: 16, BitsStored: 16}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: image_pixel_description/HighBit/check-BitsStored
    at: image_pixel
    iod: enhanced_us_volume
    given: {BitsAllocated: 16, BitsStored: 16}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: image_pixel_description/HighBit/check-BitsStored
    at: image_pixel
    iod: intravascular_optical_coherence_tomography_image
    given: {BitsAllocated: 16, BitsStored: 16}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: image_pixel_description/HighBit/check-BitsStored
    at: image_pixel
    iod: photoacoustic_image
    given: {BitsAllocated: 16, BitsStored: 16}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: image_pixel_description/SamplesPerPixel/samples-per-pixel
    at: image_pixel
    iod: enhanced_xa_image
    given: {PhotometricInterpretation: MONOCHROME2}
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: image_pixel_description/SamplesPerPixel/samples-per-pixel
    at: image_pixel
    iod: x_ray_3d_angiographic_image
    given: {PhotometricInterpretation: MONOCHROME2}
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: image_pixel/PixelData/pixel-data-length
    iod: enhanced_pet_image
    given: {SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2, Rows: 2, Columns: 2,
      BitsAllocated: 16, NumberOfFrames: 1}
    keeps: {PixelData: [zeros=8]}
    breaks: {PixelData: [zeros=24]}

  - of: iod/enhanced_xa_image/pixel_intensity_relationship_lut/required
    at: iod/enhanced_xa_image
    keeps:
      {PerFrameFunctionalGroupsSequence: [{FramePixelDataPropertiesSequence: [{PixelIntensityRelationship: LOG}],
      PixelIntensityRelationshipLUTSequence: [{LUTFunction: TO_LINEAR}]}]}
    breaks:
      {PerFrameFunctionalGroupsSequence: [{FramePixelDataPropertiesSequence: [{PixelIntensityRelationship: LOG}]}]}

  - of: iod/intravascular_optical_coherence_tomography_image/pixel_intensity_relationship_lut/required
    at: iod/intravascular_optical_coherence_tomography_image
    given: {PresentationIntentType: FOR PROCESSING, PixelIntensityRelationship: LOG}
    keeps:
      {PerFrameFunctionalGroupsSequence: [{PixelIntensityRelationshipLUTSequence: [{LUTFunction: TO_LINEAR}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{}]}

  - of: x_ray_3d_frame_type/XRay3DFrameTypeSequence/FrameType/frame-type-mixed
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [MIXED, PRIMARY, VOLUME, NONE]}

  - of: pet_frame_type/PETFrameTypeSequence/FrameType/frame-type-mixed
    iod: enhanced_pet_image
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [MIXED, PRIMARY, VOLUME, NONE]}

  - of: us_image_description/USImageDescriptionSequence/FrameType/frame-type-mixed
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [MIXED, PRIMARY, VOLUME, NONE]}

  - of: intravascular_oct_frame_type/IntravascularOCTFrameTypeSequence/FrameType/frame-type-mixed
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [MIXED, PRIMARY, VOLUME, NONE]}

  - of: photoacoustic_image_frame_type/PhotoacousticImageFrameTypeSequence/FrameType/frame-type-mixed
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [MIXED, PRIMARY, VOLUME, NONE]}

  - of: enhanced_pet_image/SamplesPerPixel/check
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: enhanced_pet_image/BitsAllocated/check
    keeps: {BitsAllocated: 16}
    breaks: {BitsAllocated: 8}

  - of: enhanced_pet_image/BitsStored/check
    keeps: {BitsStored: 16}
    breaks: {BitsStored: 12}

  - of: enhanced_pet_image/BurnedInAnnotation/enumerated
    keeps: {BurnedInAnnotation: NO}
    breaks: {BurnedInAnnotation: YES}

  - of: surface_segmentation/SegmentSequence/SurfaceCount/check
    keeps: {SurfaceCount: 1}
    breaks: {SurfaceCount: 0}

  - of: surface_segmentation/SegmentSequence/ReferencedSurfaceSequence/check-SurfaceCount
    given: {ReferencedSurfaceSequence: [{}]}
    keeps: {SurfaceCount: 1}
    breaks: {SurfaceCount: 2}

  - of: enhanced_us_image/BitsStored/check-BitsAllocated
    given: {BitsAllocated: 16}
    keeps: {BitsStored: 16}
    breaks: {BitsStored: 12}

  - of: enhanced_us_image/EventTimerSequence/EventTimerNames/check
    keeps: {EventTimerNames: A}
    breaks: {EventTimerNames: [A, B]}

  - of: multi_frame_dimension/DimensionIndexSequence/DimensionIndexPointer/dimension-index-ambiguous
    at: iod/enhanced_us_volume
    given: {DimensionIndexSequence: [{DimensionIndexPointer: TemporalPositionTimeOffset,
      FunctionalGroupPointer: TemporalPositionSequence}]}
    keeps: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{DimensionIndexValues: 1}],
      TemporalPositionSequence: [{TemporalPositionTimeOffset: 0}]},
      {FrameContentSequence: [{DimensionIndexValues: 1}],
      TemporalPositionSequence: [{TemporalPositionTimeOffset: 0}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{DimensionIndexValues: 1}],
      TemporalPositionSequence: [{TemporalPositionTimeOffset: 0}]},
      {FrameContentSequence: [{DimensionIndexValues: 1}],
      TemporalPositionSequence: [{TemporalPositionTimeOffset: 1}]}]}

  - of: intravascular_oct_series/PresentationIntentType/sop-class-value
    given: {SOPClassUID: 1.2.840.10008.5.1.4.1.1.14.1}
    keeps: {PresentationIntentType: FOR PRESENTATION}
    breaks: {PresentationIntentType: FOR PROCESSING}

  - of: iod/enhanced_us_volume/PerFrameFunctionalGroupsSequence/geometry
    given: {DimensionIndexSequence: [{DimensionIndexPointer: TemporalPositionTimeOffset},
      {DimensionIndexPointer: ImagePositionVolume}, {DimensionIndexPointer: DataType}]}
    keeps: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{DimensionIndexValues: [1, 1,
      1]}], PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 0]}]},
      {FrameContentSequence: [{DimensionIndexValues: [1, 2, 1]}],
      PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 1]}]},
      {FrameContentSequence: [{DimensionIndexValues: [1, 3, 1]}],
      PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 2]}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{DimensionIndexValues: [1,
      1, 1]}], PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 0]}]},
      {FrameContentSequence: [{DimensionIndexValues: [1, 2, 1]}],
      PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 1]}]},
      {FrameContentSequence: [{DimensionIndexValues: [1, 3, 1]}],
      PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 3]}]}]}

  - of: iod/enhanced_xrf_image/pixel_intensity_relationship_lut/required
    at: iod/enhanced_xrf_image
    keeps:
      {PerFrameFunctionalGroupsSequence: [{FramePixelDataPropertiesSequence: [{PixelIntensityRelationship: LOG}],
      PixelIntensityRelationshipLUTSequence: [{LUTFunction: TO_LINEAR}]}]}
    breaks:
      {PerFrameFunctionalGroupsSequence: [{FramePixelDataPropertiesSequence: [{PixelIntensityRelationship: LOG}]}]}

  - of: pixel_intensity_relationship_lut/PixelIntensityRelationshipLUTSequence/value-count
    iod: enhanced_xa_image
    given: {FramePixelDataPropertiesSequence: [{PixelIntensityRelationship: LOG}]}
    keeps: {PixelIntensityRelationshipLUTSequence: [{LUTFunction: TO_LINEAR}]}
    breaks: {PixelIntensityRelationshipLUTSequence: [{LUTFunction: TO_LOG}]}

  - of: x_ray_3d_frame_type/XRay3DFrameTypeSequence/FrameType/enumerated-1
    iod: x_ray_3d_angiographic_image
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [RAW, PRIMARY, VOLUME, NONE]}

  - of: x_ray_3d_frame_type/XRay3DFrameTypeSequence/FrameType/enumerated-2
    iod: x_ray_3d_angiographic_image
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, SECONDARY, VOLUME, NONE]}

  - of: pet_frame_type/PETFrameTypeSequence/FrameType/enumerated-1
    iod: enhanced_pet_image
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [RAW, PRIMARY, VOLUME, NONE]}

  - of: pet_frame_type/PETFrameTypeSequence/FrameType/enumerated-2
    iod: enhanced_pet_image
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, SECONDARY, VOLUME, NONE]}

  - of: us_image_description/USImageDescriptionSequence/FrameType/enumerated-1
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [RAW, PRIMARY, VOLUME, NONE]}

  - of: us_image_description/USImageDescriptionSequence/FrameType/enumerated-2
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, SECONDARY, VOLUME, NONE]}

  - of: intravascular_oct_frame_type/IntravascularOCTFrameTypeSequence/FrameType/enumerated-1
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [RAW, PRIMARY, VOLUME, NONE]}

  - of: intravascular_oct_frame_type/IntravascularOCTFrameTypeSequence/FrameType/enumerated-2
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, SECONDARY, VOLUME, NONE]}

  - of: photoacoustic_image_frame_type/PhotoacousticImageFrameTypeSequence/FrameType/enumerated-1
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [RAW, PRIMARY, VOLUME, NONE]}

  - of: photoacoustic_image_frame_type/PhotoacousticImageFrameTypeSequence/FrameType/enumerated-2
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, SECONDARY, VOLUME, NONE]}
