# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Imaging Agent Administration Steps
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130192, DCM, "Imaging Agent Administration Steps")
    requirement: M
    paragraph: para_87265ea7-ba4e-4913-8fec-76dbd7a4bc8f
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (130200, DCM, "Imaging Agent Administration Steps Name")
        requirement: M
        paragraph: para_b7c2cd55-dd3e-4576-870a-672eff75f09a
      - row: "3"
        relationship: CONTAINS
        type: TEXT
        concept: EV (130199, DCM, "Imaging Agent Administration Steps Description")
        requirement: U
        paragraph: para_a99c04d0-c90a-45d6-b998-c70b3748d0c4
      - row: "4"
        relationship: CONTAINS
        include: "11007"
        vm: 1-n
        requirement: U
        paragraph: para_b4e12ded-e31f-400b-9f9f-b26d1db47ccb
