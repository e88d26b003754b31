# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Heating Conditions
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (127040, DCM, "Heating conditions")
    requirement: M
    paragraph: para_5332a0c3-08dd-46d7-8fff-17aec6eabd38
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (128954007, SCT, "Procedure Phase")
        requirement: U
        values: DCID 631
        paragraph: para_e5d55abe-7d25-4c2b-a267-a33741820964
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (C0018851, UMLS, "Heating")
        requirement: U
        values: DCID 635
        paragraph: para_6bc168c6-6176-45ea-a233-b653bb6daa04
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (127210, DCM, "Feedback temperature regulation")
        requirement: U
        values: DCID 231
        paragraph: para_ad3f806f-b23e-4dd7-8529-364d1ddde4b1
      - row: "5"
        relationship: CONTAINS
        type: CODE
        concept: EV (C50304, NCIt, "Temperature sensor device component")
        requirement: U
        values: DCID 636
        paragraph: para_0a6d192b-77b3-4ad0-a6e9-13b048c09a41
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (250881009, SCT, "Equipment Temperature")
        requirement: U
        units: EV (Cel, UCUM, "C")
        paragraph: para_6979bb99-b25c-431e-ac13-d161a180c4b0
