# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Attenuators
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130513, DCM, "Attenuators")
    requirement: M
    paragraph: para_6d818f88-c36d-482f-ad27-7acd72ea1518
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111526, DCM, "DateTime Started")
        requirement: M
        paragraph: para_611a20bb-7e2c-41f8-adfb-d3d9e0f0dca1
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111527, DCM, "DateTime Ended")
        requirement: M
        paragraph: para_51fee7b5-779a-45a9-be89-cc70a620126a
      - row: "4"
        relationship: CONTAINS
        include: "10055"
        vm: 1-n
        requirement: M
        paragraph: para_348c2cba-9b1e-457b-8687-dfd29d50838e
