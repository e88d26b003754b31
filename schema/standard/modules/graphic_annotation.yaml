# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Graphic Annotation
table: C.10-5
section: C.10.5
attributes:
  - keyword: GraphicAnnotationSequence
    type: 1
    attributes:
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: b2367013fd7c
        attributes:
          - include: image_sop_instance_reference
      - keyword: GraphicLayer
        type: 1
      - keyword: TextObjectSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 312362de8ade
        attributes:
          - keyword: BoundingBoxAnnotationUnits
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 3d9480500c86
            value_sets:
              - enumerated:
                  - PIXEL
                  - DISPLAY
                  - MATRIX
                origin: grammar
          - keyword: AnchorPointAnnotationUnits
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 81548764984f
          - keyword: UnformattedTextValue
            type: 1
          - include: text_style_sequence
          - keyword: BoundingBoxTopLeftHandCorner
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: a664bb48af0f
          - keyword: BoundingBoxBottomRightHandCorner
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: f2d2a2034fd1
          - keyword: BoundingBoxTextHorizontalJustification
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 530019d0591e
            value_sets:
              - enumerated:
                  - LEFT
                  - RIGHT
                  - CENTER
                origin: grammar
          - keyword: AnchorPoint
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: dfa9ede891f1
          - keyword: AnchorPointVisibility
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 56fb1cce23d3
            value_sets:
              - enumerated:
                  - "Y"
                  - "N"
                origin: grammar
          - keyword: CompoundGraphicInstanceID
            type: 3
          - keyword: GraphicGroupID
            type: 3
          - keyword: TrackingID
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 24a5d798a8c3
          - keyword: TrackingUID
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 50032b1212ca
      - keyword: GraphicObjectSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 26f9a85d80fb
        attributes:
          - keyword: GraphicAnnotationUnits
            type: 1
          - keyword: GraphicDimensions
            type: 1
            value_sets:
              - enumerated:
                  - 2
                origin: grammar
          - keyword: NumberOfGraphicPoints
            type: 1
          - keyword: GraphicData
            type: 1
          - keyword: GraphicType
            type: 1
            value_sets:
              - enumerated:
                  - POINT
                  - POLYLINE
                  - INTERPOLATED
                  - CIRCLE
                  - ELLIPSE
                origin: grammar
          - include: line_style_sequence
          - keyword: GraphicFilled
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: e8ea29fea418
            value_sets:
              - enumerated:
                  - "Y"
                  - "N"
                origin: grammar
          - include: fill_style_sequence
          - keyword: CompoundGraphicInstanceID
            type: 3
          - keyword: GraphicGroupID
            type: 3
          - keyword: TrackingID
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 24a5d798a8c3
          - keyword: TrackingUID
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 50032b1212ca
      - keyword: CompoundGraphicSequence
        type: 3
        attributes:
          - keyword: CompoundGraphicInstanceID
            type: 1
          - keyword: CompoundGraphicUnits
            type: 1
            value_sets:
              - enumerated:
                  - PIXEL
                  - DISPLAY
                origin: grammar
          - keyword: GraphicDimensions
            type: 1
            value_sets:
              - enumerated:
                  - 2
                origin: grammar
          - keyword: NumberOfGraphicPoints
            type: 1
          - keyword: GraphicData
            type: 1
          - keyword: CompoundGraphicType
            type: 1
            value_sets:
              - defined:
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
                origin: grammar
          - include: text_style_sequence
          - include: line_style_sequence
          - keyword: RotationAngle
            type: 3
          - keyword: RotationPoint
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: af0804c8a02b
          - keyword: GapLength
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 9e9c707649b3
          - keyword: DiameterOfVisibility
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 05ea8aa0025e
          - keyword: MajorTicksSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 9e31cb621139
            attributes:
              - keyword: TickPosition
                type: 1
              - keyword: TickLabel
                type: 1
          - keyword: TickAlignment
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 3e644eb77cdb
            value_sets:
              - enumerated:
                  - BOTTOM
                  - CENTER
                  - TOP
                origin: grammar
          - keyword: TickLabelAlignment
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: c0b444746ee6
            value_sets:
              - enumerated:
                  - BOTTOM
                  - TOP
                origin: grammar
          - keyword: ShowTickLabel
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 81fca484b913
            value_sets:
              - enumerated:
                  - "Y"
                  - "N"
                origin: grammar
          - keyword: GraphicFilled
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 870866f561dc
            value_sets:
              - enumerated:
                  - "Y"
                  - "N"
                origin: grammar
          - include: fill_style_sequence
            required_if: unread
            otherwise: unknown
            sentence: 73e0ae908856
          - keyword: GraphicGroupID
            type: 3
