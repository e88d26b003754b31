# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Displayed Area
table: C.10-4
section: C.10.4
attributes:
  - keyword: DisplayedAreaSelectionSequence
    type: 1
    attributes:
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d3c947f41890
        attributes:
          - include: image_sop_instance_reference
      - keyword: PixelOriginInterpretation
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 895a90860595
        value_sets:
          - enumerated:
              - FRAME
              - VOLUME
            origin: grammar
      - keyword: DisplayedAreaTopLeftHandCorner
        type: 1
      - keyword: DisplayedAreaBottomRightHandCorner
        type: 1
      - keyword: PresentationSizeMode
        type: 1
        value_sets:
          - enumerated:
              - SCALE TO FIT
              - TRUE SIZE
              - MAGNIFY
            origin: grammar
      - keyword: PresentationPixelSpacing
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 47da7e6b1f1d
      - keyword: PresentationPixelAspectRatio
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c4201ecf2c1e
      - keyword: PresentationPixelMagnificationRatio
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2cc62895209c
