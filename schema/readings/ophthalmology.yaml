# yaml-language-server: $schema=../readings.schema.json
version: 1
readings:
  - sentence: 8bf4893b4f08
    note: SensitivityValue in visual_field_static_perimetry_test_measurements.
    required_if: any(has_code(m.ConceptCodeSequence, "261004008", "SCT") for p in top.PerformedProtocolCodeSequence for c in p.ProtocolContextSequence for m in c.ContentItemModifierSequence)
    otherwise: allowed
  - sentence: f6cd5bda87f3
    note: VisualFieldMeanSensitivity in visual_field_static_perimetry_test_results.
    required_if: any(has_code(m.ConceptCodeSequence, "261004008", "SCT") for p in top.PerformedProtocolCodeSequence for c in p.ProtocolContextSequence for m in c.ContentItemModifierSequence)
    otherwise: allowed
  - sentence: 9b332aeaad7f
    note: ScreeningTestModeCodeSequence in visual_field_static_perimetry_test_parameters.
    required_if: any(has_code(m.ConceptCodeSequence, "360156006", "SCT") for p in top.PerformedProtocolCodeSequence for c in p.ProtocolContextSequence for m in c.ContentItemModifierSequence)
    otherwise: allowed
  - sentence: a9e273c7e64a
    note: OphthalmicThicknessMappingNormalsSequence in ophthalmic_thickness_map.
    required_if: has_code(OphthalmicThicknessMapTypeCodeSequence, "111931", "DCM") or has_code(OphthalmicThicknessMapTypeCodeSequence, "111932", "DCM")
    otherwise: allowed
  - sentence: 56640e7b76ea
    note: SamplesPerPixelUsed in ophthalmic_photography_image.
    required_if: fact(some_samples_unused)
  - sentence: e439fcebbb74
    note: LossyImageCompressionRatio, LossyImageCompressionMethod in ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image and elsewhere.
    required_if: fact(compressed_here_or_in_source)
  - sentence: 67d1c9b19620
    note: RegistrationMethodCodeSequence in scan_procedure.
    required_if: fact(several_shots_combined)
  - sentence: 10b77fecea33
    note: PixelSpacing in ophthalmic_photography_image.
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "409898007", "SCT") and absent(TwoDimensionalToThreeDimensionalMapSequence) and (absent(XCoordinatesCenterPixelViewAngle) or absent(YCoordinatesCenterPixelViewAngle))
    otherwise: allowed
    forbidden_if: present(TwoDimensionalToThreeDimensionalMapSequence) or (present(XCoordinatesCenterPixelViewAngle) and present(YCoordinatesCenterPixelViewAngle))
  - sentence: a8a36048d47e
    note: RelativeImagePositionCodeSequence in ocular_region_imaged.
    required_if: top.OphthalmicVolumetricPropertiesFlag == "YES" and not has_value(OphthalmicAnatomicReferencePointXCoordinate) and not has_value(OphthalmicAnatomicReferencePointYCoordinate)
    otherwise: allowed
