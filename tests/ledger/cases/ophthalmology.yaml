# Images and measurements of the eye (PS3.3 C.8.17, C.8.18, C.8.25 to C.8.30).
cases:
  - of: ophthalmic_photography_image/SamplesPerPixelUsed/values-disagree
    given: {SamplesPerPixelUsed: 2}
    keeps: {SamplesPerPixel: 3}
    breaks: {SamplesPerPixel: 1}

  - of: ophthalmic_photography_image/ReferencedImageSequence/attribute-barred
    keeps: {ReferencedImageSequence: [{PurposeOfReferenceCodeSequence: 121311^DCM}]}
    breaks: {ReferencedImageSequence: [{PurposeOfReferenceCodeSequence: 121315^DCM}]}

  - of: ophthalmic_photography_image/PhotometricInterpretation/value-fixed
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.1}
    keeps: {PhotometricInterpretation: RGB}
    breaks: {PhotometricInterpretation: YBR_FULL_422}

  - of: ophthalmic_photography_image/PhotometricInterpretation/value-fixed.2
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50}
    keeps: {PhotometricInterpretation: YBR_FULL_422}
    breaks: {PhotometricInterpretation: RGB}

  - of: ophthalmic_photography_image/PhotometricInterpretation/value-fixed.3
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.90}
    keeps: {PhotometricInterpretation: YBR_RCT}
    breaks: {PhotometricInterpretation: YBR_ICT}

  - of: ophthalmic_photography_image/PhotometricInterpretation/implied-value
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.90}
    keeps: {PhotometricInterpretation: YBR_RCT}
    breaks: {PhotometricInterpretation: RGB}

  - of: ophthalmic_photography_image/PhotometricInterpretation/value-fixed.4
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.91,
      LossyImageCompression: 01}
    keeps: {PhotometricInterpretation: YBR_ICT}
    breaks: {PhotometricInterpretation: RGB}

  - of: ophthalmic_photography_image/PhotometricInterpretation/value-fixed.5
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.102}
    keeps: {PhotometricInterpretation: YBR_PARTIAL_420}
    breaks: {PhotometricInterpretation: RGB}

  - of: ophthalmic_photography_image/ImageType/values-disagree
    keeps: {ImageType: [ORIGINAL, PRIMARY, ~, COLOR]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, MONTAGE]}

  - of: ophthalmic_photographic_parameters/ChannelDescriptionCodeSequence/value-count
    given: {top.SamplesPerPixel: 3}
    keeps: {ChannelDescriptionCodeSequence: [371240000^SCT, 371246006^SCT, 405738005^SCT]}
    breaks: {ChannelDescriptionCodeSequence: [371240000^SCT]}

  - of: ophthalmic_photographic_parameters/LightPathFilterPassBand/value-order
    keeps: {LightPathFilterPassBand: [450, 490]}
    breaks: {LightPathFilterPassBand: [490, 450]}

  - of: ophthalmic_photographic_parameters/ImagePathFilterPassBand/value-order
    keeps: {ImagePathFilterPassBand: [450, 490]}
    breaks: {ImagePathFilterPassBand: [490, 450]}

  - of: ophthalmic_tomography_parameters/LightPathFilterTypeStackCodeSequence/LightPathFilterPassBand/value-order
    keeps: {LightPathFilterPassBand: [450, 490]}
    breaks: {LightPathFilterPassBand: [490, 450]}

  - of:
      - ophthalmic_thickness_map/ImageLaterality/values-disagree
      - ocular_region_imaged/ImageLaterality/values-disagree
      - corneal_topography_map_image/ImageLaterality/values-disagree
    keeps: {ImageLaterality: L,
      PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 7771000^SCT}]}
    breaks: {ImageLaterality: R,
      PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 7771000^SCT}]}

  - of: ocular_region_imaged/ImageLaterality/implied-value
    keeps: {ImageLaterality: B,
      PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 51440002^SCT}]}
    breaks: {ImageLaterality: B,
      PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 7771000^SCT}]}

  - of: ocular_region_imaged/OphthalmicAnatomicReferencePointXCoordinate/value-range
    given: {Columns: 64}
    keeps: {OphthalmicAnatomicReferencePointXCoordinate: 64}
    breaks: {OphthalmicAnatomicReferencePointXCoordinate: 65}

  - of: ocular_region_imaged/OphthalmicAnatomicReferencePointYCoordinate/value-range
    given: {Rows: 64}
    keeps: {OphthalmicAnatomicReferencePointYCoordinate: 64}
    breaks: {OphthalmicAnatomicReferencePointYCoordinate: 65}

  - of: ocular_region_imaged/PrimaryAnatomicStructureSequence/attribute-demanded
    given: {OphthalmicAnatomicReferencePointXCoordinate: 1,
      OphthalmicAnatomicReferencePointYCoordinate: 1}
    keeps: {PrimaryAnatomicStructureSequence: 67046006^SCT}
    breaks: {}

  - of: ophthalmic_frame_location/OphthalmicFrameLocationSequence/ReferenceCoordinates/value-range
    keeps: {ReferenceCoordinates: [0, 0, 5, 5]}
    breaks: {ReferenceCoordinates: [0, -9, 5, 5]}

  - of: ophthalmic_frame_location/OphthalmicFrameLocationSequence/ReferenceCoordinates/value-count
    given: {OphthalmicImageOrientation: NONLINEAR, top.Columns: 3}
    keeps: {ReferenceCoordinates: [0, 0, 2, 3, 5, 5]}
    breaks: {ReferenceCoordinates: [0, 0, 5, 5]}

  - of: ophthalmic_frame_location/OphthalmicFrameLocationSequence/ReferenceCoordinates/implied-count
    given: {OphthalmicImageOrientation: LINEAR}
    keeps: {ReferenceCoordinates: [0, 0, 5, 5]}
    breaks: {ReferenceCoordinates: [0, 0]}

  - of: ophthalmic_frame_location/OphthalmicFrameLocationSequence/PurposeOfReferenceCodeSequence/implied-value
    keeps: {PurposeOfReferenceCodeSequence: 121311^DCM}
    breaks: {PurposeOfReferenceCodeSequence: 121322^DCM}

  - of:
      - wide_field_ophthalmic_photography_3d_coordinates/AnatomicRegionSequence/code-fixed
      - ophthalmic_thickness_map/AnatomicRegionSequence/code-fixed
      - corneal_topography_map_image/AnatomicRegionSequence/code-fixed
      - wide_field_ophthalmic_photography_stereographic_projection/AnatomicRegionSequence/code-fixed
    keeps: {AnatomicRegionSequence: 81745001^SCT}
    breaks: {AnatomicRegionSequence: 28726007^SCT}

  - of:
      - wide_field_ophthalmic_photography_3d_coordinates/AnatomicRegionSequence/AnatomicRegionModifierSequence/code-outside-group
      - ophthalmic_thickness_map/AnatomicRegionSequence/AnatomicRegionModifierSequence/code-outside-group
      - corneal_topography_map_image/AnatomicRegionSequence/AnatomicRegionModifierSequence/code-outside-group
      - wide_field_ophthalmic_photography_stereographic_projection/AnatomicRegionSequence/AnatomicRegionModifierSequence/code-outside-group
    keeps: {AnatomicRegionModifierSequence: 7771000^SCT}
    breaks: {AnatomicRegionModifierSequence: 255549009^SCT}

  - of:
      - wide_field_ophthalmic_photography_3d_coordinates/AnatomicRegionSequence/AnatomicRegionModifierSequence/value-count
      - wide_field_ophthalmic_photography_stereographic_projection/AnatomicRegionSequence/AnatomicRegionModifierSequence/value-count
    keeps: {AnatomicRegionModifierSequence: 7771000^SCT}
    breaks: {AnatomicRegionModifierSequence: [7771000^SCT, 24028007^SCT]}

  - of:
      - ophthalmic_thickness_map/PrimaryAnatomicStructureSequence/value-count
      - corneal_topography_map_image/PrimaryAnatomicStructureSequence/value-count
    keeps: {PrimaryAnatomicStructureSequence: 67046006^SCT}
    breaks: {PrimaryAnatomicStructureSequence: [67046006^SCT, 81016008^SCT]}

  - of: wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence/TwoDimensionalToThreeDimensionalMapData/value-range
    given: {top.Rows: 64, top.Columns: 64}
    keeps: {TwoDimensionalToThreeDimensionalMapData: [1, 1, 0, 0, 0]}
    breaks: {TwoDimensionalToThreeDimensionalMapData: [1, 99, 0, 0, 0]}

  - of: wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence/TwoDimensionalToThreeDimensionalMapData/geometry
    given: {top.TransformationMethodCodeSequence: 111791^DCM, top.OphthalmicAxialLength: 24}
    keeps: {TwoDimensionalToThreeDimensionalMapData: [1, 1, 0, 0, -24, 2, 2, 12, 0, -12]}
    breaks: {TwoDimensionalToThreeDimensionalMapData: [1, 1, 0, 0, -24, 2, 2, 60, 0, -12]}

  - of: ophthalmic_optical_coherence_tomography_en_face_image/SourceImageSequence/PurposeOfReferenceCodeSequence/code-fixed
    given: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.5.4}
    keeps: {PurposeOfReferenceCodeSequence: 128250^DCM}
    breaks: {PurposeOfReferenceCodeSequence: 121322^DCM}

  - of: ophthalmic_optical_coherence_tomography_en_face_image/SourceImageSequence/ReferencedSOPClassUID/implied-value
    given: {PurposeOfReferenceCodeSequence: 128250^DCM}
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.5.4}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: ophthalmic_optical_coherence_tomography_en_face_image/SourceImageSequence/PurposeOfReferenceCodeSequence/code-fixed.2
    given: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.5.8}
    keeps: {PurposeOfReferenceCodeSequence: 128251^DCM}
    breaks: {PurposeOfReferenceCodeSequence: 121322^DCM}

  - of: ophthalmic_optical_coherence_tomography_en_face_image/SourceImageSequence/ReferencedSOPClassUID/implied-value.2
    given: {PurposeOfReferenceCodeSequence: 128251^DCM}
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.5.8}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: ophthalmic_optical_coherence_tomography_en_face_image/BitsStored/value-fixed
    given: {BitsAllocated: 16}
    keeps: {BitsStored: 12}
    breaks: {BitsStored: 10}

  - of: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/OCTBscanAnalysisAcquisitionParametersSequence/BscanCycleTimeVector/value-fixed
    keeps: {BscanCycleTimeVector: [0, 5]}
    breaks: {BscanCycleTimeVector: [5, 5]}

  - of: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/OCTBscanAnalysisAcquisitionParametersSequence/BscanCycleTimeVector/implied-count
    given: {NumberOfBscansPerFrame: 2}
    keeps: {BscanCycleTimeVector: [0, 5]}
    breaks: {BscanCycleTimeVector: [0, 5, 5]}

  - of: stereometric_relationship/StereoPairsSequence/RightImageSequence/values-disagree
    given: {LeftImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}
    keeps: {RightImageSequence: [{ReferencedSOPInstanceUID: 1.2.4}]}
    breaks: {RightImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}

  - of: stereometric_relationship/StereoPairsSequence/RightImageSequence/value-count
    given: {LeftImageSequence: [{ReferencedFrameNumber: [1, 2]}]}
    keeps: {RightImageSequence: [{ReferencedFrameNumber: [3, 4]}]}
    breaks: {RightImageSequence: [{ReferencedFrameNumber: 3}]}

  - of: stereometric_relationship/StereoPairsSequence/LeftImageSequence/ReferencedSOPInstanceUID/values-disagree
    given: {top.StudyInstanceUID: 1.1,
      top.StudiesContainingOtherReferencedInstancesSequence: [{StudyInstanceUID: 1.2,
      ReferencedSeriesSequence: [{ReferencedInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.4}
    breaks: {ReferencedSOPInstanceUID: 1.2.3}

  - of: stereometric_relationship/StereoPairsSequence/RightImageSequence/ReferencedSOPInstanceUID/values-disagree
    given: {top.StudyInstanceUID: 1.1,
      top.StudiesContainingOtherReferencedInstancesSequence: [{StudyInstanceUID: 1.2,
      ReferencedSeriesSequence: [{ReferencedInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.4}
    breaks: {ReferencedSOPInstanceUID: 1.2.3}

  - of: intraocular_lens_calculations/MeasurementLaterality/implied-value
    given: {IntraocularLensCalculationsRightEyeSequence: [{}]}
    keeps: {MeasurementLaterality: R}
    breaks: {MeasurementLaterality: L}

  - of:
      - keratometric_measurements/SteepKeratometricAxisSequence/values-disagree
      - keratometry/SteepKeratometricAxisSequence/values-disagree
    given: {FlatKeratometricAxisSequence: [{RadiusOfCurvature: 7.8}]}
    keeps: {SteepKeratometricAxisSequence: [{RadiusOfCurvature: 7.5}]}
    breaks: {SteepKeratometricAxisSequence: [{RadiusOfCurvature: 8.1}]}

  - of:
      - keratometric_measurements/SteepKeratometricAxisSequence/values-disagree.2
      - keratometry/SteepKeratometricAxisSequence/values-disagree.2
    given: {FlatKeratometricAxisSequence: [{RadiusOfCurvature: 7.8, KeratometricPower: 43}]}
    keeps: {SteepKeratometricAxisSequence: [{RadiusOfCurvature: 7.5, KeratometricPower: 45}]}
    breaks: {SteepKeratometricAxisSequence: [{RadiusOfCurvature: 7.5, KeratometricPower: 41}]}

  - of: cornea_measurement/SteepCornealAxisSequence/values-disagree
    given: {FlatCornealAxisSequence: [{RadiusOfCurvature: 7.8}]}
    keeps: {SteepCornealAxisSequence: [{RadiusOfCurvature: 7.5}]}
    breaks: {SteepCornealAxisSequence: [{RadiusOfCurvature: 8.1}]}

  - of: cornea_measurement/SteepCornealAxisSequence/values-disagree.2
    given: {FlatCornealAxisSequence: [{RadiusOfCurvature: 7.8, CornealPower: 43}]}
    keeps: {SteepCornealAxisSequence: [{RadiusOfCurvature: 7.5, CornealPower: 45}]}
    breaks: {SteepCornealAxisSequence: [{RadiusOfCurvature: 7.5, CornealPower: 41}]}

  - of: keratometry_measurements/KeratometryRightEyeSequence/SteepKeratometricAxisSequence/implied-geometry
    given: {FlatKeratometricAxisSequence: [{RadiusOfCurvature: 7.8, KeratometricAxis: 10}]}
    keeps: {SteepKeratometricAxisSequence: [{RadiusOfCurvature: 7.5, KeratometricAxis: 100}]}
    breaks: {SteepKeratometricAxisSequence: [{RadiusOfCurvature: 7.5, KeratometricAxis: 40}]}

  - of: keratometry_measurements/KeratometryLeftEyeSequence/SteepKeratometricAxisSequence/implied-geometry
    given: {FlatKeratometricAxisSequence: [{RadiusOfCurvature: 7.8, KeratometricAxis: 10}]}
    keeps: {SteepKeratometricAxisSequence: [{RadiusOfCurvature: 7.5, KeratometricAxis: 100}]}
    breaks: {SteepKeratometricAxisSequence: [{RadiusOfCurvature: 7.5, KeratometricAxis: 40}]}

  - of: lensometry_measurements_macro/OpticalTransmittance/value-range
    keeps: {OpticalTransmittance: 5}
    breaks: {OpticalTransmittance: 150}

  - of: calculated_iol/IOLPowerSequence/value-count
    keeps: {IOLPowerSequence: [{PreSelectedForImplantation: YES}, {PreSelectedForImplantation: NO}]}
    breaks: {IOLPowerSequence: [{PreSelectedForImplantation: YES},
      {PreSelectedForImplantation: YES}]}

  - of: ophthalmic_axial_measurements_quality_image_sop_instance_reference/ReferencedFrameNumber/value-range
    keeps: {ReferencedFrameNumber: 1}
    breaks: {ReferencedFrameNumber: 0}

  - of: visual_field_static_perimetry_measurements_series/PerformedProtocolCodeSequence/attribute-demanded
    keeps: {PerformedProtocolCodeSequence: 111800^DCM}
    breaks: {Modality: OPV}

  - of: visual_field_static_perimetry_measurements_series/PerformedProtocolCodeSequence/attribute-demanded.2
    keeps: {PerformedProtocolCodeSequence: [{ProtocolContextSequence: [{ValueType: CODE}]}]}
    breaks: {PerformedProtocolCodeSequence: 111800^DCM}

  - of: ophthalmic_visual_field_global_index/DataObservationSequence/ValueType/value-fixed
    keeps: {ValueType: CODE}
    breaks: {ValueType: TEXT}

  - of: visual_field_static_perimetry_test_reliability/FixationSequence/PatientNotProperlyFixatedQuantity/implied-count
    given: {FixationCheckedQuantity: 10}
    keeps: {PatientNotProperlyFixatedQuantity: 2}
    breaks: {PatientNotProperlyFixatedQuantity: 12}

  - of: visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/FalseNegativesQuantity/implied-count
    given: {NegativeCatchTrialsQuantity: 10, CatchTrialsDataFlag: YES}
    keeps: {FalseNegativesQuantity: 2}
    breaks: {FalseNegativesQuantity: 12}

  - of: visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/FalsePositivesQuantity/implied-count
    given: {PositiveCatchTrialsQuantity: 10, CatchTrialsDataFlag: YES}
    keeps: {FalsePositivesQuantity: 2}
    breaks: {FalsePositivesQuantity: 12}

  - of: visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/FalseNegativesEstimate/value-range
    given: {FalseNegativesEstimateFlag: YES}
    keeps: {FalseNegativesEstimate: 5}
    breaks: {FalseNegativesEstimate: 150}

  - of: visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/FalsePositivesEstimate/value-range
    given: {FalsePositivesEstimateFlag: YES}
    keeps: {FalsePositivesEstimate: 5}
    breaks: {FalsePositivesEstimate: 150}

  - of: ophthalmic_visual_field_global_index/IndexProbabilitySequence/IndexProbability/value-range
    keeps: {IndexProbability: 5}
    breaks: {IndexProbability: 150}

  - of: visual_field_static_perimetry_test_measurements/FovealPointProbabilityValue/value-range
    given: {FovealSensitivityMeasured: YES, FovealPointNormativeDataFlag: YES}
    keeps: {FovealPointProbabilityValue: 5}
    breaks: {FovealPointProbabilityValue: 150}

  - of: visual_field_static_perimetry_test_measurements/VisualFieldTestPointSequence/VisualFieldTestPointNormalsSequence/AgeCorrectedSensitivityDeviationProbabilityValue/value-range
    keeps: {AgeCorrectedSensitivityDeviationProbabilityValue: 5}
    breaks: {AgeCorrectedSensitivityDeviationProbabilityValue: 150}

  - of: visual_field_static_perimetry_test_measurements/VisualFieldTestPointSequence/VisualFieldTestPointNormalsSequence/GeneralizedDefectCorrectedSensitivityDeviationProbabilityValue/value-range
    given: {GeneralizedDefectCorrectedSensitivityDeviationFlag: YES}
    keeps: {GeneralizedDefectCorrectedSensitivityDeviationProbabilityValue: 5}
    breaks: {GeneralizedDefectCorrectedSensitivityDeviationProbabilityValue: 150}

  - of: visual_field_static_perimetry_test_results/ResultsNormalsSequence/GlobalDeviationProbabilitySequence/GlobalDeviationProbability/value-range
    keeps: {GlobalDeviationProbability: 5}
    breaks: {GlobalDeviationProbability: 150}

  - of: visual_field_static_perimetry_test_results/ResultsNormalsSequence/LocalizedDeviationProbabilitySequence/LocalizedDeviationProbability/value-range
    keeps: {LocalizedDeviationProbability: 5}
    breaks: {LocalizedDeviationProbability: 150}

  - of: visual_field_static_perimetry_test_results/ShortTermFluctuationProbability/value-range
    given: {ShortTermFluctuationProbabilityCalculated: YES}
    keeps: {ShortTermFluctuationProbability: 5}
    breaks: {ShortTermFluctuationProbability: 150}

  - of: visual_field_static_perimetry_test_results/CorrectedLocalizedDeviationFromNormalProbability/value-range
    given: {CorrectedLocalizedDeviationFromNormalProbabilityCalculated: YES}
    keeps: {CorrectedLocalizedDeviationFromNormalProbability: 5}
    breaks: {CorrectedLocalizedDeviationFromNormalProbability: 150}

  - of: ophthalmic_thickness_map/AnatomicStructureReferencePoint/value-range
    given: {top.Columns: 64, top.Rows: 32}
    keeps: {AnatomicStructureReferencePoint: [64, 32]}
    breaks: {AnatomicStructureReferencePoint: [32, 64]}

  - of: corneal_topography_map_analysis/CornealVertexLocation/value-range
    given: {top.Columns: 64, top.Rows: 32}
    keeps: {CornealVertexLocation: [64, 32]}
    breaks: {CornealVertexLocation: [32, 64]}

  - of: corneal_topography_map_analysis/MaximumCornealCurvatureSequence/MaximumCornealCurvatureLocation/value-range
    given: {top.Columns: 64, top.Rows: 32}
    keeps: {MaximumCornealCurvatureLocation: [64, 32]}
    breaks: {MaximumCornealCurvatureLocation: [32, 64]}

  - of: corneal_topography_map_analysis/SourceImageSequence/PurposeOfReferenceCodeSequence/code-fixed
    keeps: {PurposeOfReferenceCodeSequence: 121322^DCM}
    breaks: {PurposeOfReferenceCodeSequence: 121311^DCM}

  - of: corneal_topography_map_analysis/VerticesOfTheOutlineOfPupil/value-count
    given: {CornealTopographySurface: A}
    keeps: {VerticesOfTheOutlineOfPupil: [1, 1, 5, 1, 5, 5]}
    breaks: {VerticesOfTheOutlineOfPupil: [1, 1]}

  - of: ophthalmic_thickness_map/ReferencedInstanceSequence/implied-presence
    given: {RegistrationToLocalizerSequence: [{RegisteredLocalizerUnits: PIXEL}]}
    keeps: {ReferencedInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}
    breaks: {}

  - of: corneal_topography_map_analysis/SourceImageCornealProcessedDataSequence/implied-geometry
    keeps: {SourceImageCornealProcessedDataSequence: [{CornealPointLocation: [0, 0, 0]},
      {CornealPointLocation: [2, 0, -0.3]}, {CornealPointLocation: [3, 0, -0.6]}]}
    breaks: {SourceImageCornealProcessedDataSequence: [{CornealPointLocation: [0, 0, 0]},
      {CornealPointLocation: [2, 0, 0.3]}, {CornealPointLocation: [3, 0, 0.6]}]}

  - of: ophthalmic_optical_coherence_tomography_en_face_image/WindowWidth/window-count
    given: {WindowCenter: 128}
    keeps: {WindowWidth: 256}
    breaks: {WindowWidth: [256, 128]}

  - of: ophthalmic_optical_coherence_tomography_en_face_image/WindowWidth/window-width
    given: {WindowCenter: 128}
    keeps: {WindowWidth: 256}
    breaks: {WindowWidth: 0}

  - of: ophthalmic_axial_measurements/OphthalmicAxialMeasurementsLeftEyeSequence/allowed
    given: {OphthalmicAxialMeasurementsLeftEyeSequence: [{}]}
    keeps: {MeasurementLaterality: L}
    breaks: {MeasurementLaterality: R}

  - of: ophthalmic_axial_measurements/OphthalmicAxialMeasurementsRightEyeSequence/allowed
    given: {OphthalmicAxialMeasurementsRightEyeSequence: [{}]}
    keeps: {MeasurementLaterality: R}
    breaks: {MeasurementLaterality: L}

  - of: visual_acuity_measurements/VisualAcuityLeftEyeSequence/allowed
    given: {VisualAcuityLeftEyeSequence: [{}]}
    keeps: {MeasurementLaterality: L}
    breaks: {MeasurementLaterality: R}

  - of: visual_acuity_measurements/VisualAcuityRightEyeSequence/allowed
    given: {VisualAcuityRightEyeSequence: [{}]}
    keeps: {MeasurementLaterality: R}
    breaks: {MeasurementLaterality: L}

  - of: subjective_refraction_measurements/SubjectiveRefractionLeftEyeSequence/allowed
    given: {SubjectiveRefractionLeftEyeSequence: [{}]}
    keeps: {MeasurementLaterality: L}
    breaks: {MeasurementLaterality: R}

  - of: subjective_refraction_measurements/SubjectiveRefractionRightEyeSequence/allowed
    given: {SubjectiveRefractionRightEyeSequence: [{}]}
    keeps: {MeasurementLaterality: R}
    breaks: {MeasurementLaterality: L}

  - of: keratometry_measurements/KeratometryLeftEyeSequence/allowed
    given: {KeratometryLeftEyeSequence: [{}]}
    keeps: {MeasurementLaterality: L}
    breaks: {MeasurementLaterality: R}

  - of: keratometry_measurements/KeratometryRightEyeSequence/allowed
    given: {KeratometryRightEyeSequence: [{}]}
    keeps: {MeasurementLaterality: R}
    breaks: {MeasurementLaterality: L}

  - of: autorefraction_measurements/AutorefractionLeftEyeSequence/allowed
    given: {AutorefractionLeftEyeSequence: [{}]}
    keeps: {MeasurementLaterality: L}
    breaks: {MeasurementLaterality: R}

  - of: autorefraction_measurements/AutorefractionRightEyeSequence/allowed
    given: {AutorefractionRightEyeSequence: [{}]}
    keeps: {MeasurementLaterality: R}
    breaks: {MeasurementLaterality: L}

  - of: lensometry_measurements/LeftLensSequence/allowed
    given: {LeftLensSequence: [{}]}
    keeps: {MeasurementLaterality: L}
    breaks: {MeasurementLaterality: R}

  - of: lensometry_measurements/RightLensSequence/allowed
    given: {RightLensSequence: [{}]}
    keeps: {MeasurementLaterality: R}
    breaks: {MeasurementLaterality: L}

  - of: ophthalmic_photography_image/SamplesPerPixel/enumerated
    keeps: {SamplesPerPixel: 3}
    breaks: {SamplesPerPixel: 2}

  - of: ophthalmic_photography_image/SamplesPerPixelUsed/enumerated
    given: {SamplesPerPixel: 3}
    keeps: {SamplesPerPixelUsed: 2}
    breaks: {SamplesPerPixelUsed: 1}

  - of: ophthalmic_tomography_image/LossyImageCompressionRatio/allowed
    given: {LossyImageCompressionRatio: 10}
    keeps: {LossyImageCompression: 01}
    breaks: {LossyImageCompression: 00}

  - of: general_image/ImageType/enumerated-1
    iod: ophthalmic_photography_8_bit_image
    keeps: {ImageType: [ORIGINAL, PRIMARY]}
    breaks: {ImageType: [MIXED, PRIMARY]}

  - of: ophthalmic_photography_image/ImageType/enumerated-2
    keeps: {ImageType: [ORIGINAL, PRIMARY]}
    breaks: {ImageType: [ORIGINAL, SECONDARY]}

  - of: ophthalmic_photography_image/ImageType/defined-4
    keeps: {ImageType: [DERIVED, PRIMARY, MONTAGE, COLOR]}
    breaks: {ImageType: [DERIVED, PRIMARY, MONTAGE, ODD]}

  - of: ophthalmic_tomography_image/SamplesPerPixel/enumerated
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: ophthalmic_optical_coherence_tomography_en_face_image/SamplesPerPixel/enumerated
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/SamplesPerPixel/enumerated
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: ophthalmic_thickness_map/SamplesPerPixel/enumerated
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: corneal_topography_map_image/SamplesPerPixel/enumerated
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: wrong-vm
    at: ophthalmic_tomography_image
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: [8, 9]}

  - of: wrong-vm
    at: ophthalmic_tomography_image
    keeps: {BitsStored: 8}
    breaks: {BitsStored: [8, 9]}

  - of: wrong-vm
    at: ophthalmic_tomography_image
    keeps: {HighBit: 7}
    breaks: {HighBit: [7, 8]}

  - of: wrong-vm
    at: ophthalmic_thickness_map
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: [8, 9]}

  - of: wrong-vm
    at: ophthalmic_thickness_map
    keeps: {HighBit: 7}
    breaks: {HighBit: [7, 8]}

  - of: wrong-vm
    at: corneal_topography_map_image
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: [8, 9]}

  - of: wrong-vm
    at: corneal_topography_map_image
    keeps: {HighBit: 7}
    breaks: {HighBit: [7, 8]}

  - of: image_pixel_description/HighBit/check-BitsStored
    iod: ophthalmic_tomography_image
    given: {BitsStored: 8}
    keeps: {HighBit: 7}
    breaks: {HighBit: 6}

  - of: image_pixel_description/HighBit/check-BitsStored
    iod: ophthalmic_optical_coherence_tomography_en_face_image
    given: {BitsStored: 8}
    keeps: {HighBit: 7}
    breaks: {HighBit: 6}

  - of: image_pixel_description/HighBit/check-BitsStored
    iod: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    given: {BitsStored: 8}
    keeps: {HighBit: 7}
    breaks: {HighBit: 6}

  - of: image_pixel_description/HighBit/check-BitsStored
    iod: ophthalmic_thickness_map
    given: {BitsStored: 8}
    keeps: {HighBit: 7}
    breaks: {HighBit: 6}

  - of: image_pixel_description/HighBit/check-BitsStored
    iod: corneal_topography_map
    given: {BitsStored: 8}
    keeps: {HighBit: 7}
    breaks: {HighBit: 6}

  - of: ophthalmic_thickness_map/BitsStored/check-BitsAllocated
    given: {BitsAllocated: 16}
    keeps: {BitsStored: 16}
    breaks: {BitsStored: 12}

  - of: corneal_topography_map_image/BitsStored/check-BitsAllocated
    given: {BitsAllocated: 16}
    keeps: {BitsStored: 16}
    breaks: {BitsStored: 12}

  - of: wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence/frame-map-coverage
    given: {NumberOfFrames: 2}
    keeps: {TwoDimensionalToThreeDimensionalMapSequence: [{ReferencedFrameNumber: [1, 2]}]}
    breaks: {TwoDimensionalToThreeDimensionalMapSequence: [{ReferencedFrameNumber: 1}]}

  - of: wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence/ReferencedFrameNumber/frame-number-range
    given: {top.NumberOfFrames: 1}
    keeps: {ReferencedFrameNumber: 1}
    breaks: {ReferencedFrameNumber: 0}

  - of: wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence/NumberOfMapPoints/map-point-count
    given: {TwoDimensionalToThreeDimensionalMapData: [1, 1, 0, 0, 0]}
    keeps: {NumberOfMapPoints: 1}
    breaks: {NumberOfMapPoints: 0}

  - of: ophthalmic_optical_coherence_tomography_en_face_image/SourceImageSequence/required
    keeps: {SourceImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}
    breaks: {}

  - of: ophthalmic_optical_coherence_tomography_en_face_image/ImageType/enumerated-1
    keeps: {ImageType: [DERIVED, PRIMARY]}
    breaks: {ImageType: [ORIGINAL, PRIMARY]}

  - of: ophthalmic_optical_coherence_tomography_en_face_image/ImageType/enumerated-2
    keeps: {ImageType: [DERIVED, PRIMARY]}
    breaks: {ImageType: [DERIVED, SECONDARY]}

  - of: ophthalmic_optical_coherence_tomography_en_face_image/ImageType/defined-3
    keeps: {ImageType: [DERIVED, PRIMARY, MONTAGE]}
    breaks: {ImageType: [DERIVED, PRIMARY, ODD]}

  - of: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/OCTBscanAnalysisAcquisitionParametersSequence/BscanCycleTime/required
    keeps: {BscanCycleTime: 5}
    breaks: {NumberOfBscansPerFrame: 2}

  - of: ophthalmic_tomography_image/InConcatenationTotalNumber/enumerated
    keeps: {InConcatenationTotalNumber: 1}
    breaks: {InConcatenationTotalNumber: 2}

  - of: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/InConcatenationTotalNumber/enumerated
    keeps: {InConcatenationTotalNumber: 1}
    breaks: {InConcatenationTotalNumber: 2}

  - of: multi_frame_functional_groups/ConcatenationUID/allowed
    iod: ophthalmic_tomography_image
    keeps: {InConcatenationNumber: 1}
    breaks: {ConcatenationUID: 1.2.3}

  - of: ophthalmic_axial_length_segmental_measurements/OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence/required
    keeps: {OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence: 31636006^SCT}
    breaks: {OphthalmicAxialLength: 3}

  - of: ophthalmic_axial_measurements_quality_image_sop_instance_reference/ReferencedFrameNumber/check
    keeps: {ReferencedFrameNumber: 1}
    breaks: {ReferencedFrameNumber: [1, 2]}

  - of: image_pixel/LossyImageCompression/values-disagree
    iod: ophthalmic_photography_8_bit_image
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50, PixelData: encapsulated}
    keeps: {LossyImageCompression: 01}
    breaks: {LossyImageCompression: 00}

  - of: image_pixel/LossyImageCompression/values-disagree
    iod: ophthalmic_tomography_image
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50, PixelData: encapsulated}
    keeps: {LossyImageCompression: 01}
    breaks: {LossyImageCompression: 00}

  - of: image_pixel/LossyImageCompression/values-disagree
    iod: ophthalmic_optical_coherence_tomography_en_face_image
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50, PixelData: encapsulated}
    keeps: {LossyImageCompression: 01}
    breaks: {LossyImageCompression: 00}

  - of: image_pixel/LossyImageCompression/values-disagree
    iod: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50, PixelData: encapsulated}
    keeps: {LossyImageCompression: 01}
    breaks: {LossyImageCompression: 00}

  - of: image_pixel/LossyImageCompression/values-disagree
    iod: ophthalmic_thickness_map
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50, PixelData: encapsulated}
    keeps: {LossyImageCompression: 01}
    breaks: {LossyImageCompression: 00}
