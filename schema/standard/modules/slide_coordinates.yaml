# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Slide Coordinates
table: C.8-78
section: C.8.12.2
attributes:
  - keyword: ImageCenterPointCoordinatesSequence
    type: 2
    items: 0-1
    attributes:
      - keyword: XOffsetInSlideCoordinateSystem
        type: 1
      - keyword: YOffsetInSlideCoordinateSystem
        type: 1
      - keyword: ZOffsetInSlideCoordinateSystem
        type: 2
