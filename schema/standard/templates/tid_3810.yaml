# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Cardiac Catheterization Findings
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_4ee6a0a7-bba5-4edd-a0e0-89b9147ef989
    rows:
      - row: "2"
        relationship: CONTAINS
        include: "3812"
        requirement: U
        paragraph: para_699ce673-126a-42a7-8f03-6c0561ce7bd4
      - row: "3"
        relationship: CONTAINS
        include: "3817"
        requirement: U
        paragraph: para_a0adfdfa-da82-45eb-81f5-ca4c6306f14f
      - row: "4"
        relationship: CONTAINS
        include: "3814"
        requirement: U
        paragraph: para_4040cf80-bccf-49bc-a5da-f1877d35c177
      - row: "5"
        relationship: CONTAINS
        include: "3815"
        requirement: U
        paragraph: para_1cbd7a14-178e-4f07-9dea-82f16b366729
      - row: "6"
        relationship: CONTAINS
        include: "3818"
        vm: 1-n
        requirement: U
        paragraph: para_cb192084-27ff-44ce-a85d-1a56e835ddf5
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        vm: 1-n
        requirement: U
        values: DCID 3700
        paragraph: para_af973ce4-3f2a-4173-8fdd-f91996b8845b
        rows:
          - row: "8"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (246112005, SCT, "Severity")
            requirement: U
            values: DCID 3716
            paragraph: para_a1a640ea-c9e2-4807-bed2-c60be85be545
      - row: "9"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121071, DCM, "Finding")
        vm: 1-n
        requirement: U
        paragraph: para_e391543e-734f-44c7-9ce2-6c0321df67b6
