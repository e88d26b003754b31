# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-Planar Reconstruction Geometry
table: C.11.26-1
section: C.11.26
attributes:
  - keyword: MultiPlanarReconstructionStyle
    type: 1
    value_sets:
      - enumerated:
          - PLANAR
        origin: grammar
  - keyword: MPRThicknessType
    type: 1
    value_sets:
      - enumerated:
          - THIN
          - SLAB
        origin: grammar
  - keyword: MPRSlabThickness
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 1bab2a96902a
  - keyword: MPRViewWidthDirection
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d857b028faf0
  - keyword: MPRViewWidth
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 670f060add64
  - keyword: MPRViewHeightDirection
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 71e28c5746c8
  - keyword: MPRViewHeight
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bd75070d92ca
  - keyword: MPRTopLeftHandCorner
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b5d078f437eb
