# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: NM/PET Perfusion Measurement Group
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_a56f61d3-736d-47ac-9fd6-1f8c57b3bd20
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        requirement: M
        values: BCID 3108
        paragraph: para_d5e32f25-6407-4e7f-a7ba-009d7b0cd4dd
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (349358000, SCT, "Radiopharmaceutical agent")
        requirement: M
        values: DCID 3111
        paragraph: para_2fcbef97-c5af-44a5-b68a-78f0ff7f207e
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (123006, DCM, "Radionuclide Total Dose")
        requirement: M
        units: DCID 3083
        paragraph: para_cf467854-aa37-4b12-a9dc-815c6e937af6
      - row: "5"
        relationship: CONTAINS
        type: DATETIME
        concept: EV (123003, DCM, "Radiopharmaceutical Start DateTime")
        requirement: M
        paragraph: para_ca6c86f1-1d0e-47e7-9198-5d363765428c
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: DT (122711, DCM, "Exercise duration after stress agent injection")
        requirement: U
        units: DT (min, UCUM, "min")
        paragraph: para_225323bf-dd5e-4be7-ac9b-f5e8dd7045cb
      - row: "7"
        relationship: CONTAINS
        type: DATETIME
        concept: EV (122712, DCM, "Imaging Start DateTime")
        requirement: M
        paragraph: para_46493ffd-d377-4fba-ac93-0dd36c0ad0b2
      - row: "8"
        relationship: CONTAINS
        type: CODE
        concept: EV (122713, DCM, "Attenuation correction")
        requirement: U
        values: BCID 3112
        paragraph: para_7d4cb02d-6312-4305-a7ca-47f1d94330d9
        rows:
          - row: "9"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111001, DCM, "Algorithm Name")
            requirement: U
            values: BCID 3117
            paragraph: para_4e90c443-1a16-410e-8b5d-d166741fa9b9
      - row: "10"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        vm: 1-n
        requirement: U
        values: BCID 3113
        paragraph: para_bfdc8e9f-8034-4b59-8c5d-3d70a1e3c4ef
        rows:
          - row: "11"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: M
            values: BCID 3717
            paragraph: para_905dda21-0e7c-4e5c-8e9c-40b1f55bde0f
          - row: "12"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (112025, DCM, "Size Descriptor")
            requirement: M
            values: BCID 252
            paragraph: para_a97f2c1a-8a99-40d0-9045-c65bcad36126
          - row: "13"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (246112005, SCT, "Severity")
            requirement: M
            values: BCID 3716
            paragraph: para_dd36b957-0b92-4e08-9bc4-47dcf1f55d03
      - row: "14"
        relationship: CONTAINS
        type: CODE
        concept: EV (250907009, SCT, "Left Ventricular Function")
        requirement: U
        values: BCID 3119
        paragraph: para_0ef21119-5ff2-4985-aff8-fbc570ede868
        rows:
          - row: "15"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (246112005, SCT, "Severity")
            requirement: U
            values: BCID 3716
            paragraph: para_440e8529-7514-444e-81d1-498c5f2aeaba
      - row: "16"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (10230-1, LN, "LV Ejection Fraction")
          Units: EV (%, UCUM, "%")
          Derivation: DT (258090004, SCT, "Calculated")
        paragraph: para_be27731f-43d4-4bfb-a77e-5ec26ac51c92
      - row: "17"
        relationship: CONTAINS
        type: CODE
        concept: EV (250924003, SCT, "Left Ventricular Size")
        requirement: U
        values: BCID 3122
        paragraph: para_f5302332-0d1a-45f7-977e-f3d02fa3e815
      - row: "18"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (8821-1, LN, "Left Ventricular ED Volume")
          Units: EV (ml, UCUM, "ml")
        paragraph: para_7ce39b71-7371-464a-9a83-4e31b8e1c217
      - row: "19"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (8823-7, LN, "Left Ventricular ES Volume")
          Units: EV (ml, UCUM, "ml")
        paragraph: para_883e1282-3a66-40b3-bf61-7dc1d423a0ae
      - row: "20"
        relationship: CONTAINS
        include: "5204"
        requirement: U
        arguments:
          Procedure: DCID 3108
        paragraph: para_6ed52b8e-a4e4-464b-bc0b-8a21429225e2
