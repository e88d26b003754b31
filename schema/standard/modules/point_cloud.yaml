# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Point Cloud
table: C.27.5-1
section: C.27.5
attributes:
  - keyword: SurfacePointsSequence
    type: 1
    items: 1
    paragraph: para_7f1eb560-7584-4cc6-ae5f-bb8a64b67bb3
    attributes:
      - include: points
        paragraph: para_c4d62fe5-ce4e-4c01-9c76-2b4a9dcad45d
      - keyword: SegmentedPropertyCategoryCodeSequence
        type: 3
        items: 1
        paragraph: para_ab8aaf35-491b-4f09-9eaf-d08ca9bcda82
        attributes:
          - include: code_sequence
            paragraph: para_032a8973-1c0f-478d-ac8b-f3284dc39eef
      - keyword: SegmentedPropertyTypeCodeSequence
        type: 3
        items: 1
        paragraph: para_a95e5a30-6127-49ba-8340-47178e488775
        attributes:
          - include: code_sequence
            paragraph: para_dd8e4964-f10f-4d10-a1a9-810547f4ba1a
  - keyword: SurfacePointPresentationValueData
    type: 3
    paragraph: para_bc6a360e-cc71-4faf-8517-9fb85cff9286
  - keyword: SurfacePointColorCIELabValueData
    type: 3
    paragraph: para_bc52c1f1-e54c-41e4-9e0b-64b547f886a0
