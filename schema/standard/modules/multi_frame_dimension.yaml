# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-frame Dimension
table: C.7.6.17-1
section: C.7.6.17
attributes:
  - keyword: DimensionOrganizationSequence
    type: 1
    attributes:
      - keyword: DimensionOrganizationUID
        type: 1
  - keyword: DimensionOrganizationType
    type: 3
    value_sets:
      - defined:
          - 3D
          - 3D_TEMPORAL
          - TILED_FULL
          - TILED_SPARSE
        origin: grammar
  - keyword: DimensionIndexSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ba0dfdf5953d
    attributes:
      - keyword: DimensionIndexPointer
        type: 1
      - keyword: DimensionIndexPrivateCreator
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c12018286f57
      - keyword: FunctionalGroupPointer
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 77197c1d732a
      - keyword: FunctionalGroupPrivateCreator
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f973b1d89a25
      - keyword: DimensionOrganizationUID
        type: 1
      - keyword: DimensionDescriptionLabel
        type: 3
