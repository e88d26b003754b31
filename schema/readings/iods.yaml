# yaml-language-server: $schema=../readings.schema.json
version: 1
readings:
  - sentence: 2d031fc02890
    note: synchronization in basic_cardiac_electrophysiology_waveform.
    required_if: any(x.WaveformOriginality == "ORIGINAL" for x in WaveformSequence)
    otherwise: allowed
  - sentence: 6544850d462c
    note: synchronization in hemodynamic_waveform.
    required_if: any(x.WaveformOriginality == "ORIGINAL" for x in WaveformSequence)
    otherwise: allowed
  - sentence: c880a8e3f1be
    note: volume_cropping in planar_mpr_volumetric_presentation_state and elsewhere.
    required_if: GlobalCrop == "YES" or any(x.Crop == "YES" for x in VolumetricPresentationStateInputSequence)
  - sentence: 5a16033b71a3
    note: segmentation in segmentation. The type of dimension organization is optional.
    required_if: absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL"
    otherwise: unknown
  - sentence: d34763f77202
    note: plane_position_slide, optical_path_identification in vl_whole_slide_microscopy_image and elsewhere. The type of dimension organization is optional.
    required_if: absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL"
    otherwise: allowed
  - sentence: 37c26f544f3d
    note: softcopy_presentation_lut in variable_modality_lut_softcopy_presentation_state. The IOD's table lacks the module that the sentence names.
    required_if: absent(top.RedPaletteColorLookupTableDescriptor)
    otherwise: unknown
  - sentence: 25ffd2b66991
    note: icc_profile in variable_modality_lut_softcopy_presentation_state. The IOD's table lacks the module that the sentence names.
    required_if: present(top.RedPaletteColorLookupTableDescriptor)
    otherwise: unknown
  - sentence: 2f02e5931cbb
    note: image_pixel in parametric_map. The three pixel modules share most attributes, so presence is not judged.
    required_if: absent(FloatPixelData) and absent(DoubleFloatPixelData)
    otherwise: allowed
  - sentence: e09bb9fe5315
    note: floating_point_image_pixel in parametric_map.
    required_if: present(FloatPixelData) or (BitsAllocated == 32 and absent(PixelData) and absent(PixelDataProviderURL))
    otherwise: allowed
  - sentence: b5d23a4aae5c
    note: double_floating_point_image_pixel in parametric_map.
    required_if: present(DoubleFloatPixelData) or (BitsAllocated == 64 and absent(PixelData) and absent(PixelDataProviderURL))
    otherwise: allowed
  - sentence: d22979a68d31
    note: general_image, image_plane and others in rt_dose.
    required_if: present(PixelData) or fact(dose_is_grid)
  - sentence: cd3b48b0cc0e
    note: multi_frame in rt_dose. An image with one frame may still be encoded as multi-frame.
    required_if: present(PixelData) and NumberOfFrames > 1
    otherwise: allowed
  - sentence: 4fa663ebf046
    note: multi_frame in rt_image. An image with one frame may still be encoded as multi-frame.
    required_if: NumberOfFrames > 1
    otherwise: allowed
  - sentence: 8d5616a7700a
    note: cine in rt_image.
    required_if: NumberOfFrames > 1 and fact(frames_in_time_order)
    otherwise: allowed
  - sentence: 20cadf71a7d7
    note: cine, multi_frame in x_ray_angiographic_image and elsewhere.
    required_if: NumberOfFrames > 1 and fact(frames_in_time_order)
    otherwise: allowed
  - sentence: 08880226c091
    note: multi_frame_overlay in x_ray_angiographic_image and elsewhere.
    required_if: fact(overlay_has_frames)
  - sentence: 702e7c3f0a7d
    note: plane_position_patient, plane_orientation_patient in ophthalmic_tomography_image.
    required_if: not fact(fundus_photograph_available) or top.OphthalmicVolumetricPropertiesFlag == "YES"
    otherwise: allowed
  - sentence: 9dada0cc60e2
    note: frame_anatomy in legacy_converted_enhanced_ct_image and elsewhere. The first clause is read of this instance.
    required_if: >-
      (has_value(top.BodyPartExamined) and (listed(top.BodyPartExamined, "Paired Body Part") or
      listed(top.BodyPartExamined, "Unpaired Body Part"))) or
      has_value(frame.UnassignedSharedConvertedAttributesSequence[1].AnatomicRegionSequence) or
      has_value(frame.UnassignedPerFrameConvertedAttributesSequence[1].AnatomicRegionSequence) or
      fact(anatomy_known_from_source)
    otherwise: unknown
  - sentence: 814355e6ac25
    note: irradiation_event_identification in legacy_converted_enhanced_ct_image and elsewhere.
    required_if: >-
      has_value(frame.UnassignedSharedConvertedAttributesSequence[1].IrradiationEventUID) or
      has_value(frame.UnassignedPerFrameConvertedAttributesSequence[1].IrradiationEventUID) or
      fact(attribute_in_converted_images)
    otherwise: unknown
  - sentence: 888385ac9688
    note: referenced_image in legacy_converted_enhanced_ct_image and elsewhere.
    required_if: >-
      has_value(frame.UnassignedSharedConvertedAttributesSequence[1].ReferencedImageSequence) or
      has_value(frame.UnassignedPerFrameConvertedAttributesSequence[1].ReferencedImageSequence) or
      fact(attribute_in_converted_images)
    otherwise: unknown
  - sentence: d9aec30ddb85
    note: derivation_image in legacy_converted_enhanced_ct_image and elsewhere.
    required_if: >-
      has_value(frame.UnassignedSharedConvertedAttributesSequence[1].SourceImageSequence) or
      has_value(frame.UnassignedPerFrameConvertedAttributesSequence[1].SourceImageSequence) or
      fact(attribute_in_converted_images)
    otherwise: unknown
  - sentence: 931c0ff1c2a1
    note: plane_position_slide in segmentation.
    required_if: not group_present(derivation_image) and (top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)) and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL")
    otherwise: top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)
  - sentence: a3791412b316
    note: plane_position_slide in parametric_map.
    required_if: (top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)) and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL")
    otherwise: top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)
  - sentence: 1b2208d9a0d2
    note: plane_position_slide in confocal_microscopy_image and elsewhere. A full tiling implies the positions, as in the other IODs with this group.
    required_if: (top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)) and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL")
    otherwise: unknown
  - sentence: 8dd19d161f98
    note: pixel_measures, plane_position_patient and others in segmentation. Without any sign of a slide, a landmark or either plane shows patient coordinates (C.7.4.1.1.2). A slide needs the pixel measures too (A.51.5.1).
    required_if: >-
      not group_present(derivation_image) and not (has_value(top.PositionReferenceIndicator) and
      top.PositionReferenceIndicator == "SLIDE_CORNER") and
      ((absent(frame.PlanePositionSlideSequence) and absent(top.ImageOrientationSlide) and
      absent(top.TotalPixelMatrixRows) and absent(top.ContainerIdentifier) and
      ((has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator not in
      ("CORNEAL_VERTEX_R", "CORNEAL_VERTEX_L")) or group_present(plane_position_patient) or
      group_present(plane_orientation_patient))) or fact(patient_coordinates))
    otherwise: >-
      (has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator ==
      "SLIDE_CORNER") or fact(patient_coordinates)
  - sentence: 55ca32ed71e0
    note: plane_position_patient, plane_orientation_patient in parametric_map. Without any sign of a slide, a landmark or either plane shows patient coordinates (C.7.4.1.1.2).
    required_if: >-
      not (has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator ==
      "SLIDE_CORNER") and ((absent(frame.PlanePositionSlideSequence) and
      absent(top.ImageOrientationSlide) and absent(top.TotalPixelMatrixRows) and
      absent(top.ContainerIdentifier) and ((has_value(top.PositionReferenceIndicator) and
      top.PositionReferenceIndicator not in ("CORNEAL_VERTEX_R", "CORNEAL_VERTEX_L")) or
      group_present(plane_position_patient) or group_present(plane_orientation_patient))) or
      fact(patient_coordinates))
    otherwise: unknown
  - sentence: 82cee352cf60
    note: derivation_image in segmentation. Without any sign of a slide, a landmark shows patient coordinates.
    required_if: >-
      not group_present(pixel_measures) or (not (has_value(top.PositionReferenceIndicator) and
      top.PositionReferenceIndicator == "SLIDE_CORNER") and
      ((absent(frame.PlanePositionSlideSequence) and absent(top.ImageOrientationSlide) and
      absent(top.TotalPixelMatrixRows) and absent(top.ContainerIdentifier) and
      (has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator not in
      ("CORNEAL_VERTEX_R", "CORNEAL_VERTEX_L"))) or fact(patient_coordinates)) and not
      (group_present(plane_position_patient) and group_present(plane_orientation_patient))) or
      ((top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)) and
      (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL") and
      not group_present(plane_position_slide))
    otherwise: allowed
  - sentence: 1740708c5f86
    note: frame_content in segmentation. With dimensions, the group holds the frame's index values.
    required_if: (has_value(top.DimensionIndexSequence) and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL")) or fact(frame_content_not_empty)
    otherwise: allowed
  - sentence: 9a05835fb9b1
    note: graphic_layer in volume_rendering_volumetric_presentation_state.
    required_if: any(present(x.GraphicLayer) for x in GraphicAnnotationSequence) or any(present(x.GraphicLayer) for x in VolumetricAnnotationSequence) or any(present(x.GraphicLayer) for x in VolumetricPresentationInputAnnotationSequence)
  - sentence: 919310fc7c14
    note: graphic_layer in planar_mpr_volumetric_presentation_state.
    required_if: any(present(x.GraphicLayer) for x in GraphicAnnotationSequence) or any(present(x.GraphicLayer) for x in VolumetricAnnotationSequence) or any(present(x.GraphicLayer) for x in VolumetricPresentationInputAnnotationSequence)
  - sentence: 8f73a191f2ab
    note: intravascular_frame_content in intravascular_optical_coherence_tomography_image.
    required_if: top.IVUSAcquisition == "MEASURED" or top.PresentationIntentType == "FOR PRESENTATION"
    otherwise: unknown
  - sentence: 4d634616faf8
    note: derivation_image in breast_projection_x_ray_image.
    required_if: top.ImageType[1] == "DERIVED" or (top.ImageType[1] == "ORIGINAL" and top.PresentationIntentType == "FOR PRESENTATION")
    otherwise: allowed
  - sentence: 0f814792ab26
    note: frame_of_reference in real_time_video_endoscopic_image.
    required_if: fact(instances_spatially_related) or any(present(x.CameraPositionGroupSequence) for x in CurrentFrameFunctionalGroupsSequence)
  - sentence: 06a60f347cf1
    note: frame_of_reference in real_time_video_photographic_image.
    required_if: fact(instances_spatially_related) or any(present(x.CameraPositionGroupSequence) for x in CurrentFrameFunctionalGroupsSequence)
  - sentence: 39987902f93a
    note: rt_beams in rt_plan.
    required_if: any(x.NumberOfBeams > 0 for x in FractionGroupSequence)
    otherwise: allowed
    forbidden_if: module_present(rt_brachy_application_setups)
  - sentence: 4a80d1231e2e
    note: rt_brachy_application_setups in rt_plan.
    required_if: any(x.NumberOfBrachyApplicationSetups > 0 for x in FractionGroupSequence)
    otherwise: allowed
    forbidden_if: module_present(rt_beams)
  - sentence: 5bcd624f7a45
    note: rt_ion_beams in rt_ion_plan. The fraction scheme is optional, and the RT Plan allows beams without it.
    required_if: any(x.NumberOfBeams > 0 for x in FractionGroupSequence)
    otherwise: unknown
