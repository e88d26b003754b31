# yaml-language-server: $schema=../readings.schema.json
version: 1
readings:
  - sentence: 41462dcaae79
    note: ImageBoxesSequence in hanging_protocol_display.
    require: count(this) == 1 or any(x.ImageBoxLayoutType == "TILED" for x in this)
  - sentence: aa294ec3f2d2
    note: MaskSubtractionSequence in presentation_state_mask. The sequence is itself what shows the Mask Module.
    required_if: module_present(mask)
    otherwise: allowed
  - sentence: c8528fd4500f
    note: ObliqueCroppingPlaneSequence in volume_cropping. The sentence shortens the Enumerated Value.
    required_if: VolumeCroppingMethod == "OBLIQUE_PLANES"
    otherwise: VolumeCroppingMethod == "OBLIQUE"
  - sentence: f9e2f0d25756
    note: GraphicFilled in graphic_annotation. Ends that differ only by rounding decide nothing.
    required_if: >-
      GraphicType in ("CIRCLE", "ELLIPSE") or (GraphicType in ("POLYLINE", "INTERPOLATED") and
      ((count(GraphicData) >= 4 and GraphicData[1] == value_at(GraphicData, count(GraphicData) - 1)
      and GraphicData[2] == value_at(GraphicData, count(GraphicData))) or (not (count(GraphicData)
      >= 4 and abs(GraphicData[1] - value_at(GraphicData, count(GraphicData) - 1)) +
      abs(GraphicData[2] - value_at(GraphicData, count(GraphicData))) > 0.001) and
      fact(graphic_closed))))
  - sentence: 31dc33ab7d45
    note: OverlayActivationLayer in overlay_activation.
    required_if: present(top.OverlayRows) or fact(overlay_group_exists)
  - sentence: 2c70ada085ee
    note: ContrastFrameAveraging in presentation_state_mask.
    required_if: count(item.MaskFrameNumbers) > 1
  - sentence: 359e8775ed3c
    note: PixelIntensityRelationshipLUTSequence in xa_xrf_presentation_state_mask.
    required_if: fact(frames_not_logarithmic)
  - sentence: ee7c1c7d047f
    note: ColorSpace in mpr_volumetric_presentation_state_display and elsewhere.
    required_if: PixelPresentation == "TRUE_COLOR" and fact(standard_color_space)
  - sentence: 454095f112c1
    note: PresentationPixelSpacing in displayed_area.
    required_if: PresentationSizeMode == "TRUE SIZE"
    otherwise: PresentationSizeMode in ("SCALE TO FIT", "MAGNIFY")
  - sentence: 1f7b0cbed110
    note: ReferencedImageSequence in xa_xrf_presentation_state_mask. An instance that is listed twice counts once.
    required_if: >-
      any(i.ReferencedSOPInstanceUID !=
      top.ReferencedSeriesSequence[1].ReferencedImageSequence[1].ReferencedSOPInstanceUID for s in
      top.ReferencedSeriesSequence for i in s.ReferencedImageSequence)
  - sentence: 57d14536395c
    note: PseudoColorPaletteInstanceReferenceSequence in hanging_protocol_display.
    required_if: >-
      present(PseudoColorType) and (PseudoColorType in ("FALL", "HOT_IRON", "HOT_METAL_BLUE", "PET",
      "PET_20_STEP", "SPRING", "SUMMER", "WINTER") or fact(standard_palette))
    otherwise: present(PseudoColorType)
  - sentence: d1a01ea3867d
    note: ReferencedSpatialRegistrationSequence in advanced_blending_presentation_state.
    required_if: fact(input_in_other_frame_of_reference)
    otherwise: allowed
  - sentence: 6f221e6216b6
    note: ReferencedSpatialRegistrationSequence in volumetric_presentation_state_relationship.
    required_if: fact(input_in_other_frame_of_reference)
    otherwise: allowed
  - sentence: b41a36ed1e3f
    note: PixelOriginInterpretation in displayed_area and elsewhere. A whole slide image is always tiled.
    required_if: >-
      any(x.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.6" for x in
      item.ReferencedImageSequence) or any(x.ReferencedSOPClassUID ==
      "1.2.840.10008.5.1.4.1.1.77.1.6" for c in item.ContentSequence if c.RelationshipType ==
      "SELECTED FROM" for x in c.ReferencedSOPSequence) or fact(referenced_image_tiled)
    otherwise: allowed
  - sentence: 944151efa26b
    note: NavigationDisplaySet in hanging_protocol_display.
    required_if: fact(one_way_navigation)
  - sentence: dcbee53ffab2
    note: ReferencedImageSequence in softcopy_voi_lut. An image has one transformation at most, so of several items none is for all.
    required_if: &one_of_several item_count() > 1 or fact(applies_to_subset)
  - sentence: 52a8e8ad0ec4
    note: ReferencedImageSequence in presentation_state_blending.
    required_if: *one_of_several
  - sentence: 33ce6fa1e733
    note: ReferencedImageSequence in advanced_blending_presentation_state.
    required_if: *one_of_several
