# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Report Narrative
extensible: false
ordered: false
rows:
  - row: "1"
    relationship: CONTAINS
    type: CODE
    concept: BCID 7002
    vm: 1-n
    requirement: U
    paragraph: para_c4263b3d-407a-4de9-b49c-6ce6266427dc
    rows:
      - row: "2"
        relationship: INFERRED FROM
        include: "2001"
        vm: 1-n
        requirement: U
        paragraph: para_b7287a91-f97d-4ec8-88da-8d5c93d15e01
  - row: "3"
    relationship: CONTAINS
    type: TEXT
    concept: BCID 7002
    vm: 1-n
    requirement: U
    paragraph: para_c87be71a-d74e-4803-9af5-52b645f42bf0
    rows:
      - row: "4"
        relationship: INFERRED FROM
        include: "2001"
        vm: 1-n
        requirement: U
        paragraph: para_45948b84-5742-4131-b254-038c0e32890c
  - row: "5"
    relationship: CONTAINS
    include: "2001"
    vm: 1-n
    requirement: U
    paragraph: para_9e73149f-bd28-4c04-a018-0e4ac64f26ae
