# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: OB-GYN Patient Characteristics
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (121118, DCM, "Patient Characteristics")
    requirement: M
    paragraph: para_ed014d57-64d6-4604-9d39-39f0e3ef9d33
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_cac91d53-0b3f-43a3-a1c3-1892ee413f16
      - row: "3"
        relationship: CONTAINS
        type: NUM
        concept: EV (8302-2, LN, "Patient Height")
        requirement: U
        paragraph: para_84ced817-9ceb-412f-a0be-f965fe67b66b
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (29463-7, LN, "Patient Weight")
        requirement: U
        paragraph: para_095edc75-9533-4050-8879-bde9c28930f3
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (11996-6, LN, "Gravida")
        requirement: U
        paragraph: para_29ffa26a-b74f-43e1-8917-e5605bea0135
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (11977-6, LN, "Para")
        requirement: U
        paragraph: para_345166b7-4ac2-4df0-bd61-b27a0b6b1048
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (11612-9, LN, "Aborta")
        requirement: U
        paragraph: para_49d22074-3020-4d2f-b9d4-9e7d958647d2
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (33065-4, LN, "Ectopic Pregnancies")
        requirement: U
        paragraph: para_5d7c4fdf-2ae9-4491-baf8-e651d2254765
