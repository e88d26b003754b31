# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Graphic Annotation
table: C.10-5
section: C.10.5
attributes:
  - keyword: GraphicAnnotationSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: fact(applies_to_subset)
        sentence: c65430248f50
        items: 1-n
        attributes:
          - include: image_sop_instance_reference
      - keyword: GraphicLayer
        type: 1
      - keyword: TextObjectSequence
        type: 1C
        required_if: absent(TextObjectSequence) and absent(GraphicObjectSequence)
        otherwise: allowed
        sentence: 4d284a00c83e
        items: 1-n
        attributes:
          - keyword: BoundingBoxAnnotationUnits
            type: 1C
            required_if: present(BoundingBoxTopLeftHandCorner) or present(BoundingBoxBottomRightHandCorner)
            sentence: aebba7af1aaf
            enumerated:
              - PIXEL
              - DISPLAY
              - MATRIX
          - keyword: AnchorPointAnnotationUnits
            type: 1C
            required_if: present(AnchorPoint)
            sentence: c287cfcb71f5
            enumerated:
              - PIXEL
              - DISPLAY
              - MATRIX
          - keyword: UnformattedTextValue
            type: 1
          - include: text_style_sequence
          - keyword: BoundingBoxTopLeftHandCorner
            type: 1C
            required_if: absent(AnchorPoint) or present(BoundingBoxBottomRightHandCorner)
            otherwise: allowed
            sentence: 90f6c12735b8
          - keyword: BoundingBoxBottomRightHandCorner
            type: 1C
            required_if: absent(AnchorPoint) or present(BoundingBoxTopLeftHandCorner)
            otherwise: allowed
            sentence: 1ddd5641b66f
          - keyword: BoundingBoxTextHorizontalJustification
            type: 1C
            required_if: present(BoundingBoxTopLeftHandCorner)
            sentence: 8ab17cc70e54
            enumerated:
              - LEFT
              - RIGHT
              - CENTER
          - keyword: AnchorPoint
            type: 1C
            required_if: absent(BoundingBoxTopLeftHandCorner) and absent(BoundingBoxBottomRightHandCorner)
            otherwise: allowed
            sentence: 716ddcb7e4da
          - keyword: AnchorPointVisibility
            type: 1C
            required_if: present(AnchorPoint)
            sentence: c287cfcb71f5
            enumerated:
              - "Y"
              - "N"
          - keyword: CompoundGraphicInstanceID
            type: 3
          - keyword: GraphicGroupID
            type: 3
          - keyword: TrackingID
            type: 1C
            required_if: present(TrackingUID)
            sentence: 4a0dc92cd834
          - keyword: TrackingUID
            type: 1C
            required_if: present(TrackingID)
            sentence: ab84102fe531
      - keyword: GraphicObjectSequence
        type: 1C
        required_if: absent(TextObjectSequence) and absent(GraphicObjectSequence)
        otherwise: allowed
        sentence: 4d284a00c83e
        items: 1-n
        attributes:
          - keyword: GraphicAnnotationUnits
            type: 1
            enumerated:
              - PIXEL
              - DISPLAY
              - MATRIX
          - keyword: GraphicDimensions
            type: 1
            enumerated:
              - 2
          - keyword: NumberOfGraphicPoints
            type: 1
          - keyword: GraphicData
            type: 1
          - keyword: GraphicType
            type: 1
            enumerated:
              - POINT
              - POLYLINE
              - INTERPOLATED
              - CIRCLE
              - ELLIPSE
          - include: line_style_sequence
          - keyword: GraphicFilled
            type: 1C
            required_if: GraphicType in ("CIRCLE", "ELLIPSE") or (GraphicType in ("POLYLINE", "INTERPOLATED") and fact(graphic_closed))
            sentence: f9e2f0d25756
            origin: reading
            enumerated:
              - "Y"
              - "N"
          - include: fill_style_sequence
          - keyword: CompoundGraphicInstanceID
            type: 3
          - keyword: GraphicGroupID
            type: 3
          - keyword: TrackingID
            type: 1C
            required_if: present(TrackingUID)
            sentence: 4a0dc92cd834
          - keyword: TrackingUID
            type: 1C
            required_if: present(TrackingID)
            sentence: ab84102fe531
      - keyword: CompoundGraphicSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: CompoundGraphicInstanceID
            type: 1
          - keyword: CompoundGraphicUnits
            type: 1
            enumerated:
              - PIXEL
              - DISPLAY
          - keyword: GraphicDimensions
            type: 1
            enumerated:
              - 2
          - keyword: NumberOfGraphicPoints
            type: 1
          - keyword: GraphicData
            type: 1
          - keyword: CompoundGraphicType
            type: 1
            defined:
              - MULTILINE
              - INFINITELINE
              - CUTLINE
              - RANGELINE
              - RULER
              - AXIS
              - CROSSHAIR
              - ARROW
              - RECTANGLE
              - ELLIPSE
          - include: text_style_sequence
          - include: line_style_sequence
          - keyword: RotationAngle
            type: 3
          - keyword: RotationPoint
            type: 1C
            required_if: present(RotationAngle) or CompoundGraphicType in ("CUTLINE", "INFINITELINE")
            sentence: a5cec51278a1
          - keyword: GapLength
            type: 1C
            required_if: CompoundGraphicType in ("CUTLINE", "INFINITELINE", "CROSSHAIR")
            sentence: 023726b13165
          - keyword: DiameterOfVisibility
            type: 1C
            required_if: CompoundGraphicType == "CROSSHAIR"
            sentence: 26d697995f6b
          - keyword: MajorTicksSequence
            type: 1C
            required_if: CompoundGraphicType == "AXIS"
            sentence: 51dd2405781c
            items: 2-n
            attributes:
              - keyword: TickPosition
                type: 1
              - keyword: TickLabel
                type: 1
          - keyword: TickAlignment
            type: 1C
            required_if: CompoundGraphicType in ("RULER", "AXIS", "CROSSHAIR")
            sentence: f47daa0f7be7
            enumerated:
              - BOTTOM
              - CENTER
              - TOP
          - keyword: TickLabelAlignment
            type: 1C
            required_if: CompoundGraphicType in ("RULER", "AXIS", "CROSSHAIR")
            sentence: f47daa0f7be7
            enumerated:
              - BOTTOM
              - TOP
          - keyword: ShowTickLabel
            type: 1C
            required_if: CompoundGraphicType in ("RULER", "AXIS", "CROSSHAIR")
            sentence: f47daa0f7be7
            enumerated:
              - "Y"
              - "N"
          - keyword: GraphicFilled
            type: 1C
            required_if: CompoundGraphicType in ("RECTANGLE", "ELLIPSE")
            sentence: 20dfb35b4d07
            enumerated:
              - "Y"
              - "N"
          - include: fill_style_sequence
            required_if: GraphicFilled == "Y"
            sentence: 163d153662dd
          - keyword: GraphicGroupID
            type: 3
