# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Surface Mesh Primitives
table: C.27-4
section: C.27.4
attributes:
  - keyword: LongVertexPointIndexList
    type: 2
  - keyword: LongEdgePointIndexList
    type: 2
  - keyword: LongTrianglePointIndexList
    type: 2
  - keyword: TriangleStripSequence
    type: 2
    items: 0-n
    attributes:
      - keyword: LongPrimitivePointIndexList
        type: 1
  - keyword: TriangleFanSequence
    type: 2
    items: 0-n
    attributes:
      - keyword: LongPrimitivePointIndexList
        type: 1
  - keyword: LineSequence
    type: 2
    items: 0-n
    attributes:
      - keyword: LongPrimitivePointIndexList
        type: 1
  - keyword: FacetSequence
    type: 2
    items: 0-n
    attributes:
      - keyword: LongPrimitivePointIndexList
        type: 1
