# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Plane Position (Slide)
table: C.8.12.6.1-1
section: C.8.12.6.1
attributes:
  - keyword: PlanePositionSlideSequence
    type: 1
    items: 1
    attributes:
      - keyword: ColumnPositionInTotalImagePixelMatrix
        type: 1
      - keyword: RowPositionInTotalImagePixelMatrix
        type: 1
      - keyword: XOffsetInSlideCoordinateSystem
        type: 1
      - keyword: YOffsetInSlideCoordinateSystem
        type: 1
      - keyword: ZOffsetInSlideCoordinateSystem
        type: 1
