# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-Planar Reconstruction Geometry
table: C.11.26-1
section: C.11.26
attributes:
  - keyword: MultiPlanarReconstructionStyle
    type: 1
    enumerated:
      - PLANAR
  - keyword: MPRThicknessType
    type: 1
    enumerated:
      - THIN
      - SLAB
  - keyword: MPRSlabThickness
    type: 1C
    required_if: MPRThicknessType == "SLAB"
    sentence: c6703d016e70
  - keyword: MPRViewWidthDirection
    type: 1C
    required_if: MultiPlanarReconstructionStyle == "PLANAR"
    sentence: fde38979f257
  - keyword: MPRViewWidth
    type: 1C
    required_if: MultiPlanarReconstructionStyle == "PLANAR"
    sentence: fde38979f257
  - keyword: MPRViewHeightDirection
    type: 1C
    required_if: MultiPlanarReconstructionStyle == "PLANAR"
    sentence: fde38979f257
  - keyword: MPRViewHeight
    type: 1C
    required_if: MultiPlanarReconstructionStyle == "PLANAR"
    sentence: fde38979f257
  - keyword: MPRTopLeftHandCorner
    type: 1C
    required_if: MultiPlanarReconstructionStyle == "PLANAR"
    sentence: 6cb8aaf5e1af
