# yaml-language-server: $schema=../readings.schema.json
version: 1
readings:
  - sentence: c9d22c49a80d
    note: RedPaletteColorLookupTableDescriptor, GreenPaletteColorLookupTableDescriptor and others in image_pixel_description. The Palette Color Lookup Table Module lets segmented data stand in. An icon does not need the image's supplemental palette.
    required_if: (PhotometricInterpretation == "PALETTE COLOR" and absent(item.SegmentedRedPaletteColorLookupTableData)) or (present(item.SOPClassUID) and top.PixelPresentation in ("COLOR", "MIXED"))
    otherwise: PhotometricInterpretation == "PALETTE COLOR" or top.PixelPresentation in ("COLOR", "MIXED")
  - sentence: 38411c377126
    note: PartialViewDescription, PartialViewCodeSequence in mammography_image.
    required_if: "False"
    otherwise: allowed
    forbidden_if: any(has_code(x.ViewModifierCodeSequence, "399163009", "SCT") or has_code(x.ViewModifierCodeSequence, "399055006", "SCT") for x in ViewCodeSequence)
  - sentence: 44fbfc22c236
    note: PrimaryAnatomicStructureSequence in intra_oral_image.
    required_if: all(absent(x.AnatomicRegionModifierSequence) for x in AnatomicRegionSequence)
  - sentence: 645faa05a778
    note: EnhancedPaletteColorLookupTableSequence in enhanced_palette_color_lookup_table.
    required_if: any(x.DataPathAssignment != "PRIMARY_PVALUES" for x in DataFrameAssignmentSequence)
  - sentence: 374f82abb1aa
    note: AcquisitionDateTime, AcquisitionDuration in enhanced_ct_image. No frame has an Image Type of its own.
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.2.2"
    otherwise: allowed
  - sentence: 3be9a9d126dd
    note: AcquisitionDateTime, AcquisitionDuration in enhanced_pet_image. No frame has an Image Type of its own.
    required_if: ImageType[1] == "ORIGINAL" and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.128.1"
    otherwise: allowed
  - sentence: 21bf352316c9
    note: image_pixel_description in image_pixel. A stored instance has its pixel description.
    required_if: "True"
  - sentence: 066c947846e8
    note: PatientOrientation in general_image. With functional groups, and in the IODs named, direction cosines may be required elsewhere.
    required_if: absent(top.ImageOrientationPatient) and (not (module_present(image_plane) or module_present(multi_frame_functional_groups) or iod(nuclear_medicine_image, ophthalmic_optical_coherence_tomography_en_face_image, rt_dose)) or fact(no_orientation_cosines))
    otherwise: allowed
  - sentence: 17dc9d5f2eda
    note: PixelAspectRatio in image_pixel_description and elsewhere. The IODs named ask for it themselves, and C.8.6.2 lets it stand beside NominalScannedPixelSpacing. An icon does not share the image's spacing.
    required_if: fact(pixels_not_square) and absent(top.PixelSpacing) and absent(top.ImagerPixelSpacing) and absent(top.NominalScannedPixelSpacing) and absent(frame.PixelSpacing) and absent(frame.ImagerPixelSpacing)
    otherwise: unknown
    forbidden_if: >-
      not iod(basic_directory, corneal_topography_map, ophthalmic_thickness_map) and ((count(this)
      == 2 and this[1] == this[2]) or (present(item.SOPClassUID) and (has_value(top.PixelSpacing) or
      has_value(top.ImagerPixelSpacing) or has_value(frame.PixelSpacing) or
      has_value(frame.ImagerPixelSpacing))))
  - sentence: 59cd8f92e4d8
    note: PixelDataProviderURL in image_pixel.
    required_if: >-
      absent(PixelData) and (transfer_syntax() in ("1.2.840.10008.1.2.4.94",
      "1.2.840.10008.1.2.4.95") or fact(sent_by_jpip))
  - sentence: dec6425b45b9
    note: ModalityLUTSequence in modality_lut_macro. A missing transformation is reported at RescaleIntercept.
    required_if: "False"
    otherwise: allowed
    forbidden_if: present(RescaleIntercept)
  - sentence: ff802569f858
    note: RedPaletteColorLookupTableData, GreenPaletteColorLookupTableData and others in palette_color_lookup_table_macro.
    required_if: >-
      iod(pseudo_color_softcopy_presentation_state, blending_softcopy_presentation_state,
      advanced_blending_presentation_state) or (absent(SegmentedRedPaletteColorLookupTableData) and
      absent(SegmentedGreenPaletteColorLookupTableData) and
      absent(SegmentedBluePaletteColorLookupTableData))
  - sentence: 0da46dcbad72
    note: SegmentedRedPaletteColorLookupTableData, SegmentedGreenPaletteColorLookupTableData and others in palette_color_lookup_table_macro.
    required_if: >-
      not iod(pseudo_color_softcopy_presentation_state, blending_softcopy_presentation_state,
      advanced_blending_presentation_state) and (present(SegmentedRedPaletteColorLookupTableData) or
      present(SegmentedGreenPaletteColorLookupTableData) or
      present(SegmentedBluePaletteColorLookupTableData))
  - sentence: e63eb37f7395
    note: ICCProfile in enhanced_palette_color_lookup_table.
    required_if: any(x.DataPathAssignment != "PRIMARY_PVALUES" for x in top.DataFrameAssignmentSequence)
  - sentence: e6d7987a235c
    note: BlendingLUT1Sequence, BlendingLUT2Sequence in enhanced_palette_color_lookup_table.
    required_if: any(x.DataPathAssignment != "PRIMARY_PVALUES" for x in top.DataFrameAssignmentSequence)
  - sentence: e4e520714015
    note: ConcatenationUID in multi_frame_functional_groups and elsewhere. The two ophthalmic IODs fix the other attributes, and have no concatenations (C.8.17.16.3).
    required_if: not iod(ophthalmic_tomography_image, ophthalmic_optical_coherence_tomography_b_scan_volume_analysis) and (present(InConcatenationNumber) or present(ConcatenationFrameOffsetNumber) or fact(part_of_concatenation))
  - sentence: 6a756f7b5388
    note: PerFrameFunctionalGroupsSequence in multi_frame_functional_groups.
    required_if: fact(frames_differ)
  - sentence: 37a29255cb5a
    note: SelectedFrameFunctionalGroupsSequence in sparse_multi_frame_functional_groups.
    required_if: fact(frames_differ)
  - sentence: 52bef040fed6
    note: FunctionalGroupPointer in multi_frame_dimension.
    required_if: points_into_group(DimensionIndexPointer)
  - sentence: 8e6a99ef3c86
    note: ReferencedImageEvidenceSequence in hierarchical_evidence_reference.
    required_if: has_value(frame.ReferencedImageSequence) and top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4", "1.2.840.10008.5.1.4.1.1.128.1")
    otherwise: allowed
  - sentence: faf8e611739a
    note: SourceImageEvidenceSequence in hierarchical_evidence_reference.
    required_if: has_value(frame.SourceImageSequence) and top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4", "1.2.840.10008.5.1.4.1.1.128.1")
    otherwise: allowed
  - sentence: bc43afa930b2
    note: UnassignedSharedConvertedAttributesSequence in unassigned_shared_converted_attributes.
    required_if: fact(unassigned_shared_attributes)
  - sentence: c1178a4867e4
    note: RespiratoryTriggerType in respiratory_synchronization and elsewhere.
    required_if: fact(respiratory_trigger_not_time)
    otherwise: allowed
  - sentence: ae3b029dbdfb
    note: NominalPercentageOfCardiacPhase, NominalPercentageOfRespiratoryPhase in cardiac_synchronization_macro and elsewhere.
    required_if: any(x.DimensionIndexPointer == tag(this) for x in top.DimensionIndexSequence)
    otherwise: allowed
  - sentence: 9cfb1c7f1711
    note: FrameReferenceDateTime, FrameAcquisitionDuration in frame_content. The type of dimension organization is optional.
    required_if: frame.FrameType[1] == "ORIGINAL" and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL") and top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4", "1.2.840.10008.5.1.4.1.1.128.1", "1.2.840.10008.5.1.4.1.1.77.1.6")
    otherwise: allowed
  - sentence: 35e32d212fe6
    note: FrameAcquisitionDateTime in frame_content.
    required_if: (frame.FrameType[1] == "ORIGINAL" and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL") and top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4", "1.2.840.10008.5.1.4.1.1.128.1", "1.2.840.10008.5.1.4.1.1.77.1.6")) or top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.6.3"
    otherwise: allowed
  - sentence: 4b71b157a696
    note: ContrastBolusAgentPhase in contrast_bolus_usage.
    required_if: any(x.ContrastBolusAgentNumber == item.ContrastBolusAgentNumber and has_code(x.ContrastBolusAdministrationRouteSequence, "47625008", "SCT") for x in top.ContrastBolusAgentSequence)
    otherwise: allowed
  - sentence: 3b8ed66b6622
    note: ImageFrameOrigin in multi_frame_overlay.
    required_if: fact(overlay_starts_later)
    otherwise: allowed
  - sentence: d3a7210905a7
    note: MultiplexedAudioChannelsDescriptionCodeSequence in cine.
    required_if: fact(stream_has_audio)
  - sentence: b411b710625d
    note: OverlaySubtype in us_image.
    required_if: present(top.OverlayRows) and fact(overlay_marks_region)
    otherwise: allowed
  - sentence: 8ae092f40ac9
    note: PixelComponentMask in us_region_calibration.
    required_if: PixelComponentOrganization == 0
  - sentence: 2eb3c9660981
    note: PixelComponentRangeStart, PixelComponentRangeStop in us_region_calibration.
    required_if: PixelComponentOrganization == 1
  - sentence: 001a9bc4131f
    note: IntravascularLongitudinalDistance in intravascular_frame_content.
    required_if: top.IVUSAcquisition == "MEASURED"
  - sentence: 3c5e3c9d8280
    note: ParallelReductionFactorSecondInPlane in mr_modifier.
    required_if: iod(mr_spectroscopy) and frame.FrameType[1] == "ORIGINAL" and ParallelAcquisition == "YES"
    otherwise: (frame.FrameType[1] == "DERIVED" or not iod(mr_spectroscopy)) and ParallelAcquisition == "YES"
  - sentence: 55f8a9b28e6d
    note: TriggerTime in mr_image. The text names two gating options, and leaves room for more. Its other terms are known to be none.
    required_if: >-
      ScanOptions in ("CG", "PPG") or (not (has_value(ScanOptions) and all(v in ("PER", "RG", "FC",
      "PFF", "PFP", "SP", "FS") for v in values(ScanOptions))) and fact(cardiac_gating))
  - sentence: 379b1b8340bf
    note: GradientOutputType, GradientOutput in mr_timing_and_related_parameters. Neither may stand without the other.
    required_if: >-
      has_value(GradientOutputType) or has_value(GradientOutput) or fact(gradient_output_computable)
  - sentence: 6a7438ab1d79
    note: SpecificAbsorptionRateSequence in mr_timing_and_related_parameters.
    required_if: fact(sar_computable)
  - sentence: ddbbecc13e02
    note: MonoenergeticEnergyEquivalent in multi_energy_ct_characteristics.
    required_if: (iod(ct_image) and top.ImageType[4] == "VMI") or (iod(enhanced_ct_image) and (top.ImageType[5] == "VMI" or frame.FrameType[5] == "VMI"))
    otherwise: allowed
  - sentence: 5f77aa22cca1
    note: MultienergyCTCharacteristicsSequence in multi_energy_ct_characteristics.
    required_if: (iod(ct_image) and top.ImageType[4] == "VMI") or (iod(enhanced_ct_image) and (top.ImageType[5] == "VMI" or frame.FrameType[5] == "VMI"))
    otherwise: allowed
  - sentence: a69442e8e360
    note: ExposureTime in ct_image.
    required_if: "False"
    otherwise: allowed
    forbidden_if: any(a.ExposureTimeInms != b.ExposureTimeInms for m in top.MultienergyCTAcquisitionSequence for a in m.CTExposureSequence for b in m.CTExposureSequence)
  - sentence: c1c9fdcd0d6a
    note: Exposure, ExposureInuAs in ct_image.
    required_if: "False"
    otherwise: allowed
    forbidden_if: any(a.ExposureInmAs != b.ExposureInmAs for m in top.MultienergyCTAcquisitionSequence for a in m.CTExposureSequence for b in m.CTExposureSequence)
  - sentence: b6fa498f30cf
    note: XRayTubeCurrent in ct_image.
    required_if: "False"
    otherwise: allowed
    forbidden_if: any(a.XRayTubeCurrentInmA != b.XRayTubeCurrentInmA for m in top.MultienergyCTAcquisitionSequence for a in m.CTExposureSequence for b in m.CTExposureSequence)
  - sentence: 8b663924956a
    note: DataCollectionDiameter, DistanceSourceToDetector and others in ct_image.
    required_if: "False"
    otherwise: allowed
    forbidden_if: any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTAcquisitionDetailsSequence for b in m.CTAcquisitionDetailsSequence) or any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTGeometrySequence for b in m.CTGeometrySequence) or any(whole(a.this) != whole(b.this) for m in top.MultienergyCTAcquisitionSequence for a in m.CTXRayDetailsSequence for b in m.CTXRayDetailsSequence)
  - sentence: 6ef3162c192c
    note: FrameIncrementPointer in x_ray_image. An image with one frame may still be encoded as multi-frame.
    required_if: NumberOfFrames > 1
    otherwise: allowed
  - sentence: 8a3e3ef10177
    note: PositionerMotion in xa_positioner.
    required_if: top.NumberOfFrames > 1
    otherwise: allowed
  - sentence: a31dcf983e11
    note: FrameDimensionPointer in x_ray_image.
    required_if: "False"
    otherwise: allowed
    forbidden_if: count(this) == 1 and this in (tag(FrameTime), tag(FrameTimeVector))
  - sentence: 104b551c8c66
    note: PositionOfIsocenterProjection in x_ray_3d_angiographic_acquisition.
    required_if: fact(sources_agree) and fact(isocenter_system_given)
  - sentence: a69d2d3f1a0e
    note: PatientOrientation in dx_image.
    required_if: absent(ViewCodeSequence) or (has_value(ViewCodeSequence) and not has_code(ViewCodeSequence, "119376003", "SCT") and not has_code(ViewCodeSequence, "127457009", "SCT"))
    otherwise: allowed
  - sentence: 2db0809dcefe
    note: PatientOrientation in enhanced_mammography_image. The specimen views are those that the DX Image Module names.
    required_if: has_value(ViewCodeSequence) and not has_code(ViewCodeSequence, "119376003", "SCT") and not has_code(ViewCodeSequence, "127457009", "SCT")
    otherwise: allowed
  - sentence: 1b1351233966
    note: ImageOrientationSlide in microscope_slide_layer_tile_organization.
    required_if: present(frame.PlanePositionSlideSequence) or DimensionOrganizationType == "TILED_FULL"
    otherwise: allowed
  - sentence: 1bd0f6122ce5
    note: CommonZCoordinateValue in microscopy_bulk_simple_annotations.
    required_if: AnnotationCoordinateType == "3D" and fact(points_share_z)
  - sentence: 600ecdf6cd9b
    note: AnnotationIndexList in microscopy_bulk_simple_annotations. A value has 4 bytes.
    required_if: >-
      (has_value(FloatingPointValues) and length(FloatingPointValues) < 4 *
      parent.parent.NumberOfAnnotations) or fact(measured_for_subset)
  - sentence: 8b09d27616a1
    note: TrackPointIndexList in tractography_results. A point takes the room of three values.
    required_if: >-
      (has_value(FloatingPointValues) and any(number_of(t) == item_number() and 3 *
      length(FloatingPointValues) < length(t.PointCoordinatesData) for t in
      parent.parent.TrackSequence)) or fact(measured_for_subset)
  - sentence: 1172c11f123d
    note: RecommendedDisplayCIELabValue in tractography_results.
    required_if: any(absent(x.RecommendedDisplayCIELabValue) and absent(x.RecommendedDisplayCIELabValueList) for x in TrackSequence)
  - sentence: 8e1b63eea55e
    note: PixelSpacing in pixel_measures. Each entry of the list is one alternative.
    required_if: (VolumetricProperties not in ("DISTORTED", "SAMPLED") and (absent(top.ImageType[3]) or top.ImageType[3] not in ("LABEL", "OVERVIEW"))) or (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.66.4" and present(FrameOfReferenceUID)) or (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.5.4" and OphthalmicVolumetricPropertiesFlag == "YES") or top.SOPClassUID in ("1.2.840.10008.5.1.4.1.1.77.1.5.8", "1.2.840.10008.5.1.4.1.1.481.23", "1.2.840.10008.5.1.4.1.1.481.24")
    otherwise: allowed
  - sentence: 43e9469444ca
    note: SliceThickness in pixel_measures. Each entry of the list is one alternative.
    required_if: (VolumetricProperties in ("VOLUME", "SAMPLED") and (absent(top.ImageType[3]) or top.ImageType[3] not in ("LABEL", "OVERVIEW"))) or (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.66.4" and present(FrameOfReferenceUID)) or (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.5.4" and OphthalmicVolumetricPropertiesFlag == "YES") or top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.5.8"
    otherwise: top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.481.23", "1.2.840.10008.5.1.4.1.1.481.24")
  - sentence: 42e31529ecc4
    note: PaletteColorLookupTableUID in parametric_map_image. The Image Pixel Module has the palette's attributes too, so they cannot show its module.
    required_if: PixelPresentation == "COLOR_RANGE" and absent(RedPaletteColorLookupTableDescriptor)
    otherwise: PixelPresentation == "COLOR_RANGE" and unknown
