# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Displayed Area
table: C.10-4
section: C.10.4
attributes:
  - keyword: DisplayedAreaSelectionSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: fact(applies_to_subset)
        sentence: 44d94be0c0b3
        items: 1-n
        attributes:
          - include: image_sop_instance_reference
      - keyword: PixelOriginInterpretation
        type: 1C
        required_if: fact(referenced_image_tiled)
        otherwise: allowed
        sentence: b41a36ed1e3f
        origin: reading
        enumerated:
          - FRAME
          - VOLUME
      - keyword: DisplayedAreaTopLeftHandCorner
        type: 1
      - keyword: DisplayedAreaBottomRightHandCorner
        type: 1
      - keyword: PresentationSizeMode
        type: 1
        enumerated:
          - SCALE TO FIT
          - TRUE SIZE
          - MAGNIFY
      - keyword: PresentationPixelSpacing
        type: 1C
        required_if: PresentationSizeMode == "TRUE SIZE"
        otherwise: PresentationSizeMode in ("SCALE TO FIT", "MAGNIFY")
        sentence: 454095f112c1
        origin: reading
      - keyword: PresentationPixelAspectRatio
        type: 1C
        required_if: absent(PresentationPixelSpacing)
        sentence: abaaa3383520
      - keyword: PresentationPixelMagnificationRatio
        type: 1C
        required_if: PresentationSizeMode == "MAGNIFY"
        sentence: 368bbce736fb
