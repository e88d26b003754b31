# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Calcium Scoring Results
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_a416defe-c731-4bc4-b7b5-2a6a0d0941f5
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (111004, DCM, "Analysis Performed")
        requirement: M
        values: EV (122603, DCM, "Calcium Scoring Analysis")
        paragraph: para_68f58140-75bc-4124-ae5b-1c6ded0c6741
      - row: "3"
        relationship: CONTAINS
        type: NUM
        concept: EV (122657, DCM, "Agatston Score Threshold")
        requirement: U
        units: DT ([hnsf'U], UCUM, "Hounsfield unit")
        paragraph: para_7836ac98-ee32-4ed7-bfea-0830a3fc737a
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (122658, DCM, "Calcium Mass Threshold")
        requirement: U
        units: DT (mg/cm3, UCUM, "mg/cm3")
        paragraph: para_d88c85d1-283c-4619-acb4-3f87a849f899
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (122659, DCM, "Calcium Scoring Calibration")
        requirement: U
        units: DT (mg/[hnsf'U].cm3, UCUM, "mg/[hnsf'U].cm3")
        paragraph: para_5397591e-3f94-4eb2-b885-fb9b4b137a92
      - row: "6"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (450360000, SCT, "Coronary artery calcium score")
          Method: EV (112055, DCM, "Agatston Scoring Method")
          Units: DT (1, UCUM, "no units")
        paragraph: para_59302ba6-1b47-4ff2-bdcb-5b67a44f54e7
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (122660, DCM, "Calcium Volume")
        requirement: U
        units: EV (mm3, UCUM, "mm3")
        paragraph: para_0b77af7d-df03-4241-acf6-32ee6197da6b
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (122661, DCM, "Calcium Mass")
        requirement: U
        units: EV (mg, UCUM, "mg")
        paragraph: para_12264989-97b6-454f-a090-f31a30598a70
      - row: "9"
        relationship: CONTAINS
        type: NUM
        concept: EV (246206008, SCT, "Number of Lesions")
        requirement: U
        units: DT ({lesions}, UCUM, "lesions")
        paragraph: para_d95c6496-d103-41c3-a4d6-3a3320c9b90f
      - row: "10"
        relationship: CONTAINS
        include: "3909"
        vm: 1-n
        requirement: U
        paragraph: para_4516562a-7caa-43cd-8e2e-49ae779b2c53
