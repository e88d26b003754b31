# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Comparison to Prior Stress Study
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111424, DCM, "Comparison to previous studies")
    requirement: M
    paragraph: para_e2d31d4f-892f-4471-afbc-ccf638e6d5e8
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: DT (121058, DCM, "Procedure Reported")
        requirement: U
        values: BCID 3200
        paragraph: para_63ac1db8-c0ac-4f03-a372-afd5d664817f
        rows:
          - row: "3"
            relationship: HAS PROPERTIES
            type: DATETIME
            concept: EV (122146, DCM, "Procedure DateTime")
            requirement: U
            paragraph: para_f6b2e3b6-d892-4866-a4d2-930c3a16c508
          - row: "4"
            relationship: HAS PROPERTIES
            type: UIDREF
            concept: EV (121018, DCM, "Procedure Study Instance UID")
            requirement: U
            paragraph: para_00e85ab1-42c4-4bc6-95fb-3ff0b87c1120
          - row: "5"
            relationship: HAS PROPERTIES
            type: COMPOSITE
            concept: EV (122075, DCM, "Prior report for current patient")
            vm: 1-n
            requirement: U
            paragraph: para_3dd400e8-4b4c-4546-90f1-2de4cbf7d5c7
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: DT (248243004, SCT, "Exercise tolerance")
        requirement: U
        values: BCID 3236
        paragraph: para_287aeb16-93e1-4522-9672-9f736defae8f
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: DT (251053005, SCT, "Myocardial Perfusion")
        requirement: U
        values: BCID 3235
        paragraph: para_261fe70d-f4e0-45c5-ba94-91695b93543f
        rows:
          - row: "8"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (370129005, SCT, "Measurement Method")
            vm: 1-n
            requirement: U
            values: BCID 3215
            paragraph: para_8ce3b751-3e57-4917-a94a-89500e1a12c9
      - row: "9"
        relationship: CONTAINS
        type: CODE
        concept: DT (250909007, SCT, "LV Wall motion")
        vm: 1-n
        requirement: U
        values: BCID 3237
        paragraph: para_9d32a5e4-4869-4466-994f-1238dbc15c75
        rows:
          - row: "10"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (109054, DCM, "Patient State")
            requirement: M
            values: DCID 3102
            paragraph: para_3e908d01-8479-4abd-82b0-d3e70c9f6527
      - row: "11"
        relationship: CONTAINS
        type: CODE
        concept: EV (111424, DCM, "Comparison to previous studies")
        requirement: U
        values: BCID 3217
        paragraph: para_d096589d-57c9-4de2-9f64-8fcb7c040a38
      - row: "12"
        relationship: CONTAINS
        type: NUM
        concept: DT (122768, DCM, "Difference in Ejection Fraction")
        requirement: U
        units: EV (%, UCUM, "%")
        paragraph: para_31c2ab63-4209-4b64-b9e2-fc9e1564ab42
      - row: "13"
        relationship: CONTAINS
        type: NUM
        concept: DT (122769, DCM, "Difference in ED LV Volume")
        requirement: U
        units: EV (ml, UCUM, "ml")
        paragraph: para_c17dd88c-8c42-4672-a291-96ebd8991be5
      - row: "14"
        relationship: CONTAINS
        type: NUM
        concept: DT (122769, DCM, "Difference in ED LV Volume")
        requirement: U
        units: EV (ml/m2, UCUM, "ml/m2")
        paragraph: para_62bcd452-bd21-438b-b49b-ff433edc67ee
        rows:
          - row: "15"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (121425, DCM, "Index")
            requirement: M
            values: DT (8277-6, LN, "BSA")
            paragraph: para_272305f7-da47-40b7-b23f-09fe63d08a73
