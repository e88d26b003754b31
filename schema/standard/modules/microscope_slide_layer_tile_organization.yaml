# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Microscope Slide Layer Tile Organization
table: C.8.12.14-1
section: C.8.12.14
attributes:
  - keyword: TotalPixelMatrixColumns
    type: 1
  - keyword: TotalPixelMatrixRows
    type: 1
  - keyword: TotalPixelMatrixFocalPlanes
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d443dd0239fe
  - keyword: TotalPixelMatrixOriginSequence
    type: 1
    attributes:
      - keyword: XOffsetInSlideCoordinateSystem
        type: 1
      - keyword: YOffsetInSlideCoordinateSystem
        type: 1
      - keyword: ZOffsetInSlideCoordinateSystem
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ab1932c0f7a9
  - keyword: ImageOrientationSlide
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d008d7b27cec
  - keyword: TilesOverlap
    type: 3
