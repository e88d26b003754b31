# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Transcribed Diagnostic Imaging Report
extensible: false
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: BCID 7000
    requirement: M
    paragraph: para_2dbd556c-4871-4540-9916-63151c4b4d21
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        vm: 1-n
        requirement: U
        paragraph: para_e0f7b327-ba40-42e8-955d-d8dad18af02a
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (122142, DCM, "Acquisition Device Type")
        vm: 1-n
        requirement: U
        values: DCID 29
        paragraph: para_42a1172e-90da-4680-a40a-b19a485db14d
      - row: "4"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (123014, DCM, "Target Region")
        vm: 1-n
        requirement: U
        paragraph: para_a4db18e0-ef43-4d88-ad49-17a6a75767ef
      - row: "5"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121049, DCM, "Language of Content Item and Descendants")
        requirement: M
        values: DCID 5000
        paragraph: para_4dbae6e1-f6f7-4c4c-9287-f431aef068a1
      - row: "6"
        relationship: CONTAINS
        type: CONTAINER
        concept: BCID 7001
        vm: 1-n
        requirement: M
        paragraph: para_10d02b54-09b0-4870-9da4-70d2c147d789
        rows:
          - row: "7"
            relationship: CONTAINS
            type: TEXT
            concept: BCID 7002
            requirement: U
            paragraph: para_2ec3c8a9-ba38-4d70-992d-2feb56fd41d0
      - row: "8"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (55113-5, LN, "Key Images")
        vm: 1-n
        requirement: U
        paragraph: para_ec3edc5c-cfd7-420b-8a14-50d553b55d66
        rows:
          - row: "9"
            relationship: CONTAINS
            type: TEXT
            concept: EV (113012, DCM, "Key Object Description")
            requirement: U
            paragraph: para_582ce9c3-b337-4e8c-9558-7b176720c156
          - row: "10"
            relationship: CONTAINS
            type: IMAGE
            vm: 1-n
            requirement: M
            paragraph: para_52a7462c-4c39-4b90-8cdc-cc5d6aa02c48
