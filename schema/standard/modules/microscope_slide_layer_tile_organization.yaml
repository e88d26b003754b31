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
    required_if: DimensionOrganizationType == "TILED_FULL"
    otherwise: allowed
    sentence: "115248220348"
  - keyword: TotalPixelMatrixOriginSequence
    type: 1
    items: 1
    attributes:
      - keyword: XOffsetInSlideCoordinateSystem
        type: 1
      - keyword: YOffsetInSlideCoordinateSystem
        type: 1
      - keyword: ZOffsetInSlideCoordinateSystem
        type: 1C
        required_if: fact(z_offset_not_zero)
        otherwise: allowed
        sentence: 04bf08e810af
  - keyword: ImageOrientationSlide
    type: 1C
    required_if: present(frame.PlanePositionSlideSequence) or DimensionOrganizationType == "TILED_FULL"
    otherwise: allowed
    sentence: 1b1351233966
    origin: reading
  - keyword: TilesOverlap
    type: 3
