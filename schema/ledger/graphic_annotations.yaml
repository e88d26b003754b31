# Overlays, displayed areas, graphic annotations and waveform filters (PS3.3 C.9, C.10).
version: 1
ledger:
  overlay_plane/OverlayBitsAllocated:
    f583efa320ff:
      checked: overlay_plane/OverlayBitsAllocated/check
  overlay_plane/OverlayBitPosition:
    d322c36aa5f2:
      checked: overlay_plane/OverlayBitPosition/check
  overlay_plane/OverlayData:
    b156278683c2:
      checked: overlay_plane/OverlayData/required
  overlay_plane/ROIArea:
    662864d8dd84:
      checked: overlay_plane/ROIArea/value-range
  C.9.2.1.1:
    9fb70b740472: {not_for_a_file: pixels}
    c1748c8a6eeb: {not_for_a_file: pixels}
  C.9.2.1.3:
    "0bceb08a7d44": {not_for_a_file: pixels}
    4f042af292e6: {not_for_a_file: pixels}
  C.9.2.1.4:
    a50d8b0c4bb6: {not_for_a_file: receiver}
  multi_frame_overlay/NumberOfFramesInOverlay:
    d8e6d3c32e91:
      checked: overlay_plane/OverlayData/overlay-data-length
  multi_frame_overlay/ImageFrameOrigin:
    d2cf98c78b07:
      checked: multi_frame_overlay/ImageFrameOrigin/value-range
  C.9.3.1.1:
    fcecc04c4cdb:
      checked: overlay_plane/OverlayData/overlay-data-length
    0a366c0e3098: {not_for_a_file: explains}
    be7a941d78d2:
      checked: multi_frame_overlay/NumberOfFramesInOverlay/values-disagree
  C.10.4:
    686ddb05d892: {not_for_a_file: receiver}
    ce552dc9e9e3: {not_for_a_file: receiver}
    7bef70bd0864: {not_for_a_file: receiver}
  displayed_area/DisplayedAreaSelectionSequence:
    840756c09f5d:
      checked:
        - displayed_area/DisplayedAreaSelectionSequence/attribute-demanded
        - displayed_area/DisplayedAreaSelectionSequence/attribute-demanded.2
  displayed_area/DisplayedAreaSelectionSequence/ReferencedImageSequence:
    7fc0f8e429b4:
      checked:
        - displayed_area/DisplayedAreaSelectionSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
        - displayed_area/DisplayedAreaSelectionSequence/ReferencedImageSequence/ReferencedFrameNumber/item-reference
  displayed_area/DisplayedAreaSelectionSequence/DisplayedAreaBottomRightHandCorner:
    9f14f209a20d:
      checked:
        - displayed_area/DisplayedAreaSelectionSequence/DisplayedAreaBottomRightHandCorner/geometry
        - displayed_area/DisplayedAreaSelectionSequence/DisplayedAreaBottomRightHandCorner/implied-geometry
  displayed_area/DisplayedAreaSelectionSequence/PresentationPixelAspectRatio:
    41df9dc9bbd0:
      checked: displayed_area/DisplayedAreaSelectionSequence/PresentationPixelAspectRatio/value-range
  displayed_area/DisplayedAreaSelectionSequence/PresentationPixelMagnificationRatio:
    ceed1e1bc6af:
      checked: displayed_area/DisplayedAreaSelectionSequence/PresentationPixelMagnificationRatio/value-range
  C.10.5:
    1a9f51adada4: {not_for_a_file: receiver}
    3ab50cd23280: {not_for_a_file: explains}
  graphic_annotation/GraphicAnnotationSequence/ReferencedImageSequence:
    dc7e452ad139:
      checked:
        - graphic_annotation/GraphicAnnotationSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
        - graphic_annotation/GraphicAnnotationSequence/ReferencedImageSequence/ReferencedFrameNumber/item-reference
  graphic_annotation/GraphicAnnotationSequence/GraphicLayer:
    228dce12df1f:
      checked:
        - graphic_annotation/GraphicAnnotationSequence/GraphicLayer/item-reference
        - iod/grayscale_softcopy_presentation_state/graphic_layer/required
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxAnnotationUnits:
    5d947cb16312: {not_for_a_file: explains}
    ad12abd94023:
      checked:
        - graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxTopLeftHandCorner/value-range
        - graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxBottomRightHandCorner/value-range
        - graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/AnchorPoint/value-range
        - graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicData/value-range
    0773b03a8f64:
      checked:
        - graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxTopLeftHandCorner/value-range.2
        - graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxBottomRightHandCorner/value-range.2
        - graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/AnchorPoint/value-range.2
        - graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicData/value-range.2
    9c0ef27941ad:
      checked:
        - graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxTopLeftHandCorner/value-range
        - graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxBottomRightHandCorner/value-range
        - graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/AnchorPoint/value-range
        - graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicData/value-range
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/UnformattedTextValue:
    ea0851475d3d:
      checked: graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/UnformattedTextValue/value-form
    b288c1e604b2: {not_for_a_file: receiver}
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/CompoundGraphicInstanceID:
    2a3ef7ced6e6:
      checked: graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/CompoundGraphicInstanceID/item-reference
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/GraphicGroupID:
    fa5c585984bf:
      checked: graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/GraphicGroupID/item-reference
    eafb21bb29f5:
      checked:
        - graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/GraphicGroupID/values-disagree
        - graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/GraphicGroupID/implied-presence
  graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/TrackingID:
    2937936377f3:
      checked: graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/TrackingID/implied-value
  graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/NumberOfGraphicPoints:
    f7ae40ea92b6:
      checked: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/NumberOfGraphicPoints/value-count
  graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicFilled:
    0ed10d2a4eb5: {not_for_a_file: receiver}
  graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/CompoundGraphicInstanceID:
    2a3ef7ced6e6:
      checked: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/CompoundGraphicInstanceID/item-reference
  graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicGroupID:
    fa5c585984bf:
      checked: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicGroupID/item-reference
    eafb21bb29f5:
      checked:
        - graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicGroupID/values-disagree
        - graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicGroupID/implied-presence
  graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/TrackingID:
    2937936377f3:
      checked: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/TrackingID/implied-value
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence:
    08dd68b1b4b6:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/CompoundGraphicInstanceID/item-reference
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/CompoundGraphicInstanceID:
    e35dd50692b9:
      checked: graphic_annotation/GraphicAnnotationSequence/item-key-repeated
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/CompoundGraphicUnits:
    814efe0e89c7:
      checked:
        - graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/value-range
        - graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/RotationPoint/value-range
    ad12abd94023:
      checked:
        - graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/value-range
        - graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/RotationPoint/value-range
    0c93b14b5005: {not_for_a_file: explains}
    dd604f744706:
      checked:
        - graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/value-range.2
        - graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/RotationPoint/value-range.2
    0773b03a8f64:
      checked:
        - graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/value-range.2
        - graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/RotationPoint/value-range.2
    d09e5468c01c: {not_for_a_file: explains}
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/NumberOfGraphicPoints:
    95654795dac1:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/NumberOfGraphicPoints/value-count
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/RotationAngle:
    a057a08c1623:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/RotationAngle/value-range
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GapLength:
    308860294fcc:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GapLength/implied-value
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/DiameterOfVisibility:
    48ba707f4862:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/DiameterOfVisibility/implied-value
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/MajorTicksSequence/TickPosition:
    3fd55a4b9b9b:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/MajorTicksSequence/TickPosition/value-range
  graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicGroupID:
    48d6680a6af1:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicGroupID/item-reference
  C.10.5.1.1:
    ceb3c106a68e: {not_for_a_file: receiver}
    f9eea0614345: {not_for_a_file: receiver}
  C.10.5.1.2:
    4fa977231d0a: {not_for_a_file: explains}
    "028245373103":
      checked: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicData/graphic-points
    cf6b2c95d43a:
      checked: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicData/implied-count
    863bc9ccf75b: {not_for_a_file: receiver}
    f6832081f7f6:
      checked: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicData/graphic-points
    f4449a717743:
      checked:
        - graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicData/geometry
        - graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicData/implied-geometry
        - graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicData/graphic-points
  C.10.5.1.3.1:
    c481c104b0c6:
      checked: graphic_annotation/GraphicAnnotationSequence/item-key-repeated
    a64801118486:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/CompoundGraphicInstanceID/item-reference
  C.10.5.1.3.3:
    11834cef6ea4:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/graphic-points
    ede39b3025c2:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/geometry
  C.10.5.1.3.4:
    dcd4c94ed6a6:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/graphic-points
    4c0d9f7d1af5:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/geometry
  C.10.5.1.3.5:
    6facb32cf306:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/graphic-points.3
  C.10.5.1.3.6:
    1e6258560ab0:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/graphic-points
    599d1b92951e: {not_for_a_file: receiver}
    af6457b9734f: {not_for_a_file: receiver}
    b67a6d8794f1: {not_for_a_file: receiver}
  C.10.5.1.3.7:
    cb73a8a68252:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/graphic-points
  C.10.5.1.3.8:
    71c000939c97:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/graphic-points
    5c33c850d0c2: {not_for_a_file: receiver}
  C.10.5.1.3.9:
    5824474e597d:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/graphic-points
  C.10.5.1.3.10:
    aa340a8e311f:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/graphic-points.2
    c3c5ffe3fde1:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/TickAlignment/value-fixed
  C.10.5.1.3.11:
    7ef2c098d5c0:
      checked: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/graphic-points
  text_style_sequence/TextStyleSequence/TextColorCIELabValue:
    6cc08906f467: {not_for_a_file: receiver}
  text_style_sequence/TextStyleSequence/HorizontalAlignment:
    2b60735159c5: {not_for_a_file: receiver}
  text_style_sequence/TextStyleSequence/ShadowOpacity:
    1e981018b077:
      checked: text_style_sequence/TextStyleSequence/ShadowOpacity/value-range
  text_style_sequence/TextStyleSequence/Underlined:
    "5101e5899240": {not_for_a_file: receiver}
  text_style_sequence/TextStyleSequence/Bold:
    d66d9b985ade: {not_for_a_file: receiver}
  text_style_sequence/TextStyleSequence/Italic:
    1589f82f826b: {not_for_a_file: receiver}
  line_style_sequence/LineStyleSequence/PatternOnColorCIELabValue:
    6cc08906f467: {not_for_a_file: receiver}
  line_style_sequence/LineStyleSequence/PatternOnOpacity:
    1e981018b077:
      checked: line_style_sequence/LineStyleSequence/PatternOnOpacity/value-range
  line_style_sequence/LineStyleSequence/PatternOffOpacity:
    1e981018b077:
      checked: line_style_sequence/LineStyleSequence/PatternOffOpacity/value-range
  line_style_sequence/LineStyleSequence/ShadowOpacity:
    1e981018b077:
      checked: line_style_sequence/LineStyleSequence/ShadowOpacity/value-range
  C.10.5.1.3.13.1:
    157f100bf636: {not_for_a_file: receiver}
  C.10.5.1.3.13.2:
    e84d81286e2d: {not_for_a_file: receiver}
  fill_style_sequence/FillStyleSequence/PatternOnColorCIELabValue:
    6cc08906f467: {not_for_a_file: receiver}
  fill_style_sequence/FillStyleSequence/PatternOnOpacity:
    1e981018b077:
      checked: fill_style_sequence/FillStyleSequence/PatternOnOpacity/value-range
  fill_style_sequence/FillStyleSequence/PatternOffOpacity:
    1e981018b077:
      checked: fill_style_sequence/FillStyleSequence/PatternOffOpacity/value-range
  fill_style_sequence/FillStyleSequence/FillPattern:
    48be39e8fff2:
      checked: fill_style_sequence/FillStyleSequence/FillPattern/value-count
  C.10.5.1.3.14.1:
    12947f3ccada: {not_for_a_file: receiver}
  graphic_layer/GraphicLayerSequence:
    cee04a4cd572:
      checked:
        - graphic_annotation/GraphicAnnotationSequence/GraphicLayer/item-reference
        - iod/grayscale_softcopy_presentation_state/graphic_layer/required
        - overlay_activation/OverlayActivationLayer/item-reference
  graphic_layer/GraphicLayerSequence/GraphicLayer:
    2fff3bf91e12:
      checked: graphic_layer/GraphicLayerSequence/implied-value
  C.10.7.1.1:
    8ddd9d0c2d94: {not_for_a_file: explains}
  C.10.11:
    2aa429255b8c: {not_for_a_file: receiver}
  graphic_group/GraphicGroupSequence/GraphicGroupID:
    6c99da3d65ff:
      checked: graphic_group/GraphicGroupSequence/item-key-repeated
  waveform_filter_characteristics/FilterLowFrequency:
    29bff3be76b4:
      checked:
        - waveform_filter_characteristics/FilterLowFrequency/values-disagree
        - waveform_filter_characteristics/FilterLowFrequency/implied-value
      note: compared only where the sequence has one filter
  waveform_filter_characteristics/FilterHighFrequency:
    b0a824d1affb:
      checked:
        - waveform_filter_characteristics/FilterHighFrequency/values-disagree
        - waveform_filter_characteristics/FilterHighFrequency/implied-value
      note: compared only where the sequence has one filter
  C.10.13.1:
    17a340357919:
      checked: waveform_filter_lookup_table/FilterLookupTableData/value-count
    6218be0f2fbb:
      checked:
        - waveform_filter_lookup_table/FilterLookupTableData/value-range
        - waveform_filter_lookup_table/FilterLookupTableData/value-range.2
      note: only for a table that is short enough to be loaded
    846ebbfe2f86:
      checked: waveform_filter_lookup_table/FilterLookupTableData/value-range.3
