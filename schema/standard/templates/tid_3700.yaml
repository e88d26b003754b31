# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: ECG Report
extensible: true
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (28010-7, LN, "ECG Report")
    requirement: M
    paragraph: para_ffbf7f52-7896-4d8c-8a67-b48c30912fae
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        requirement: U
        values: BCID 3670
        paragraph: para_32c67170-ee77-4b1a-a299-f0f113cb1c42
      - row: "3"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_e753eb25-a292-40c0-8e85-638b94fe0fb0
      - row: "4"
        relationship: CONTAINS
        include: "1002"
        vm: 1-n
        requirement: M
        paragraph: para_315ba005-11af-4122-a65c-cc68fa06d6af
      - row: "5"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (18785-6, LN, "Indications for Procedure")
        requirement: U
        paragraph: para_ce0799fd-ab71-423c-b4d2-f59ec86e9b54
        rows:
          - row: "6"
            relationship: CONTAINS
            type: CODE
            concept: EV (121071, DCM, "Finding")
            vm: 1-n
            requirement: U
            values: DCID 3671
            paragraph: para_50faa960-573c-46a9-88b5-479252b39517
          - row: "7"
            relationship: CONTAINS
            type: TEXT
            concept: EV (121071, DCM, "Finding")
            requirement: U
            paragraph: para_ff38a57c-5772-452d-851a-a3ddcfa395ba
      - row: "8"
        relationship: CONTAINS
        include: "3802"
        requirement: U
        paragraph: para_c7d4d2bd-bf5d-4988-b025-c1bbb7664cd4
      - row: "9"
        relationship: CONTAINS
        include: "3704"
        requirement: U
        paragraph: para_2ebde32c-252f-47d7-84fc-7495736b2f9c
      - row: "10"
        relationship: CONTAINS
        include: "3702"
        requirement: U
        paragraph: para_afd0e789-bfd4-437f-be4d-66f116dd72ba
      - row: "11"
        relationship: CONTAINS
        include: "3708"
        requirement: M
        paragraph: para_9cc90cac-90c1-4ac1-9aff-bfaa0a6caae4
      - row: "12"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (122144, DCM, "Quantitative Analysis")
        requirement: M
        paragraph: para_b7147888-728e-49e2-9e51-4116ca5d356f
        rows:
          - row: "13"
            relationship: CONTAINS
            include: "3713"
            requirement: U
            paragraph: para_313845a4-7a46-427c-b260-4797558fbecf
          - row: "14"
            relationship: CONTAINS
            include: "3714"
            vm: 1-n
            requirement: U
            paragraph: para_e01b0a9b-1d04-49c1-94b8-a0453d5683ea
      - row: "15"
        relationship: CONTAINS
        include: "3717"
        requirement: U
        paragraph: para_14d62d16-4d70-40c9-ba1c-9d2027d70ce9
      - row: "16"
        relationship: CONTAINS
        include: "3719"
        requirement: U
        paragraph: para_b37b0e33-f334-4329-ae94-b67bf4d5e50c
