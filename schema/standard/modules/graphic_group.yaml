# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Graphic Group
table: C.10-12
section: C.10.11
attributes:
  - keyword: GraphicGroupSequence
    type: 1
    items: 1-n
    paragraph: para_d0580306-e584-4e5f-8098-b49cfdf1ff0f
    attributes:
      - keyword: GraphicGroupID
        type: 1
        paragraph: para_3d3e805c-c81a-42d2-a391-a8ed9455b1c3
      - keyword: GraphicGroupLabel
        type: 1
        paragraph: para_6c5c2a44-9f23-43be-a2a3-38a6cb4d52f6
      - keyword: GraphicGroupDescription
        type: 3
        paragraph: para_2572cbaf-31ae-409b-88ba-0198ab2af19d
