# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Patient Support
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: DCID 3530
    requirement: U
    values: DCID 3531
    paragraph: para_edcc5dbc-194b-48a2-b1eb-aa3fda218f20
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (121160, DCM, "Oxygen Administration Rate")
        requirement: MC
        required_if: concept_is(row("1"), "121161", "DCM")
        forbidden_if: not concept_is(row("1"), "121161", "DCM")
        sentence: 53b9fa8d785e
        units: DT (l/min, UCUM, "l/min")
        paragraph: para_ebaa469b-6012-47d2-a615-98fb20a514b8
      - row: "3"
        include: "3010"
        requirement: U
        paragraph: para_766eac3a-89aa-4fb5-8a42-79dab93b201d
  - row: "4"
    type: CODE
    concept: DCID 3550
    requirement: U
    values: DCID 3553
    paragraph: para_48efb348-afe7-42fe-bb7c-3987a7d0150d
    rows:
      - row: "5"
        include: "3010"
        requirement: U
        paragraph: para_e4dea3c9-2335-4662-bd2b-242afc1e7f80
  - row: "6"
    type: CODE
    concept: DCID 3551
    requirement: U
    values: DCID 3554
    paragraph: para_0465ed79-b2ea-49c1-b2c0-4f770d3d3c9f
    rows:
      - row: "7"
        include: "3010"
        requirement: U
        paragraph: para_8572e2be-7f18-4fd4-b14b-d4d6ef7410d6
  - row: "8"
    type: CODE
    concept: DCID 3552
    requirement: U
    values: DCID 3555
    paragraph: para_b826a9e3-2049-4df0-8f23-54e932039732
    rows:
      - row: "9"
        include: "3010"
        requirement: U
        paragraph: para_8d320e0a-0e25-4964-80bd-cd8697a04ced
