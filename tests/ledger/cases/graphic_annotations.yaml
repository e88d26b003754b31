# Overlays, displayed areas, graphic annotations and waveform filters (PS3.3 C.9, C.10).
cases:
  - of: multi_frame_overlay/NumberOfFramesInOverlay/values-disagree
    given: {OverlayRows: 4, OverlayColumns: 4, OverlayType: G, OverlayOrigin: [1, 1],
      OverlayBitsAllocated: 1, OverlayBitPosition: 0, OverlayData: [zeros=4], NumberOfFrames: 4,
      ImageFrameOrigin: 3}
    keeps: {NumberOfFramesInOverlay: 2}
    breaks: {NumberOfFramesInOverlay: 3}

  - of: multi_frame_overlay/ImageFrameOrigin/value-range
    given: {OverlayRows: 4, OverlayColumns: 4, OverlayType: G, OverlayOrigin: [1, 1],
      OverlayBitsAllocated: 1, OverlayBitPosition: 0, OverlayData: [zeros=2], NumberOfFrames: 4,
      NumberOfFramesInOverlay: 1}
    keeps: {ImageFrameOrigin: 1}
    breaks: {ImageFrameOrigin: 0}

  - of: overlay_plane/ROIArea/value-range
    given: {OverlayRows: 4, OverlayColumns: 4, OverlayType: G, OverlayOrigin: [1, 1],
      OverlayBitsAllocated: 1, OverlayBitPosition: 0, OverlayData: [zeros=2]}
    keeps: {ROIArea: 16}
    breaks: {ROIArea: 17}

  - of: displayed_area/DisplayedAreaSelectionSequence/attribute-demanded
    given: {ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3},
      {ReferencedSOPInstanceUID: 1.2.4}]}]}
    keeps:
      {DisplayedAreaSelectionSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]},
      {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.4}]}]}
    breaks:
      {DisplayedAreaSelectionSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}]}

  - of: displayed_area/DisplayedAreaSelectionSequence/attribute-demanded.2
    given: {ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1, 2]}]}]}
    keeps:
      {DisplayedAreaSelectionSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1]}]}, {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [2]}]}]}
    breaks:
      {DisplayedAreaSelectionSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1]}]}]}

  - of: displayed_area/DisplayedAreaSelectionSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
    given:
      {top.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: displayed_area/DisplayedAreaSelectionSequence/ReferencedImageSequence/ReferencedFrameNumber/item-reference
    given: {ReferencedSOPInstanceUID: 1.2.3,
      top.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1, 2]}]}]}
    keeps: {ReferencedFrameNumber: [2]}
    breaks: {ReferencedFrameNumber: [2, 5]}

  - of: displayed_area/DisplayedAreaSelectionSequence/DisplayedAreaBottomRightHandCorner/geometry
    keeps: {DisplayedAreaTopLeftHandCorner: [1, 1], DisplayedAreaBottomRightHandCorner: [64, 64]}
    breaks: {DisplayedAreaTopLeftHandCorner: [64, 64], DisplayedAreaBottomRightHandCorner: [1, 1]}

  - of: displayed_area/DisplayedAreaSelectionSequence/DisplayedAreaBottomRightHandCorner/implied-geometry
    given: {top.ImageRotation: 90, top.ImageHorizontalFlip: N}
    keeps: {DisplayedAreaTopLeftHandCorner: [1, 64], DisplayedAreaBottomRightHandCorner: [64, 1]}
    breaks: {DisplayedAreaTopLeftHandCorner: [1, 1], DisplayedAreaBottomRightHandCorner: [64, 64]}

  - of: displayed_area/DisplayedAreaSelectionSequence/PresentationPixelAspectRatio/value-range
    keeps: {PresentationPixelAspectRatio: [1, 1]}
    breaks: {PresentationPixelAspectRatio: [0, 0]}

  - of: displayed_area/DisplayedAreaSelectionSequence/PresentationPixelMagnificationRatio/value-range
    given: {PresentationSizeMode: MAGNIFY}
    keeps: {PresentationPixelMagnificationRatio: 0.5}
    breaks: {PresentationPixelMagnificationRatio: 0}

  - of: graphic_annotation/GraphicAnnotationSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
    given:
      {top.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: graphic_annotation/GraphicAnnotationSequence/ReferencedImageSequence/ReferencedFrameNumber/item-reference
    given: {ReferencedSOPInstanceUID: 1.2.3,
      top.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1, 2]}]}]}
    keeps: {ReferencedFrameNumber: [2]}
    breaks: {ReferencedFrameNumber: [2, 5]}

  - of: graphic_annotation/GraphicAnnotationSequence/GraphicLayer/item-reference
    given: {top.GraphicLayerSequence: [{GraphicLayer: ONE}]}
    keeps: {GraphicLayer: ONE}
    breaks: {GraphicLayer: TWO}

  - of: graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxTopLeftHandCorner/value-range
    given: {BoundingBoxAnnotationUnits: PIXEL}
    keeps: {BoundingBoxTopLeftHandCorner: [0, 20]}
    breaks: {BoundingBoxTopLeftHandCorner: [-5, 20]}

  - of: graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxTopLeftHandCorner/value-range.2
    given: {BoundingBoxAnnotationUnits: DISPLAY}
    keeps: {BoundingBoxTopLeftHandCorner: [0, 1]}
    breaks: {BoundingBoxTopLeftHandCorner: [10, 20]}

  - of: graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxBottomRightHandCorner/value-range
    given: {BoundingBoxAnnotationUnits: PIXEL}
    keeps: {BoundingBoxBottomRightHandCorner: [0, 20]}
    breaks: {BoundingBoxBottomRightHandCorner: [-5, 20]}

  - of: graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxBottomRightHandCorner/value-range.2
    given: {BoundingBoxAnnotationUnits: DISPLAY}
    keeps: {BoundingBoxBottomRightHandCorner: [0, 1]}
    breaks: {BoundingBoxBottomRightHandCorner: [10, 20]}

  - of: graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/AnchorPoint/value-range
    given: {AnchorPointAnnotationUnits: PIXEL}
    keeps: {AnchorPoint: [0, 20]}
    breaks: {AnchorPoint: [-5, 20]}

  - of: graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/AnchorPoint/value-range.2
    given: {AnchorPointAnnotationUnits: DISPLAY}
    keeps: {AnchorPoint: [0, 1]}
    breaks: {AnchorPoint: [10, 20]}

  - of: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicData/value-range
    given: {GraphicAnnotationUnits: PIXEL}
    keeps: {GraphicData: [0, 20]}
    breaks: {GraphicData: [-5, 20]}

  - of: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicData/value-range.2
    given: {GraphicAnnotationUnits: DISPLAY}
    keeps: {GraphicData: [0, 1]}
    breaks: {GraphicData: [10, 20]}

  - of: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/value-range
    given: {CompoundGraphicUnits: PIXEL, CompoundGraphicType: CROSSHAIR}
    keeps: {GraphicData: [0, 20]}
    breaks: {GraphicData: [-5, 20]}

  - of: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/value-range.2
    given: {CompoundGraphicUnits: DISPLAY, CompoundGraphicType: CROSSHAIR}
    keeps: {GraphicData: [0, 1]}
    breaks: {GraphicData: [10, 20]}

  - of: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/RotationPoint/value-range
    given: {CompoundGraphicUnits: PIXEL, RotationAngle: 10}
    keeps: {RotationPoint: [0, 20]}
    breaks: {RotationPoint: [-5, 20]}

  - of: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/RotationPoint/value-range.2
    given: {CompoundGraphicUnits: DISPLAY, RotationAngle: 10}
    keeps: {RotationPoint: [0, 1]}
    breaks: {RotationPoint: [10, 20]}

  - of: graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/UnformattedTextValue/value-form
    keeps: {UnformattedTextValue: "one\r\ntwo"}
    breaks: {UnformattedTextValue: "one\ftwo"}

  - of: graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/CompoundGraphicInstanceID/item-reference
    given: {parent.CompoundGraphicSequence: [{CompoundGraphicInstanceID: 1}]}
    keeps: {CompoundGraphicInstanceID: 1}
    breaks: {CompoundGraphicInstanceID: 2}

  - of: graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/GraphicGroupID/values-disagree
    given: {CompoundGraphicInstanceID: 1,
      parent.CompoundGraphicSequence: [{CompoundGraphicInstanceID: 1, GraphicGroupID: 1}],
      top.GraphicGroupSequence: [{GraphicGroupID: 1}, {GraphicGroupID: 2}]}
    keeps: {GraphicGroupID: 1}
    breaks: {GraphicGroupID: 2}

  - of: graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/GraphicGroupID/implied-presence
    given: {CompoundGraphicInstanceID: 1,
      parent.CompoundGraphicSequence: [{CompoundGraphicInstanceID: 1, GraphicGroupID: 1}],
      top.GraphicGroupSequence: [{GraphicGroupID: 1}, {GraphicGroupID: 2}]}
    keeps: {GraphicGroupID: 1}
    breaks: {}

  - of: graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/TrackingID/implied-value
    keeps: [{TrackingID: A, TrackingUID: 1.2.3}, {TrackingID: B, TrackingUID: 1.2.4}]
    breaks: [{TrackingID: A, TrackingUID: 1.2.3}, {TrackingID: A, TrackingUID: 1.2.4}]

  - of: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/CompoundGraphicInstanceID/item-reference
    given: {parent.CompoundGraphicSequence: [{CompoundGraphicInstanceID: 1}]}
    keeps: {CompoundGraphicInstanceID: 1}
    breaks: {CompoundGraphicInstanceID: 2}

  - of: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicGroupID/values-disagree
    given: {CompoundGraphicInstanceID: 1,
      parent.CompoundGraphicSequence: [{CompoundGraphicInstanceID: 1, GraphicGroupID: 1}],
      top.GraphicGroupSequence: [{GraphicGroupID: 1}, {GraphicGroupID: 2}]}
    keeps: {GraphicGroupID: 1}
    breaks: {GraphicGroupID: 2}

  - of: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicGroupID/implied-presence
    given: {CompoundGraphicInstanceID: 1,
      parent.CompoundGraphicSequence: [{CompoundGraphicInstanceID: 1, GraphicGroupID: 1}],
      top.GraphicGroupSequence: [{GraphicGroupID: 1}, {GraphicGroupID: 2}]}
    keeps: {GraphicGroupID: 1}
    breaks: {}

  - of: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/TrackingID/implied-value
    keeps: [{TrackingID: A, TrackingUID: 1.2.3}, {TrackingID: B, TrackingUID: 1.2.4}]
    breaks: [{TrackingID: A, TrackingUID: 1.2.3}, {TrackingID: A, TrackingUID: 1.2.4}]

  - of: graphic_annotation/GraphicAnnotationSequence/TextObjectSequence/GraphicGroupID/item-reference
    given: {top.GraphicGroupSequence: [{GraphicGroupID: 1}]}
    keeps: {GraphicGroupID: 1}
    breaks: {GraphicGroupID: 2}

  - of: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicGroupID/item-reference
    given: {top.GraphicGroupSequence: [{GraphicGroupID: 1}]}
    keeps: {GraphicGroupID: 1}
    breaks: {GraphicGroupID: 2}

  - of: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicGroupID/item-reference
    given: {top.GraphicGroupSequence: [{GraphicGroupID: 1}]}
    keeps: {GraphicGroupID: 1}
    breaks: {GraphicGroupID: 2}

  - of: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/NumberOfGraphicPoints/value-count
    given: {GraphicData: [1, 1, 5, 5]}
    keeps: {NumberOfGraphicPoints: 2}
    breaks: {NumberOfGraphicPoints: 4}

  - of: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/NumberOfGraphicPoints/value-count
    given: {GraphicData: [1, 1, 5, 5], CompoundGraphicType: ARROW}
    keeps: {NumberOfGraphicPoints: 2}
    breaks: {NumberOfGraphicPoints: 4}

  - of: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicData/implied-count
    given: {GraphicType: POLYLINE}
    keeps: {GraphicData: [1, 1, 5, 5]}
    breaks: {GraphicData: [1, 1]}

  - of: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicData/geometry
    given: {GraphicType: ELLIPSE, GraphicAnnotationUnits: PIXEL}
    keeps: {GraphicData: [0, 20, 80, 20, 40, 0, 40, 40]}
    breaks: {GraphicData: [0, 0, 80, 0, 80, 40, 0, 40]}

  - of: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicData/implied-geometry
    given: {GraphicType: ELLIPSE, GraphicAnnotationUnits: PIXEL}
    keeps: {GraphicData: [0, 20, 80, 20, 40, 0, 40, 40]}
    breaks: {GraphicData: [40, 0, 40, 40, 0, 20, 80, 20]}

  - of: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/CompoundGraphicInstanceID/item-reference
    given: {CompoundGraphicInstanceID: 1}
    keeps: {parent.GraphicObjectSequence: [{CompoundGraphicInstanceID: 1}]}
    breaks: {parent.GraphicObjectSequence: [{GraphicType: POINT}]}

  - of: graphic_annotation/GraphicAnnotationSequence/item-key-repeated
    keeps: {GraphicAnnotationSequence: [{CompoundGraphicSequence: [{CompoundGraphicInstanceID: 1}]},
      {CompoundGraphicSequence: [{CompoundGraphicInstanceID: 2}]}]}
    breaks:
      {GraphicAnnotationSequence: [{CompoundGraphicSequence: [{CompoundGraphicInstanceID: 1}]},
      {CompoundGraphicSequence: [{CompoundGraphicInstanceID: 1}]}]}

  - of: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/RotationAngle/value-range
    keeps: {RotationAngle: 90}
    breaks: {RotationAngle: -90}

  - of: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GapLength/implied-value
    given: {CompoundGraphicType: CROSSHAIR}
    keeps: {GapLength: 0.1}
    breaks: {GapLength: 20}

  - of: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/DiameterOfVisibility/implied-value
    given: {CompoundGraphicType: CROSSHAIR}
    keeps: {DiameterOfVisibility: 0.5}
    breaks: {DiameterOfVisibility: 200}

  - of: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/MajorTicksSequence/TickPosition/value-range
    given: {parent.CompoundGraphicType: AXIS}
    keeps: {TickPosition: 0.5}
    breaks: {TickPosition: 50}

  - of: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/graphic-points
    given: {CompoundGraphicType: ELLIPSE}
    keeps: {GraphicData: [1, 1, 5, 5]}
    breaks: {GraphicData: [1, 1, 5, 5, 9, 9]}

  - of: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/graphic-points.2
    given: {CompoundGraphicType: CROSSHAIR}
    keeps: {GraphicData: [1, 1]}
    breaks: {GraphicData: [1, 1, 5, 5, 9, 9]}

  - of: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/graphic-points.3
    given: {CompoundGraphicType: MULTILINE}
    keeps: {GraphicData: [1, 1, 5, 5]}
    breaks: {GraphicData: [1, 1, 5, 5, 9, 9]}

  - of: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/GraphicData/geometry
    given: {CompoundGraphicType: RECTANGLE}
    keeps: {GraphicData: [1, 1, 5, 5]}
    breaks: {GraphicData: [5, 5, 1, 1]}

  - of: graphic_annotation/GraphicAnnotationSequence/CompoundGraphicSequence/TickAlignment/value-fixed
    given: {CompoundGraphicType: CROSSHAIR}
    keeps: {TickAlignment: CENTER}
    breaks: {TickAlignment: TOP}

  - of: text_style_sequence/TextStyleSequence/ShadowOpacity/value-range
    given: {ShadowStyle: NORMAL}
    keeps: {ShadowOpacity: 0.5}
    breaks: {ShadowOpacity: 255}

  - of: line_style_sequence/LineStyleSequence/PatternOnOpacity/value-range
    keeps: {PatternOnOpacity: 0.5}
    breaks: {PatternOnOpacity: 255}

  - of: line_style_sequence/LineStyleSequence/PatternOffOpacity/value-range
    keeps: {PatternOffOpacity: 0.5}
    breaks: {PatternOffOpacity: 255}

  - of: line_style_sequence/LineStyleSequence/ShadowOpacity/value-range
    keeps: {ShadowOpacity: 0.5}
    breaks: {ShadowOpacity: 255}

  - of: fill_style_sequence/FillStyleSequence/PatternOnOpacity/value-range
    keeps: {PatternOnOpacity: 0.5}
    breaks: {PatternOnOpacity: 255}

  - of: fill_style_sequence/FillStyleSequence/PatternOffOpacity/value-range
    keeps: {PatternOffOpacity: 0.5}
    breaks: {PatternOffOpacity: 255}

  - of: fill_style_sequence/FillStyleSequence/FillPattern/value-count
    given: {FillMode: STIPPELED}
    keeps: {FillPattern: [zeros=128]}
    breaks: {FillPattern: [zeros=32]}

  - of: graphic_layer/GraphicLayerSequence/implied-value
    iod: grayscale_softcopy_presentation_state
    keeps: {GraphicLayerSequence: [{GraphicLayer: A}, {GraphicLayer: B}]}
    breaks: {GraphicLayerSequence: [{GraphicLayer: A}, {GraphicLayer: A}]}

  - of: graphic_group/GraphicGroupSequence/item-key-repeated
    iod: grayscale_softcopy_presentation_state
    keeps: {GraphicGroupSequence: [{GraphicGroupID: 1}, {GraphicGroupID: 2}]}
    breaks: {GraphicGroupSequence: [{GraphicGroupID: 1}, {GraphicGroupID: 1}]}

  - of: waveform_filter_characteristics/FilterLowFrequency/values-disagree
    given: {parent.FilterLowFrequency: 50}
    keeps: {FilterLowFrequency: 50}
    breaks: {FilterLowFrequency: 70}

  - of: waveform_filter_characteristics/FilterLowFrequency/implied-value
    given: {parent.FilterLowFrequency: 50}
    keeps: [{FilterLowFrequency: 50}, {FilterLowFrequency: 50}]
    breaks: [{FilterLowFrequency: 50}, {FilterLowFrequency: 70}]

  - of: waveform_filter_characteristics/FilterHighFrequency/values-disagree
    given: {parent.FilterHighFrequency: 50}
    keeps: {FilterHighFrequency: 50}
    breaks: {FilterHighFrequency: 70}

  - of: waveform_filter_characteristics/FilterHighFrequency/implied-value
    given: {parent.FilterHighFrequency: 50}
    keeps: [{FilterHighFrequency: 50}, {FilterHighFrequency: 50}]
    breaks: [{FilterHighFrequency: 50}, {FilterHighFrequency: 70}]

  - of: waveform_filter_lookup_table/FilterLookupTableData/value-count
    keeps: {FilterLookupTableData: [0, 1, 0]}
    breaks: {FilterLookupTableData: [0, 1, 0, 1]}

  - of: waveform_filter_lookup_table/FilterLookupTableData/value-range
    keeps: {FilterLookupTableData: [0, 1, 0, 250, 0, 0]}
    breaks: {FilterLookupTableData: [10, 1, 0, 250, 0, 0]}

  - of: waveform_filter_lookup_table/FilterLookupTableData/value-range.2
    given: {FrequencyEncodingCodeSequence: Hz^UCUM, parent.parent.SamplingFrequency: 500}
    keeps: {FilterLookupTableData: [0, 1, 0, 250, 0, 0]}
    breaks: {FilterLookupTableData: [0, 1, 0, 100, 0, 0]}

  - of: waveform_filter_lookup_table/FilterLookupTableData/value-range.3
    given: {MagnitudeEncodingCodeSequence: 130776^DCM}
    keeps: {FilterLookupTableData: [0, 1, 0, 250, 0, 0]}
    breaks: {FilterLookupTableData: [0, 100, 0, 250, 0, 0]}

  - of: iod/grayscale_softcopy_presentation_state/graphic_layer/required
    given: {GraphicAnnotationSequence: [{GraphicLayer: ONE}]}
    keeps: {GraphicLayerSequence: [{GraphicLayer: ONE}]}
    breaks: {}

  - of: overlay_plane/OverlayBitsAllocated/check
    given: {OverlayRows: 4, OverlayColumns: 4, OverlayType: G, OverlayOrigin: [1, 1],
      OverlayBitsAllocated: 1, OverlayBitPosition: 0, OverlayData: [zeros=2]}
    keeps: {}
    breaks: {OverlayBitsAllocated: 16}

  - of: overlay_plane/OverlayBitPosition/check
    given: {OverlayRows: 4, OverlayColumns: 4, OverlayType: G, OverlayOrigin: [1, 1],
      OverlayBitsAllocated: 1, OverlayBitPosition: 0, OverlayData: [zeros=2]}
    keeps: {}
    breaks: {OverlayBitPosition: 12}

  - of: overlay_plane/OverlayData/required
    given: {OverlayRows: 4, OverlayColumns: 4, OverlayType: G}
    keeps: {OverlayData: [zeros=2]}
    breaks: {}

  - of: overlay_plane/OverlayData/overlay-data-length
    iod: x_ray_angiographic_image
    given: {OverlayRows: 4, OverlayColumns: 4, OverlayType: G, OverlayOrigin: [1, 1],
      OverlayBitsAllocated: 1, OverlayBitPosition: 0, OverlayData: [zeros=2]}
    keeps: {NumberOfFramesInOverlay: 1}
    breaks: {NumberOfFramesInOverlay: 3}

  - of: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicData/graphic-points
    given: {GraphicType: POINT}
    keeps: {GraphicData: [0, 2]}
    breaks: {GraphicData: [1, 1, 2, 2, 3, 3]}

  - of: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicData/graphic-points
    given: {GraphicType: CIRCLE}
    keeps: {GraphicData: [0, 2, 8, 2]}
    breaks: {GraphicData: [1, 1, 2, 2, 3, 3]}

  - of: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicData/graphic-points
    given: {GraphicType: ELLIPSE}
    keeps: {GraphicData: [0, 2, 8, 2, 4, 0, 4, 4]}
    breaks: {GraphicData: [1, 1, 2, 2, 3, 3]}

  - of: overlay_activation/OverlayActivationLayer/item-reference
    given: {top.GraphicLayerSequence: [{GraphicLayer: ONE}]}
    keeps: {OverlayActivationLayer: ONE}
    breaks: {OverlayActivationLayer: TWO}
