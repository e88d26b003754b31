# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Multi-Planar Reconstruction Geometry
table: C.11.26-1
section: C.11.26
attributes:
  - keyword: MultiPlanarReconstructionStyle
    type: 1
    enumerated:
      - PLANAR
    paragraph: para_3d203ad0-0546-4501-84bf-b7bae93c3bdf
  - keyword: MPRThicknessType
    type: 1
    enumerated:
      - THIN
      - SLAB
    paragraph: para_9ad2c472-9dbd-45e2-b2ef-826977719448
  - keyword: MPRSlabThickness
    type: 1C
    required_if: MPRThicknessType == "SLAB"
    sentence: c6703d016e70
    paragraph: para_fc3c0997-4bad-4476-a999-8b854e9cc5df
  - keyword: MPRViewWidthDirection
    type: 1C
    required_if: MultiPlanarReconstructionStyle == "PLANAR"
    sentence: fde38979f257
    paragraph: para_9b70bc3e-44a5-4f7c-a65e-2db51356c167
  - keyword: MPRViewWidth
    type: 1C
    required_if: MultiPlanarReconstructionStyle == "PLANAR"
    sentence: fde38979f257
    paragraph: para_27000170-2b5f-4341-bbc2-8a5850d0443a
  - keyword: MPRViewHeightDirection
    type: 1C
    required_if: MultiPlanarReconstructionStyle == "PLANAR"
    sentence: fde38979f257
    paragraph: para_25d6530e-794a-45e0-8114-6228439c48db
  - keyword: MPRViewHeight
    type: 1C
    required_if: MultiPlanarReconstructionStyle == "PLANAR"
    sentence: fde38979f257
    paragraph: para_c7f73144-c4fa-442d-994e-bd792b0ee17c
  - keyword: MPRTopLeftHandCorner
    type: 1C
    required_if: MultiPlanarReconstructionStyle == "PLANAR"
    sentence: 6cb8aaf5e1af
    paragraph: para_0408d754-eadb-4ff4-aaa7-91ac760992c7
