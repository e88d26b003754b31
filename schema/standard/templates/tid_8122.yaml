# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Animal Feeding
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (75118006, SCT, "Feeding")
    requirement: M
    paragraph: para_e2db5e75-6ba1-4137-a59e-1fb719a0c021
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (82566005, SCT, "Animal feed")
        requirement: U
        values: DCID 607
        paragraph: para_1b108e95-410e-4fd9-bf1b-c0527fe91c1e
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (127205, DCM, "Feed source")
        requirement: U
        values: DCID 608
        paragraph: para_7e939fc7-9729-4a9f-90b1-af95ac676a85
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127200, DCM, "Feed manufacturer")
        requirement: U
        paragraph: para_c6af2ccc-d601-40dd-bd70-9c19e7e67532
      - row: "5"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127201, DCM, "Feed product name")
        requirement: U
        paragraph: para_6dc97098-c1ce-4b8b-9d20-84c1f4805aa1
      - row: "6"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127202, DCM, "Feed product code")
        requirement: U
        paragraph: para_b8f78133-5e51-473c-b53f-ade37c7d74d9
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: EV (C0015746, UMLS, "Feeding method")
        requirement: U
        values: DCID 609
        paragraph: para_f1f4f5c2-d795-4448-8ea1-8197193235a7
      - row: "8"
        relationship: CONTAINS
        type: CODE
        concept: EV (11713004, SCT, "Water")
        requirement: U
        values: DCID 610
        paragraph: para_34cc0741-7f71-4190-8373-210335682313
      - row: "9"
        relationship: CONTAINS
        type: CODE
        concept: EV (C90486, NCIt, "Water delivery")
        requirement: U
        values: DCID 609
        paragraph: para_a25a7320-3920-4c37-abe9-016a03fbb11f
      - row: "10"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_c51eee8b-cc18-4f79-abef-6aa52ade2680
