# Overlays, displayed areas, graphic annotations and waveform filters (PS3.3 C.9, C.10).
version: 1
rules:
  - id: values-disagree
    message: the overlay runs past the last frame of the image
    section: PS3.3 C.9.3.1.1
    keyword: NumberOfFramesInOverlay
    tables: multi_frame_overlay
    let:
      origin: ImageFrameOrigin if present(ImageFrameOrigin) else 1
      total: top.NumberOfFrames if present(top.NumberOfFrames) else 1
    when: has_value(this)
    require: this + origin - 1 <= total

  - id: value-range
    message: ImageFrameOrigin must be at least 1
    section: PS3.3 Table C.9-3
    keyword: ImageFrameOrigin
    tables: multi_frame_overlay
    when: has_value(this)
    require: this >= 1

  - id: value-range
    message: ROIArea must be from 0 to the number of bits in the overlay
    section: PS3.3 Table C.9-2
    keyword: ROIArea
    tables: overlay_plane
    when: has_value(this)
    require: >-
      this >= 0 and this <= OverlayRows * OverlayColumns * (NumberOfFramesInOverlay if
      present(NumberOfFramesInOverlay) else 1)

  - id: attribute-demanded
    message: an image of ReferencedSeriesSequence has no displayed area
    section: PS3.3 Table C.10-4
    keyword: DisplayedAreaSelectionSequence
    tables: displayed_area
    iods:
      - color_softcopy_presentation_state
      - grayscale_softcopy_presentation_state
      - pseudo_color_softcopy_presentation_state
      - variable_modality_lut_softcopy_presentation_state
      - xa_xrf_grayscale_softcopy_presentation_state
    when: has_value(this) and all(has_value(d.ReferencedImageSequence) for d in this)
    require: >-
      all(any(r.ReferencedSOPInstanceUID == i.ReferencedSOPInstanceUID for d in this for r in
      d.ReferencedImageSequence) for s in top.ReferencedSeriesSequence for i in
      s.ReferencedImageSequence)

  - id: attribute-demanded
    message: a frame of ReferencedSeriesSequence has no displayed area
    section: PS3.3 Table C.10-4
    keyword: DisplayedAreaSelectionSequence
    tables: displayed_area
    iods:
      - color_softcopy_presentation_state
      - grayscale_softcopy_presentation_state
      - pseudo_color_softcopy_presentation_state
      - variable_modality_lut_softcopy_presentation_state
      - xa_xrf_grayscale_softcopy_presentation_state
    when: has_value(this) and all(has_value(d.ReferencedImageSequence) for d in this)
    require: >-
      all(not any(r.ReferencedSOPInstanceUID == i.ReferencedSOPInstanceUID for d in this for r in
      d.ReferencedImageSequence) or any(r.ReferencedSOPInstanceUID == i.ReferencedSOPInstanceUID and
      not has_value(r.ReferencedFrameNumber) for d in this for r in d.ReferencedImageSequence) or
      any(r.ReferencedSOPInstanceUID == i.ReferencedSOPInstanceUID and n == v for d in this for r in
      d.ReferencedImageSequence for n in values(r.ReferencedFrameNumber)) for s in
      top.ReferencedSeriesSequence for i in s.ReferencedImageSequence for v in
      values(i.ReferencedFrameNumber))

  - id: item-reference
    message: ReferencedSeriesSequence does not list this image
    section: PS3.3 Table C.10-4
    keyword: ReferencedSOPInstanceUID
    tables: displayed_area
    iods:
      - color_softcopy_presentation_state
      - grayscale_softcopy_presentation_state
      - pseudo_color_softcopy_presentation_state
      - variable_modality_lut_softcopy_presentation_state
      - xa_xrf_grayscale_softcopy_presentation_state
    within: [DisplayedAreaSelectionSequence, ReferencedImageSequence]
    when: >-
      has_value(this) and has_value(top.ReferencedSeriesSequence) and
      all(has_value(s.ReferencedImageSequence) for s in top.ReferencedSeriesSequence)
    require: >-
      any(r.ReferencedSOPInstanceUID == this for s in top.ReferencedSeriesSequence for r in
      s.ReferencedImageSequence)

  - id: item-reference
    message: ReferencedSeriesSequence lists this image, but not all of these frames
    section: PS3.3 Table C.10-4
    keyword: ReferencedFrameNumber
    tables: displayed_area
    iods:
      - color_softcopy_presentation_state
      - grayscale_softcopy_presentation_state
      - pseudo_color_softcopy_presentation_state
      - variable_modality_lut_softcopy_presentation_state
      - xa_xrf_grayscale_softcopy_presentation_state
    within: [DisplayedAreaSelectionSequence, ReferencedImageSequence]
    when: >-
      has_value(this) and any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID for s in
      top.ReferencedSeriesSequence for r in s.ReferencedImageSequence) and not
      any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID and not
      has_value(r.ReferencedFrameNumber) for s in top.ReferencedSeriesSequence for r in
      s.ReferencedImageSequence)
    require: >-
      all(any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID and n == v for s in
      top.ReferencedSeriesSequence for r in s.ReferencedImageSequence for n in
      values(r.ReferencedFrameNumber)) for v in values(this))

  - id: geometry
    message: the bottom right corner is above or left of the top left one, with no rotation or flip
    section: PS3.3 Table C.10-4
    keyword: DisplayedAreaBottomRightHandCorner
    tables: displayed_area
    within: DisplayedAreaSelectionSequence
    when: >-
      (absent(top.ImageRotation) or top.ImageRotation == 0) and (absent(top.ImageHorizontalFlip) or
      top.ImageHorizontalFlip == "N")
    require: >-
      this[1] >= DisplayedAreaTopLeftHandCorner[1] and this[2] >= DisplayedAreaTopLeftHandCorner[2]

  - id: implied-geometry
    message: >-
      the corners should be those that are top left and bottom right after the rotation and flip
    section: PS3.3 Table C.10-4
    note: A warning, since the same area is meant either way.
    severity: warning
    keyword: DisplayedAreaBottomRightHandCorner
    tables: displayed_area
    within: DisplayedAreaSelectionSequence
    let:
      across: this[1] - DisplayedAreaTopLeftHandCorner[1]
      down: this[2] - DisplayedAreaTopLeftHandCorner[2]
      sign_x: >-
        1 if top.ImageRotation == 90 or (top.ImageRotation == 0 and top.ImageHorizontalFlip == "N")
        or (top.ImageRotation == 180 and top.ImageHorizontalFlip == "Y") else -1
      sign_y: >-
        1 if top.ImageRotation == 0 or (top.ImageRotation == 270 and top.ImageHorizontalFlip == "N")
        or (top.ImageRotation == 90 and top.ImageHorizontalFlip == "Y") else -1
    when: >-
      top.ImageRotation in (0, 90, 180, 270) and top.ImageHorizontalFlip in ("Y", "N") and
      (top.ImageRotation != 0 or top.ImageHorizontalFlip == "Y")
    require: across * sign_x >= 0 and down * sign_y >= 0

  - id: value-range
    message: both sizes of PresentationPixelAspectRatio must be above 0
    section: PS3.3 Table C.10-4
    keyword: PresentationPixelAspectRatio
    tables: displayed_area
    within: DisplayedAreaSelectionSequence
    when: has_value(this)
    require: lowest(this) > 0

  - id: value-range
    message: PresentationPixelMagnificationRatio must be above 0
    section: PS3.3 Table C.10-4
    keyword: PresentationPixelMagnificationRatio
    tables: displayed_area
    within: DisplayedAreaSelectionSequence
    when: has_value(this)
    require: this > 0

  - id: item-reference
    message: ReferencedSeriesSequence does not list this image
    section: PS3.3 Table C.10-5
    keyword: ReferencedSOPInstanceUID
    tables: graphic_annotation
    iods:
      - color_softcopy_presentation_state
      - grayscale_softcopy_presentation_state
      - pseudo_color_softcopy_presentation_state
      - variable_modality_lut_softcopy_presentation_state
      - xa_xrf_grayscale_softcopy_presentation_state
    within: [GraphicAnnotationSequence, ReferencedImageSequence]
    when: >-
      has_value(this) and has_value(top.ReferencedSeriesSequence) and
      all(has_value(s.ReferencedImageSequence) for s in top.ReferencedSeriesSequence)
    require: >-
      any(r.ReferencedSOPInstanceUID == this for s in top.ReferencedSeriesSequence for r in
      s.ReferencedImageSequence)

  - id: item-reference
    message: ReferencedSeriesSequence lists this image, but not all of these frames
    section: PS3.3 Table C.10-5
    keyword: ReferencedFrameNumber
    tables: graphic_annotation
    iods:
      - color_softcopy_presentation_state
      - grayscale_softcopy_presentation_state
      - pseudo_color_softcopy_presentation_state
      - variable_modality_lut_softcopy_presentation_state
      - xa_xrf_grayscale_softcopy_presentation_state
    within: [GraphicAnnotationSequence, ReferencedImageSequence]
    when: >-
      has_value(this) and any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID for s in
      top.ReferencedSeriesSequence for r in s.ReferencedImageSequence) and not
      any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID and not
      has_value(r.ReferencedFrameNumber) for s in top.ReferencedSeriesSequence for r in
      s.ReferencedImageSequence)
    require: >-
      all(any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID and n == v for s in
      top.ReferencedSeriesSequence for r in s.ReferencedImageSequence for n in
      values(r.ReferencedFrameNumber)) for v in values(this))

  - id: item-reference
    message: no item of GraphicLayerSequence defines this layer
    section: PS3.3 Table C.10-5
    note: The IOD reports a missing Graphic Layer Module.
    keyword: GraphicLayer
    tables: graphic_annotation
    within: GraphicAnnotationSequence
    when: has_value(this) and has_value(top.GraphicLayerSequence)
    require: any(x.GraphicLayer == this for x in top.GraphicLayerSequence)

  - id: value-range
    message: BoundingBoxTopLeftHandCorner must not be negative in units of pixels
    section: PS3.3 Table C.10-5
    keyword: BoundingBoxTopLeftHandCorner
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, TextObjectSequence]
    when: BoundingBoxAnnotationUnits in ("PIXEL", "MATRIX") and has_value(this)
    require: lowest(this) >= -0.001

  - id: value-range
    message: BoundingBoxTopLeftHandCorner must be from 0 to 1 in DISPLAY units
    section: PS3.3 Table C.10-5
    keyword: BoundingBoxTopLeftHandCorner
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, TextObjectSequence]
    when: BoundingBoxAnnotationUnits == "DISPLAY" and has_value(this)
    require: lowest(this) >= -0.001 and highest(this) <= 1.001

  - id: value-range
    message: BoundingBoxBottomRightHandCorner must not be negative in units of pixels
    section: PS3.3 Table C.10-5
    keyword: BoundingBoxBottomRightHandCorner
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, TextObjectSequence]
    when: BoundingBoxAnnotationUnits in ("PIXEL", "MATRIX") and has_value(this)
    require: lowest(this) >= -0.001

  - id: value-range
    message: BoundingBoxBottomRightHandCorner must be from 0 to 1 in DISPLAY units
    section: PS3.3 Table C.10-5
    keyword: BoundingBoxBottomRightHandCorner
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, TextObjectSequence]
    when: BoundingBoxAnnotationUnits == "DISPLAY" and has_value(this)
    require: lowest(this) >= -0.001 and highest(this) <= 1.001

  - id: value-range
    message: AnchorPoint must not be negative in units of pixels
    section: PS3.3 Table C.10-5
    keyword: AnchorPoint
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, TextObjectSequence]
    when: AnchorPointAnnotationUnits in ("PIXEL", "MATRIX") and has_value(this)
    require: lowest(this) >= -0.001

  - id: value-range
    message: AnchorPoint must be from 0 to 1 in DISPLAY units
    section: PS3.3 Table C.10-5
    keyword: AnchorPoint
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, TextObjectSequence]
    when: AnchorPointAnnotationUnits == "DISPLAY" and has_value(this)
    require: lowest(this) >= -0.001 and highest(this) <= 1.001

  - id: value-range
    message: GraphicData must not be negative in units of pixels
    section: PS3.3 Table C.10-5
    keyword: GraphicData
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, GraphicObjectSequence]
    when: GraphicAnnotationUnits in ("PIXEL", "MATRIX") and has_value(this)
    require: lowest(this) >= -0.001

  - id: value-range
    message: GraphicData must be from 0 to 1 in DISPLAY units
    section: PS3.3 Table C.10-5
    keyword: GraphicData
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, GraphicObjectSequence]
    when: GraphicAnnotationUnits == "DISPLAY" and has_value(this)
    require: lowest(this) >= -0.001 and highest(this) <= 1.001

  - id: value-range
    message: GraphicData must not be negative in units of pixels
    section: PS3.3 Table C.10-5
    keyword: GraphicData
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, CompoundGraphicSequence]
    when: >-
      CompoundGraphicUnits == "PIXEL" and has_value(this) and CompoundGraphicType in ("MULTILINE",
      "INFINITELINE", "CUTLINE", "RANGELINE", "RULER", "AXIS", "CROSSHAIR", "ARROW", "RECTANGLE",
      "ELLIPSE")
    require: lowest(this) >= -0.001

  - id: value-range
    message: GraphicData must be from 0 to 1 in DISPLAY units
    section: PS3.3 Table C.10-5
    keyword: GraphicData
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, CompoundGraphicSequence]
    when: >-
      CompoundGraphicUnits == "DISPLAY" and has_value(this) and CompoundGraphicType in ("MULTILINE",
      "INFINITELINE", "CUTLINE", "RANGELINE", "RULER", "AXIS", "CROSSHAIR", "ARROW", "RECTANGLE",
      "ELLIPSE")
    require: lowest(this) >= -0.001 and highest(this) <= 1.001

  - id: value-range
    message: RotationPoint must not be negative in units of pixels
    section: PS3.3 Table C.10-5
    keyword: RotationPoint
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, CompoundGraphicSequence]
    when: CompoundGraphicUnits == "PIXEL" and has_value(this)
    require: lowest(this) >= -0.001

  - id: value-range
    message: RotationPoint must be from 0 to 1 in DISPLAY units
    section: PS3.3 Table C.10-5
    keyword: RotationPoint
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, CompoundGraphicSequence]
    when: CompoundGraphicUnits == "DISPLAY" and has_value(this)
    require: lowest(this) >= -0.001 and highest(this) <= 1.001

  - id: value-form
    message: the text may hold no tab or form feed, and lines must end in CR LF
    section: PS3.3 Table C.10-5
    keyword: UnformattedTextValue
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, TextObjectSequence]
    require: matches(this, r"[^\t-\r]*(\r\n[^\t-\r]*)*")

  - id: item-reference
    message: no item of CompoundGraphicSequence has this CompoundGraphicInstanceID
    section: PS3.3 Table C.10-5
    keyword: CompoundGraphicInstanceID
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, TextObjectSequence]
    when: has_value(this)
    require: >-
      any(c.CompoundGraphicInstanceID == this for a in top.GraphicAnnotationSequence for c in
      a.CompoundGraphicSequence)

  - id: values-disagree
    message: GraphicGroupID differs from that of the compound graphic
    section: PS3.3 Table C.10-5
    keyword: GraphicGroupID
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, TextObjectSequence]
    when: has_value(this) and has_value(item.CompoundGraphicInstanceID)
    require: >-
      not any(c.CompoundGraphicInstanceID == item.CompoundGraphicInstanceID and
      has_value(c.GraphicGroupID) and c.GraphicGroupID != this for a in
      top.GraphicAnnotationSequence for c in a.CompoundGraphicSequence)

  - id: implied-presence
    message: only one of this item and its compound graphic has a GraphicGroupID
    section: PS3.3 Table C.10-5
    note: A warning, since both are Type 3.
    severity: warning
    keyword: GraphicGroupID
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, TextObjectSequence]
    when: has_value(item.CompoundGraphicInstanceID)
    require: >-
      (has_value(this) and not any(c.CompoundGraphicInstanceID == item.CompoundGraphicInstanceID and
      not has_value(c.GraphicGroupID) for a in top.GraphicAnnotationSequence for c in
      a.CompoundGraphicSequence)) or (not has_value(this) and not any(c.CompoundGraphicInstanceID ==
      item.CompoundGraphicInstanceID and has_value(c.GraphicGroupID) for a in
      top.GraphicAnnotationSequence for c in a.CompoundGraphicSequence))

  - id: implied-value
    message: another annotation has this TrackingID with a different TrackingUID
    section: PS3.3 Table C.10-5
    note: A warning, since the text does not say how wide a domain is.
    severity: warning
    keyword: TrackingID
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, TextObjectSequence]
    when: has_value(this) and has_value(item.TrackingUID)
    require: >-
      not any(x.TrackingID == this and x.TrackingUID != item.TrackingUID for a in
      top.GraphicAnnotationSequence for x in a.TextObjectSequence) and not any(x.TrackingID == this
      and x.TrackingUID != item.TrackingUID for a in top.GraphicAnnotationSequence for x in
      a.GraphicObjectSequence)

  - id: item-reference
    message: no item of CompoundGraphicSequence has this CompoundGraphicInstanceID
    section: PS3.3 Table C.10-5
    keyword: CompoundGraphicInstanceID
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, GraphicObjectSequence]
    when: has_value(this)
    require: >-
      any(c.CompoundGraphicInstanceID == this for a in top.GraphicAnnotationSequence for c in
      a.CompoundGraphicSequence)

  - id: values-disagree
    message: GraphicGroupID differs from that of the compound graphic
    section: PS3.3 Table C.10-5
    keyword: GraphicGroupID
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, GraphicObjectSequence]
    when: has_value(this) and has_value(item.CompoundGraphicInstanceID)
    require: >-
      not any(c.CompoundGraphicInstanceID == item.CompoundGraphicInstanceID and
      has_value(c.GraphicGroupID) and c.GraphicGroupID != this for a in
      top.GraphicAnnotationSequence for c in a.CompoundGraphicSequence)

  - id: implied-presence
    message: only one of this item and its compound graphic has a GraphicGroupID
    section: PS3.3 Table C.10-5
    note: A warning, since both are Type 3.
    severity: warning
    keyword: GraphicGroupID
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, GraphicObjectSequence]
    when: has_value(item.CompoundGraphicInstanceID)
    require: >-
      (has_value(this) and not any(c.CompoundGraphicInstanceID == item.CompoundGraphicInstanceID and
      not has_value(c.GraphicGroupID) for a in top.GraphicAnnotationSequence for c in
      a.CompoundGraphicSequence)) or (not has_value(this) and not any(c.CompoundGraphicInstanceID ==
      item.CompoundGraphicInstanceID and has_value(c.GraphicGroupID) for a in
      top.GraphicAnnotationSequence for c in a.CompoundGraphicSequence))

  - id: implied-value
    message: another annotation has this TrackingID with a different TrackingUID
    section: PS3.3 Table C.10-5
    note: A warning, since the text does not say how wide a domain is.
    severity: warning
    keyword: TrackingID
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, GraphicObjectSequence]
    when: has_value(this) and has_value(item.TrackingUID)
    require: >-
      not any(x.TrackingID == this and x.TrackingUID != item.TrackingUID for a in
      top.GraphicAnnotationSequence for x in a.TextObjectSequence) and not any(x.TrackingID == this
      and x.TrackingUID != item.TrackingUID for a in top.GraphicAnnotationSequence for x in
      a.GraphicObjectSequence)

  - id: item-reference
    message: no item of GraphicGroupSequence has this GraphicGroupID
    section: PS3.3 Table C.10-5
    keyword: GraphicGroupID
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, TextObjectSequence]
    when: has_value(this)
    require: any(x.GraphicGroupID == this for x in top.GraphicGroupSequence)

  - id: item-reference
    message: no item of GraphicGroupSequence has this GraphicGroupID
    section: PS3.3 Table C.10-5
    keyword: GraphicGroupID
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, GraphicObjectSequence]
    when: has_value(this)
    require: any(x.GraphicGroupID == this for x in top.GraphicGroupSequence)

  - id: item-reference
    message: no item of GraphicGroupSequence has this GraphicGroupID
    section: PS3.3 Table C.10-5
    keyword: GraphicGroupID
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, CompoundGraphicSequence]
    when: has_value(this)
    require: any(x.GraphicGroupID == this for x in top.GraphicGroupSequence)

  - id: value-count
    message: NumberOfGraphicPoints is {this}, but GraphicData holds {count(GraphicData) // 2}
    section: PS3.3 Table C.10-5
    keyword: NumberOfGraphicPoints
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, GraphicObjectSequence]
    when: has_value(GraphicData) and count(GraphicData) % 2 == 0
    require: count(GraphicData) == 2 * this

  - id: value-count
    message: NumberOfGraphicPoints is {this}, but GraphicData holds {count(GraphicData) // 2}
    section: PS3.3 Table C.10-5
    note: A private type may hold other things than points.
    keyword: NumberOfGraphicPoints
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, CompoundGraphicSequence]
    when: >-
      has_value(GraphicData) and count(GraphicData) % 2 == 0 and CompoundGraphicType in
      ("MULTILINE", "INFINITELINE", "CUTLINE", "RANGELINE", "RULER", "AXIS", "CROSSHAIR", "ARROW",
      "RECTANGLE", "ELLIPSE")
    require: count(GraphicData) == 2 * this

  - id: implied-count
    message: a line should have at least two points
    section: PS3.3 C.10.5.1.2
    severity: warning
    keyword: GraphicData
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, GraphicObjectSequence]
    when: GraphicType in ("POLYLINE", "INTERPOLATED")
    require: count(this) != 2

  - id: geometry
    message: the two axes of an ELLIPSE must cross at their middles
    section: PS3.3 C.10.5.1.2
    note: The slack is a tenth of the mean axis, and a pixel for rounding.
    keyword: GraphicData
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, GraphicObjectSequence]
    let:
      ax: this[3] - this[1]
      ay: this[4] - this[2]
      bx: this[7] - this[5]
      by: this[8] - this[6]
      major: sqrt(ax * ax + ay * ay)
      minor: sqrt(bx * bx + by * by)
      slack: 0.05 * (major + minor) + (0.002 if GraphicAnnotationUnits == "DISPLAY" else 1)
    when: GraphicType == "ELLIPSE" and count(this) == 8
    require: >-
      abs(this[1] + this[3] - this[5] - this[7]) / 2 <= slack and abs(this[2] + this[4] - this[6] -
      this[8]) / 2 <= slack

  - id: implied-geometry
    message: an ELLIPSE should give its longer axis first, and the other at a right angle
    section: PS3.3 C.10.5.1.2
    note: A warning, since pixels need not be square.
    severity: warning
    keyword: GraphicData
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, GraphicObjectSequence]
    let:
      ax: this[3] - this[1]
      ay: this[4] - this[2]
      bx: this[7] - this[5]
      by: this[8] - this[6]
      major: sqrt(ax * ax + ay * ay)
      minor: sqrt(bx * bx + by * by)
      slack: 0.05 * (major + minor) + 1
    when: >-
      GraphicType == "ELLIPSE" and count(this) == 8 and GraphicAnnotationUnits in ("PIXEL",
      "MATRIX") and abs(this[1] + this[3] - this[5] - this[7]) / 2 <= slack and abs(this[2] +
      this[4] - this[6] - this[8]) / 2 <= slack
    require: >-
      minor <= 1.02 * major + 1.5 and abs(ax * bx + ay * by) <= 0.05 * major * minor + 1.5 * (major
      + minor)

  - id: item-reference
    message: no text or graphic object renders this compound graphic
    section: PS3.3 Table C.10-5
    keyword: CompoundGraphicInstanceID
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, CompoundGraphicSequence]
    when: has_value(this)
    require: >-
      any(has_value(x.CompoundGraphicInstanceID) and x.CompoundGraphicInstanceID == this for a in
      top.GraphicAnnotationSequence for x in a.GraphicObjectSequence) or
      any(has_value(x.CompoundGraphicInstanceID) and x.CompoundGraphicInstanceID == this for a in
      top.GraphicAnnotationSequence for x in a.TextObjectSequence)

  - id: item-key-repeated
    message: two compound graphics have the same CompoundGraphicInstanceID
    section: PS3.3 Table C.10-5
    keyword: GraphicAnnotationSequence
    tables: graphic_annotation
    require: unique(c.CompoundGraphicInstanceID for a in this for c in a.CompoundGraphicSequence)

  - id: value-range
    message: RotationAngle must be from 0 to 360
    section: PS3.3 Table C.10-5
    keyword: RotationAngle
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, CompoundGraphicSequence]
    when: has_value(this)
    require: this >= 0 and this <= 360

  - id: implied-value
    message: GapLength should be from 0 to 1
    section: PS3.3 Table C.10-5
    note: It is a fraction of the displayed area, so a greater number is likely in pixels.
    severity: warning
    keyword: GapLength
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, CompoundGraphicSequence]
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: implied-value
    message: DiameterOfVisibility should be from 0 to 3
    section: PS3.3 Table C.10-5
    note: In DISPLAY units, a diameter of 3 covers the area from any point in it.
    severity: warning
    keyword: DiameterOfVisibility
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, CompoundGraphicSequence]
    when: has_value(this)
    require: this >= 0 and this <= 3

  - id: value-range
    message: TickPosition must be from 0 to 1
    section: PS3.3 Table C.10-5
    keyword: TickPosition
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, CompoundGraphicSequence, MajorTicksSequence]
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: graphic-points
    message: this CompoundGraphicType takes two points, but GraphicData has {count(this)} numbers
    section: PS3.3 C.10.5.1.3.3
    keyword: GraphicData
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, CompoundGraphicSequence]
    when: >-
      has_value(this) and CompoundGraphicType in ("ELLIPSE", "RECTANGLE", "CUTLINE", "INFINITELINE",
      "RANGELINE", "RULER", "AXIS", "ARROW")
    require: count(this) == 4

  - id: graphic-points
    message: CROSSHAIR takes one point, but GraphicData has {count(this)} numbers
    section: PS3.3 C.10.5.1.3.10
    keyword: GraphicData
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, CompoundGraphicSequence]
    when: has_value(this) and CompoundGraphicType == "CROSSHAIR"
    require: count(this) == 2

  - id: graphic-points
    message: MULTILINE takes two points for each line, but GraphicData has {count(this)} numbers
    section: PS3.3 C.10.5.1.3.5
    keyword: GraphicData
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, CompoundGraphicSequence]
    when: has_value(this) and CompoundGraphicType == "MULTILINE"
    require: count(this) % 4 == 0

  - id: geometry
    message: the top left corner must come first, then the bottom right
    section: PS3.3 C.10.5.1.3.3
    keyword: GraphicData
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, CompoundGraphicSequence]
    when: >-
      count(this) == 4 and CompoundGraphicType in ("RECTANGLE", "ELLIPSE") and
      (absent(top.ImageRotation) or top.ImageRotation == 0) and (absent(top.ImageHorizontalFlip) or
      top.ImageHorizontalFlip == "N")
    require: this[1] <= this[3] and this[2] <= this[4]

  - id: value-fixed
    message: TickAlignment must be CENTER for a CROSSHAIR
    section: PS3.3 C.10.5.1.3.10
    keyword: TickAlignment
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, CompoundGraphicSequence]
    when: has_value(this) and CompoundGraphicType == "CROSSHAIR"
    require: this == "CENTER"

  - id: value-range
    message: ShadowOpacity must be from 0 to 1
    section: PS3.3 Table C.10-5a
    keyword: ShadowOpacity
    tables: text_style_sequence
    within: TextStyleSequence
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-range
    message: PatternOnOpacity must be from 0 to 1
    section: PS3.3 Table C.10-5b
    keyword: PatternOnOpacity
    tables: line_style_sequence
    within: LineStyleSequence
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-range
    message: PatternOffOpacity must be from 0 to 1
    section: PS3.3 Table C.10-5b
    keyword: PatternOffOpacity
    tables: line_style_sequence
    within: LineStyleSequence
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-range
    message: ShadowOpacity must be from 0 to 1
    section: PS3.3 Table C.10-5b
    keyword: ShadowOpacity
    tables: line_style_sequence
    within: LineStyleSequence
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-range
    message: PatternOnOpacity must be from 0 to 1
    section: PS3.3 Table C.10-5c
    keyword: PatternOnOpacity
    tables: fill_style_sequence
    within: FillStyleSequence
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-range
    message: PatternOffOpacity must be from 0 to 1
    section: PS3.3 Table C.10-5c
    keyword: PatternOffOpacity
    tables: fill_style_sequence
    within: FillStyleSequence
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-count
    message: FillPattern has {length(this)} bytes, not 128
    section: PS3.3 Table C.10-5c
    keyword: FillPattern
    tables: fill_style_sequence
    within: FillStyleSequence
    when: has_value(this)
    require: length(this) == 128

  - id: implied-value
    message: two items have the same GraphicLayer
    section: PS3.3 Table C.10-7
    note: A warning, since the text does not say that the names are unique.
    severity: warning
    keyword: GraphicLayerSequence
    tables: graphic_layer
    require: unique(x.GraphicLayer for x in this)

  - id: item-key-repeated
    message: two items have the same GraphicGroupID
    section: PS3.3 Table C.10-12
    keyword: GraphicGroupSequence
    tables: graphic_group
    require: unique(x.GraphicGroupID for x in this)

  - id: values-disagree
    message: FilterLowFrequency differs from that of the channel by more than 1%
    section: PS3.3 Table C.10.12-1
    keyword: FilterLowFrequency
    tables: waveform_filter_characteristics
    when: item_count() == 1
    require: abs(this - parent.FilterLowFrequency) <= 0.01 * abs(this)

  - id: implied-value
    message: FilterLowFrequency differs from that of the channel by more than 1%
    section: PS3.3 Table C.10.12-1
    note: Of several filters in a row, one alone may set the cutoff of the channel.
    severity: warning
    keyword: FilterLowFrequency
    tables: waveform_filter_characteristics
    when: item_count() > 1
    require: abs(this - parent.FilterLowFrequency) <= 0.01 * abs(this)

  - id: values-disagree
    message: FilterHighFrequency differs from that of the channel by more than 1%
    section: PS3.3 Table C.10.12-1
    keyword: FilterHighFrequency
    tables: waveform_filter_characteristics
    when: item_count() == 1
    require: abs(this - parent.FilterHighFrequency) <= 0.01 * abs(this)

  - id: implied-value
    message: FilterHighFrequency differs from that of the channel by more than 1%
    section: PS3.3 Table C.10.12-1
    note: Of several filters in a row, one alone may set the cutoff of the channel.
    severity: warning
    keyword: FilterHighFrequency
    tables: waveform_filter_characteristics
    when: item_count() > 1
    require: abs(this - parent.FilterHighFrequency) <= 0.01 * abs(this)

  - id: value-count
    message: FilterLookupTableData has {length(this)} bytes, which are not whole triplets of doubles
    section: PS3.3 C.10.13.1
    keyword: FilterLookupTableData
    tables: waveform_filter_lookup_table
    when: has_value(this)
    require: length(this) % 24 == 0

  - id: value-range
    message: the frequencies of the table must begin at 0
    section: PS3.3 C.10.13.1
    keyword: FilterLookupTableData
    tables: waveform_filter_lookup_table
    when: has_value(this) and length(this) % 24 == 0
    require: min(value_at(this, i) for i in positions(this) if i % 3 == 1) <= 0.001

  - id: value-range
    message: the frequencies of the table must reach half the sampling frequency
    section: PS3.3 C.10.13.1
    keyword: FilterLookupTableData
    tables: waveform_filter_lookup_table
    let:
      half: >-
        SamplingFrequency / 2 if has_code(FrequencyEncodingCodeSequence, "Hz", "UCUM") else
        SamplingFrequency * 3.14159 if has_code(FrequencyEncodingCodeSequence, "rad/s", "UCUM") else
        1 if has_code(FrequencyEncodingCodeSequence, "130774", "DCM") else 3.14159 if
        has_code(FrequencyEncodingCodeSequence, "130775", "DCM") else 0
    when: has_value(this) and length(this) % 24 == 0 and half > 0
    require: max(value_at(this, i) for i in positions(this) if i % 3 == 1) >= 0.99 * half

  - id: value-range
    message: a normalized magnitude must be from 0 to 1
    section: PS3.3 C.10.13.1
    keyword: FilterLookupTableData
    tables: waveform_filter_lookup_table
    when: >-
      has_value(this) and length(this) % 24 == 0 and has_code(MagnitudeEncodingCodeSequence,
      "130776", "DCM")
    require: >-
      all(value_at(this, i) >= -0.001 and value_at(this, i) <= 1.001 for i in positions(this) if i %
      3 == 2)
