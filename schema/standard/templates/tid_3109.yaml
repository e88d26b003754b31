# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Measurements
extensible: true
ordered: true
rows:
  - row: "1"
    type: NUM
    requirement: U
    paragraph: para_32547e7d-760f-47c7-a3b6-09046552a3f4
    rows:
      - row: "2"
        include: "3010"
        requirement: U
        paragraph: para_6181b88f-b3bf-4116-ac81-975616970c8c
      - row: "3"
        relationship: HAS PROPERTIES
        include: "310"
        requirement: U
        paragraph: para_cbcb9ab0-901b-4963-ad72-f9dc2359540f
  - row: "4"
    type: CODE
    requirement: U
    paragraph: para_6952349a-ddf2-4a5a-b9ed-6d7d89c2908b
    rows:
      - row: "5"
        include: "3010"
        requirement: U
        paragraph: para_afcc0a91-ba2a-412e-90a0-fdf0a71f4113
