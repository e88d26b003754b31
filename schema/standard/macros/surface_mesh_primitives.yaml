# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Surface Mesh Primitives
table: C.27-4
section: C.27.4
attributes:
  - keyword: LongVertexPointIndexList
    type: 2
    paragraph: para_567fb73a-1c90-409e-8a7f-1dea3b283c1b
  - keyword: LongEdgePointIndexList
    type: 2
    paragraph: para_d6e0858a-41af-41fd-8403-9558a369d298
  - keyword: LongTrianglePointIndexList
    type: 2
    paragraph: para_3b7e2235-5354-4b0b-97a3-41d71acc9751
  - keyword: TriangleStripSequence
    type: 2
    items: 0-n
    paragraph: para_0531de7e-bbf7-45ca-a9ba-b77b533afd5d
    attributes:
      - keyword: LongPrimitivePointIndexList
        type: 1
        paragraph: para_985ccb9e-51c2-4477-9c27-8e7ed744b07c
  - keyword: TriangleFanSequence
    type: 2
    items: 0-n
    paragraph: para_03f3f33a-2778-4d04-802b-54ef083f8dd0
    attributes:
      - keyword: LongPrimitivePointIndexList
        type: 1
        paragraph: para_5801cd65-a730-4cf9-8bde-ea1a9b40be9d
  - keyword: LineSequence
    type: 2
    items: 0-n
    paragraph: para_0637a597-5f31-49f5-80bf-333a2f088bdb
    attributes:
      - keyword: LongPrimitivePointIndexList
        type: 1
        paragraph: para_7629acff-87b9-427f-8a40-43fa34e5b7cd
  - keyword: FacetSequence
    type: 2
    items: 0-n
    paragraph: para_74732d93-0aa1-4e34-bcfe-95b70c93e7b9
    attributes:
      - keyword: LongPrimitivePointIndexList
        type: 1
        paragraph: para_337adeef-e79a-46c9-a721-6c6ca30bf51c
