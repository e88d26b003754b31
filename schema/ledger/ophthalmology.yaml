# Images and measurements of the eye (PS3.3 C.8.17, C.8.18, C.8.25 to C.8.30).
version: 1
ledger:
  ophthalmic_photography_image/SamplesPerPixel:
    530ddf9132e5:
      checked: ophthalmic_photography_image/SamplesPerPixel/enumerated
  ophthalmic_photography_image/SamplesPerPixelUsed:
    0eba3f4897e7:
      checked: ophthalmic_photography_image/SamplesPerPixelUsed/enumerated
  ophthalmic_photography_image/LossyImageCompression:
    9db4d6e634a3:
      checked: image_pixel/LossyImageCompression/values-disagree
  ophthalmic_photography_image/RecognizableVisualFeatures:
    1602c7c76c60: {not_for_a_file: explains}
  C.8.17.2.1.1:
    024f02fd786f:
      checked: ophthalmic_photography_image/ReferencedImageSequence/attribute-barred
  C.8.17.2.1.2:
    4740c92776c1:
      checked: ophthalmic_photography_image/SamplesPerPixel/enumerated
    a1d37ec95379:
      checked:
        - ophthalmic_photography_image/SamplesPerPixelUsed/values-disagree
        - ophthalmic_photography_image/SamplesPerPixelUsed/enumerated
    77b6ed92fa24:
      checked: unused-bits
      note: only with --pixels, and not after lossy compression
  C.8.17.2.1.3:
    6f1907c6e1e5:
      checked:
        - ophthalmic_photography_image/PhotometricInterpretation/value-fixed
        - ophthalmic_photography_image/PhotometricInterpretation/value-fixed.2
        - ophthalmic_photography_image/PhotometricInterpretation/value-fixed.3
        - ophthalmic_photography_image/PhotometricInterpretation/implied-value
        - ophthalmic_photography_image/PhotometricInterpretation/value-fixed.4
        - ophthalmic_photography_image/PhotometricInterpretation/value-fixed.5
  C.8.17.2.1.4:
    685ec3c526a8:
      checked: general_image/ImageType/enumerated-1
    34a7fe092d96:
      checked: ophthalmic_photography_image/ImageType/enumerated-2
    4de32f13ddf2:
      checked: ophthalmic_photography_image/ImageType/values-disagree
    dc5dcf71bbff:
      checked: ophthalmic_photography_image/ImageType/defined-4
  ophthalmic_photographic_parameters/LightPathFilterPassBand:
    873263c403d8:
      checked: ophthalmic_photographic_parameters/LightPathFilterPassBand/value-order
  ophthalmic_photographic_parameters/ImagePathFilterPassBand:
    873263c403d8:
      checked: ophthalmic_photographic_parameters/ImagePathFilterPassBand/value-order
  ophthalmic_photographic_parameters/ChannelDescriptionCodeSequence:
    ac4fae0ef28d:
      checked: ophthalmic_photographic_parameters/ChannelDescriptionCodeSequence/value-count
    b7726e8ec8cd: {not_for_a_file: outside}
  ocular_region_imaged/ImageLaterality:
    ce8585507c27:
      checked:
        - ocular_region_imaged/ImageLaterality/values-disagree
        - ocular_region_imaged/ImageLaterality/implied-value
  ocular_region_imaged/OphthalmicAnatomicReferencePointXCoordinate:
    dc9030c773eb:
      checked: ocular_region_imaged/OphthalmicAnatomicReferencePointXCoordinate/value-range
    c9a81c9ecb88:
      checked: ocular_region_imaged/OphthalmicAnatomicReferencePointXCoordinate/value-range
  ocular_region_imaged/OphthalmicAnatomicReferencePointYCoordinate:
    d77c3e470e0f:
      checked: ocular_region_imaged/OphthalmicAnatomicReferencePointYCoordinate/value-range
    c1708c9031bc:
      checked: ocular_region_imaged/OphthalmicAnatomicReferencePointYCoordinate/value-range
  ocular_region_imaged/general_anatomy_mandatory:
    5db9f3c64404:
      checked: ocular_region_imaged/PrimaryAnatomicStructureSequence/attribute-demanded
  ophthalmic_tomography_image/SamplesPerPixel:
    530ddf9132e5:
      checked: ophthalmic_tomography_image/SamplesPerPixel/enumerated
  ophthalmic_tomography_image/BitsAllocated:
    b2779391c1b6:
      checked: wrong-vm
  ophthalmic_tomography_image/BitsStored:
    a187afae3913:
      checked: wrong-vm
  ophthalmic_tomography_image/HighBit:
    ab3ad71fb9fa:
      checked: wrong-vm
    da98551f4bbb:
      checked: image_pixel_description/HighBit/check-BitsStored
  ophthalmic_tomography_image/LossyImageCompression:
    9db4d6e634a3:
      checked:
        - ophthalmic_tomography_image/LossyImageCompressionRatio/allowed
        - image_pixel/LossyImageCompression/values-disagree
  ophthalmic_tomography_image/RecognizableVisualFeatures:
    1602c7c76c60: {not_for_a_file: explains}
  C.8.17.7:
    98ec8e5dd3ec: {not_for_a_file: outside}
  ophthalmic_tomography_parameters/LightPathFilterTypeStackCodeSequence/LightPathFilterPassBand:
    873263c403d8:
      checked: ophthalmic_tomography_parameters/LightPathFilterTypeStackCodeSequence/LightPathFilterPassBand/value-order
  ophthalmic_frame_location/OphthalmicFrameLocationSequence/PurposeOfReferenceCodeSequence/code_sequence:
    5e77e7d7265e:
      checked: ophthalmic_frame_location/OphthalmicFrameLocationSequence/PurposeOfReferenceCodeSequence/implied-value
  ophthalmic_frame_location/OphthalmicFrameLocationSequence/ReferenceCoordinates:
    c3a3700d7157:
      checked: ophthalmic_frame_location/OphthalmicFrameLocationSequence/ReferenceCoordinates/value-range
  C.8.17.10.1.1:
    60b5b9c6b095:
      checked: ophthalmic_frame_location/OphthalmicFrameLocationSequence/ReferenceCoordinates/implied-count
    0856ddf008b3:
      checked: ophthalmic_frame_location/OphthalmicFrameLocationSequence/ReferenceCoordinates/implied-count
    d6b22957a751:
      checked: ophthalmic_frame_location/OphthalmicFrameLocationSequence/ReferenceCoordinates/value-count
    570aa1a985e8:
      checked: ophthalmic_frame_location/OphthalmicFrameLocationSequence/ReferenceCoordinates/value-count
  wide_field_ophthalmic_photography_stereographic_projection/general_anatomy_mandatory:
    "736907413548":
      checked:
        - wide_field_ophthalmic_photography_stereographic_projection/AnatomicRegionSequence/code-fixed
        - wide_field_ophthalmic_photography_stereographic_projection/AnatomicRegionSequence/AnatomicRegionModifierSequence/code-outside-group
    cf41b1f8c369:
      checked: wide_field_ophthalmic_photography_stereographic_projection/AnatomicRegionSequence/AnatomicRegionModifierSequence/value-count
  wide_field_ophthalmic_photography_3d_coordinates/general_anatomy_mandatory:
    "736907413548":
      checked:
        - wide_field_ophthalmic_photography_3d_coordinates/AnatomicRegionSequence/code-fixed
        - wide_field_ophthalmic_photography_3d_coordinates/AnatomicRegionSequence/AnatomicRegionModifierSequence/code-outside-group
    cf41b1f8c369:
      checked: wide_field_ophthalmic_photography_3d_coordinates/AnatomicRegionSequence/AnatomicRegionModifierSequence/value-count
  wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence:
    019df10c25b6:
      checked: wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence/frame-map-coverage
  wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence/ReferencedFrameNumber:
    "22e304009371":
      checked: wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence/ReferencedFrameNumber/frame-number-range
  wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence/NumberOfMapPoints:
    0a5d1090a2de:
      checked: wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence/NumberOfMapPoints/map-point-count
    5ad6498b6d3f:
      checked: wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence/NumberOfMapPoints/map-point-count
  C.8.17.12.1.1:
    1250bc44ba6c:
      checked: wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence/TwoDimensionalToThreeDimensionalMapData/geometry
      note: only distances beyond the diameter, in maps of up to 12 points
    aca813f810e5: {not_for_a_file: explains}
  C.8.17.12.1.2:
    d26fa0b33df3:
      checked: wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence/TwoDimensionalToThreeDimensionalMapData/geometry
      note: only distances beyond the diameter, in maps of up to 12 points
    7bea8fd010b2:
      checked: wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence/TwoDimensionalToThreeDimensionalMapData/value-range
    1cdd2e73ad0e:
      checked: wide_field_ophthalmic_photography_3d_coordinates/TwoDimensionalToThreeDimensionalMapSequence/TwoDimensionalToThreeDimensionalMapData/value-range
  wide_field_ophthalmic_photography_quality_rating/WideFieldOphthalmicPhotographyQualityRatingSequence/numeric_value:
    475d6d19b88c:
      not_for_a_file: explains
      note: the group is extensible, so a code outside it is at most a note
  ophthalmic_optical_coherence_tomography_en_face_image/HighBit:
    f9cc883cea9e:
      checked: image_pixel_description/HighBit/check-BitsStored
  ophthalmic_optical_coherence_tomography_en_face_image/SamplesPerPixel:
    530ddf9132e5:
      checked: ophthalmic_optical_coherence_tomography_en_face_image/SamplesPerPixel/enumerated
  ophthalmic_optical_coherence_tomography_en_face_image/SourceImageSequence/PurposeOfReferenceCodeSequence/code_sequence:
    e546a90a35d6:
      checked: ophthalmic_optical_coherence_tomography_en_face_image/SourceImageSequence/PurposeOfReferenceCodeSequence/code-fixed
    5d45697c8203:
      checked: ophthalmic_optical_coherence_tomography_en_face_image/SourceImageSequence/PurposeOfReferenceCodeSequence/code-fixed.2
  ophthalmic_optical_coherence_tomography_en_face_image/DerivationAlgorithmSequence/algorithm_identification:
    2e5b51dc1090:
      not_for_a_file: explains
      note: the group is extensible, so a code outside it is at most a note
  ophthalmic_optical_coherence_tomography_en_face_image/WindowWidth:
    b4f7d083d4a8:
      checked:
        - ophthalmic_optical_coherence_tomography_en_face_image/WindowWidth/window-count
        - ophthalmic_optical_coherence_tomography_en_face_image/WindowWidth/window-width
  ophthalmic_optical_coherence_tomography_en_face_image/LossyImageCompression:
    9db4d6e634a3:
      checked: image_pixel/LossyImageCompression/values-disagree
  C.8.17.14.1.1:
    02447b577d6f:
      checked: ophthalmic_optical_coherence_tomography_en_face_image/SourceImageSequence/required
    01597597c987:
      checked: ophthalmic_optical_coherence_tomography_en_face_image/SourceImageSequence/ReferencedSOPClassUID/implied-value
    bbcc1bca4e91:
      checked: ophthalmic_optical_coherence_tomography_en_face_image/SourceImageSequence/ReferencedSOPClassUID/implied-value.2
    5c9f8ad6fe3d:
      checked: reference-frame-of-reference
      note: the surface segmentation
  C.8.17.14.1.5:
    685ec3c526a8:
      checked: ophthalmic_optical_coherence_tomography_en_face_image/ImageType/enumerated-1
    34a7fe092d96:
      checked: ophthalmic_optical_coherence_tomography_en_face_image/ImageType/enumerated-2
    52ce5e9d65f1:
      checked: ophthalmic_optical_coherence_tomography_en_face_image/ImageType/defined-3
  C.8.17.14.1.6:
    115011cfb028:
      checked: ophthalmic_optical_coherence_tomography_en_face_image/BitsStored/value-fixed
  ophthalmic_optical_coherence_tomography_en_face_image_quality_rating/OphthalmicEnFaceImageQualityRatingSequence/QualityThreshold:
    3a148661f8ae: {not_for_a_file: outside}
  ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/HighBit:
    f9cc883cea9e:
      checked: image_pixel_description/HighBit/check-BitsStored
  ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/SamplesPerPixel:
    530ddf9132e5:
      checked: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/SamplesPerPixel/enumerated
  ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/LossyImageCompression:
    9db4d6e634a3:
      checked: image_pixel/LossyImageCompression/values-disagree
  C.8.17.16.1.1:
    62d947c98671:
      checked: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/OCTBscanAnalysisAcquisitionParametersSequence/BscanCycleTime/required
    e6fb18c74058: {not_for_a_file: receiver}
    520de65fd9e5: {not_for_a_file: explains}
    79b679e47d1f:
      checked: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/OCTBscanAnalysisAcquisitionParametersSequence/BscanCycleTimeVector/implied-count
    0ffb711c5f5f:
      checked: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/OCTBscanAnalysisAcquisitionParametersSequence/BscanCycleTimeVector/value-fixed
    7e341acee0a8: {not_for_a_file: receiver}
  C.8.17.16.3:
    31f4b1f365d9:
      checked:
        - ophthalmic_tomography_image/InConcatenationTotalNumber/enumerated
        - ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image/InConcatenationTotalNumber/enumerated
        - multi_frame_functional_groups/ConcatenationUID/allowed
  C.8.18.2:
    61b78ba6c335:
      checked: stereometric_relationship/StereoPairsSequence/RightImageSequence/values-disagree
    21143fda199b:
      checked:
        - stereometric_relationship/StereoPairsSequence/LeftImageSequence/ReferencedSOPInstanceUID/values-disagree
        - stereometric_relationship/StereoPairsSequence/RightImageSequence/ReferencedSOPInstanceUID/values-disagree
  stereometric_relationship/StereoPairsSequence/LeftImageSequence/image_sop_instance_reference:
    abaa04b888e9:
      checked: stereometric_relationship/StereoPairsSequence/RightImageSequence/values-disagree
  stereometric_relationship/StereoPairsSequence/RightImageSequence/image_sop_instance_reference:
    f0a78b162716:
      checked: stereometric_relationship/StereoPairsSequence/RightImageSequence/values-disagree
  C.8.18.2.1.1:
    ad58d3e0d619:
      checked: instances/ReferencedSOPInstanceUID/targets-differ
      note: pairs of CT, MR or PET slices
    2f6cb0afec60:
      checked: stereometric_relationship/StereoPairsSequence/RightImageSequence/value-count
  prism_sequence/PrismSequence:
    289ae75facb0: {not_for_a_file: explains}
  general_ophthalmic_refractive_measurements/MeasurementLaterality:
    944c50256373:
      checked:
        - intraocular_lens_calculations/MeasurementLaterality/implied-value
        - ophthalmic_axial_measurements/OphthalmicAxialMeasurementsLeftEyeSequence/allowed
        - ophthalmic_axial_measurements/OphthalmicAxialMeasurementsRightEyeSequence/allowed
        - visual_acuity_measurements/VisualAcuityLeftEyeSequence/allowed
        - visual_acuity_measurements/VisualAcuityRightEyeSequence/allowed
        - subjective_refraction_measurements/SubjectiveRefractionLeftEyeSequence/allowed
        - subjective_refraction_measurements/SubjectiveRefractionRightEyeSequence/allowed
        - keratometry_measurements/KeratometryLeftEyeSequence/allowed
        - keratometry_measurements/KeratometryRightEyeSequence/allowed
        - autorefraction_measurements/AutorefractionLeftEyeSequence/allowed
        - autorefraction_measurements/AutorefractionRightEyeSequence/allowed
        - lensometry_measurements/LeftLensSequence/allowed
        - lensometry_measurements/RightLensSequence/allowed
  lensometry_measurements_macro/OpticalTransmittance:
    e501f6d9e468:
      checked: lensometry_measurements_macro/OpticalTransmittance/value-range
  keratometry_measurements/KeratometryRightEyeSequence:
    0ab5d9f39625:
      checked: keratometry_measurements/KeratometryRightEyeSequence/SteepKeratometricAxisSequence/implied-geometry
  keratometry_measurements/KeratometryLeftEyeSequence:
    a237b8002bb0:
      checked: keratometry_measurements/KeratometryLeftEyeSequence/SteepKeratometricAxisSequence/implied-geometry
  keratometric_measurements/SteepKeratometricAxisSequence:
    b38817507a89:
      checked:
        - keratometric_measurements/SteepKeratometricAxisSequence/values-disagree
        - keratometric_measurements/SteepKeratometricAxisSequence/values-disagree.2
  C.8.25.14.1.1.3:
    b70944c17a18: {not_for_a_file: receiver}
  C.8.25.14.1.1.4:
    e1937e5c615c:
      checked: ophthalmic_axial_length_segmental_measurements/OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence/required
  keratometry/SteepKeratometricAxisSequence:
    9adcbb7d4c73:
      checked:
        - keratometry/SteepKeratometricAxisSequence/values-disagree
        - keratometry/SteepKeratometricAxisSequence/values-disagree.2
  calculated_iol/IOLPowerSequence/PreSelectedForImplantation:
    0f709c6f903c:
      checked: calculated_iol/IOLPowerSequence/value-count
  C.8.25.16.5.1:
    a864ffa6e59b: {not_for_a_file: explains}
  ophthalmic_axial_measurements_quality_image_sop_instance_reference/ReferencedFrameNumber:
    6e226b3e1644:
      checked: ophthalmic_axial_measurements_quality_image_sop_instance_reference/ReferencedFrameNumber/value-range
    b692341c958a:
      checked: ophthalmic_axial_measurements_quality_image_sop_instance_reference/ReferencedFrameNumber/check
  cornea_measurement/SteepCornealAxisSequence:
    9adcbb7d4c73:
      checked:
        - cornea_measurement/SteepCornealAxisSequence/values-disagree
        - cornea_measurement/SteepCornealAxisSequence/values-disagree.2
  visual_field_static_perimetry_measurements_series/performed_procedure_step_summary:
    60ef432689d3:
      checked: visual_field_static_perimetry_measurements_series/PerformedProtocolCodeSequence/attribute-demanded
    725a60b37196:
      checked: visual_field_static_perimetry_measurements_series/PerformedProtocolCodeSequence/attribute-demanded.2
  visual_field_static_perimetry_test_reliability/FixationSequence/PatientNotProperlyFixatedQuantity:
    cfc30742c473:
      checked: visual_field_static_perimetry_test_reliability/FixationSequence/PatientNotProperlyFixatedQuantity/implied-count
  visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/FalseNegativesQuantity:
    f5573adf7cdc:
      checked: visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/FalseNegativesQuantity/implied-count
  visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/FalseNegativesEstimate:
    bb4c87079193:
      checked: visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/FalseNegativesEstimate/value-range
  visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/FalsePositivesQuantity:
    c9ca5cc6f471:
      checked: visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/FalsePositivesQuantity/implied-count
  visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/FalsePositivesEstimate:
    4fb4457630d9:
      checked: visual_field_static_perimetry_test_reliability/VisualFieldCatchTrialSequence/FalsePositivesEstimate/value-range
  ophthalmic_visual_field_global_index/DataObservationSequence/content_item:
    9dfdc4f72756:
      checked: ophthalmic_visual_field_global_index/DataObservationSequence/ValueType/value-fixed
  ophthalmic_visual_field_global_index/IndexProbabilitySequence/IndexProbability:
    606b8e656870:
      checked: ophthalmic_visual_field_global_index/IndexProbabilitySequence/IndexProbability/value-range
  visual_field_static_perimetry_test_measurements/FovealPointProbabilityValue:
    26448e79a398:
      checked: visual_field_static_perimetry_test_measurements/FovealPointProbabilityValue/value-range
  visual_field_static_perimetry_test_measurements/VisualFieldTestPointSequence/VisualFieldTestPointNormalsSequence/AgeCorrectedSensitivityDeviationProbabilityValue:
    f61c5a067779:
      checked: visual_field_static_perimetry_test_measurements/VisualFieldTestPointSequence/VisualFieldTestPointNormalsSequence/AgeCorrectedSensitivityDeviationProbabilityValue/value-range
  visual_field_static_perimetry_test_measurements/VisualFieldTestPointSequence/VisualFieldTestPointNormalsSequence/GeneralizedDefectCorrectedSensitivityDeviationProbabilityValue:
    86454bdefed0:
      checked: visual_field_static_perimetry_test_measurements/VisualFieldTestPointSequence/VisualFieldTestPointNormalsSequence/GeneralizedDefectCorrectedSensitivityDeviationProbabilityValue/value-range
  C.8.26.4.1.1:
    96cf512ac823: {not_for_a_file: explains}
    deecbb41df8a: {not_for_a_file: outside}
  visual_field_static_perimetry_test_results/ResultsNormalsSequence/GlobalDeviationProbabilitySequence/GlobalDeviationProbability:
    65f7e8e7688d:
      checked: visual_field_static_perimetry_test_results/ResultsNormalsSequence/GlobalDeviationProbabilitySequence/GlobalDeviationProbability/value-range
  visual_field_static_perimetry_test_results/ResultsNormalsSequence/LocalizedDeviationProbabilitySequence/LocalizedDeviationProbability:
    4e36d7f2e79d:
      checked: visual_field_static_perimetry_test_results/ResultsNormalsSequence/LocalizedDeviationProbabilitySequence/LocalizedDeviationProbability/value-range
  visual_field_static_perimetry_test_results/ShortTermFluctuationProbability:
    3b71ee17bb8a:
      checked: visual_field_static_perimetry_test_results/ShortTermFluctuationProbability/value-range
  visual_field_static_perimetry_test_results/CorrectedLocalizedDeviationFromNormalProbability:
    89cea71181f5:
      checked: visual_field_static_perimetry_test_results/CorrectedLocalizedDeviationFromNormalProbability/value-range
  ophthalmic_thickness_map/SamplesPerPixel:
    530ddf9132e5:
      checked: ophthalmic_thickness_map/SamplesPerPixel/enumerated
  ophthalmic_thickness_map/BitsAllocated:
    b2779391c1b6:
      checked: wrong-vm
  ophthalmic_thickness_map/BitsStored:
    bbb746fe1fd4:
      checked: ophthalmic_thickness_map/BitsStored/check-BitsAllocated
  ophthalmic_thickness_map/HighBit:
    ab3ad71fb9fa:
      checked: wrong-vm
    0110e74be3a5:
      checked: image_pixel_description/HighBit/check-BitsStored
  ophthalmic_thickness_map/LossyImageCompression:
    9db4d6e634a3:
      checked: image_pixel/LossyImageCompression/values-disagree
  ophthalmic_thickness_map/ImageLaterality:
    ce8585507c27:
      checked: ophthalmic_thickness_map/ImageLaterality/values-disagree
  ophthalmic_thickness_map/RegistrationToLocalizerSequence:
    d0464eb29a58:
      checked: ophthalmic_thickness_map/ReferencedInstanceSequence/implied-presence
  ophthalmic_thickness_map/general_anatomy_mandatory:
    b57d95b52940:
      checked: ophthalmic_thickness_map/AnatomicRegionSequence/code-fixed
    c46e4b9a4074:
      checked: ophthalmic_thickness_map/AnatomicRegionSequence/AnatomicRegionModifierSequence/code-outside-group
    10cf9d2ccdbb:
      checked: ophthalmic_thickness_map/PrimaryAnatomicStructureSequence/value-count
  ophthalmic_thickness_map/AnatomicStructureReferencePoint:
    ad12abd94023:
      checked: ophthalmic_thickness_map/AnatomicStructureReferencePoint/value-range
  ophthalmic_thickness_map_quality_rating/OphthalmicThicknessMapQualityRatingSequence/numeric_value:
    475d6d19b88c:
      not_for_a_file: explains
      note: the group is extensible, so a code outside it is at most a note
  corneal_topography_map_image/SamplesPerPixel:
    530ddf9132e5:
      checked: corneal_topography_map_image/SamplesPerPixel/enumerated
  corneal_topography_map_image/BitsAllocated:
    b2779391c1b6:
      checked: wrong-vm
  corneal_topography_map_image/BitsStored:
    bbb746fe1fd4:
      checked: corneal_topography_map_image/BitsStored/check-BitsAllocated
  corneal_topography_map_image/HighBit:
    ab3ad71fb9fa:
      checked: wrong-vm
    0110e74be3a5:
      checked: image_pixel_description/HighBit/check-BitsStored
  corneal_topography_map_image/ImageLaterality:
    ce8585507c27:
      checked: corneal_topography_map_image/ImageLaterality/values-disagree
  corneal_topography_map_image/general_anatomy_mandatory:
    "736907413548":
      checked:
        - corneal_topography_map_image/AnatomicRegionSequence/code-fixed
        - corneal_topography_map_image/AnatomicRegionSequence/AnatomicRegionModifierSequence/code-outside-group
    994d0807147a:
      not_for_a_file: explains
      note: the group is extensible, so a code outside it is at most a note
    10cf9d2ccdbb:
      checked: corneal_topography_map_image/PrimaryAnatomicStructureSequence/value-count
  corneal_topography_map_analysis/CornealVertexLocation:
    ad12abd94023:
      checked: corneal_topography_map_analysis/CornealVertexLocation/value-range
    b5f514068bc0: {not_for_a_file: outside}
  corneal_topography_map_analysis/VerticesOfTheOutlineOfPupil:
    8f3a9b73a342:
      checked: corneal_topography_map_analysis/VerticesOfTheOutlineOfPupil/value-count
  corneal_topography_map_analysis/MaximumCornealCurvatureSequence/MaximumCornealCurvatureLocation:
    ad12abd94023:
      checked: corneal_topography_map_analysis/MaximumCornealCurvatureSequence/MaximumCornealCurvatureLocation/value-range
  corneal_topography_map_analysis/SourceImageSequence/PurposeOfReferenceCodeSequence/code_sequence:
    80fb66bb80e4:
      checked: corneal_topography_map_analysis/SourceImageSequence/PurposeOfReferenceCodeSequence/code-fixed
  C.8.30.3.1.4:
    d331737294ae: {not_for_a_file: outside}
    17cf3d086eea: {not_for_a_file: outside}
    8da8eda4a33b: {not_for_a_file: outside}
    2860865542c5:
      checked: corneal_topography_map_analysis/SourceImageCornealProcessedDataSequence/implied-geometry
