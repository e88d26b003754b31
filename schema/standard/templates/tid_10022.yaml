# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Radiopharmaceutical Administration Event Data
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (113502, DCM, "Radiopharmaceutical Administration")
    requirement: M
    paragraph: para_b4b7a150-ed9e-4a73-b0f2-6b07fd1cac71
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (349358000, SCT, "Radiopharmaceutical agent")
        requirement: M
        values:
          - DCID 25
          - DCID 4021
        paragraph: para_b38b1051-d586-43ce-9db4-9e2cfd7670f3
        rows:
          - row: "3"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (89457008, SCT, "Radionuclide")
            requirement: M
            values:
              - DCID 18
              - DCID 4020
            paragraph: para_a533b1de-6688-4f19-ab1d-a95f3abe593b
          - row: "4"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (304283002, SCT, "Radionuclide Half Life")
            requirement: M
            units: EV (s, UCUM, "seconds")
            paragraph: para_c21939d5-f7c6-48e5-ad9d-c309f09fde25
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (123007, DCM, "Radiopharmaceutical Specific Activity")
        requirement: U
        units: EV (Bq/mmol, UCUM, "Bq/mmol")
        paragraph: para_5e0f59c8-ae3a-494b-96ef-a7d690353d28
      - row: "6"
        relationship: CONTAINS
        type: UIDREF
        concept: EV (113503, DCM, "Radiopharmaceutical Administration Event UID")
        requirement: M
        paragraph: para_27049ff8-ac3e-4171-b3c2-b702faac2f82
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: EV (113505, DCM, "Intravenous Extravasation Symptoms")
        vm: 1-n
        requirement: U
        values: DCID 10043
        paragraph: para_3a08f1a1-f6b0-4b60-a616-645b948a969a
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (113506, DCM, "Estimated Extravasation Activity")
        requirement: U
        units: EV (%, UCUM, "percent")
        paragraph: para_d82589b5-f036-4535-8b21-29905cbcbcae
      - row: "9"
        relationship: CONTAINS
        type: DATETIME
        concept: EV (123003, DCM, "Radiopharmaceutical Start DateTime")
        requirement: M
        paragraph: para_e28aa54a-c828-4ae0-9277-f973d8ed0ea4
      - row: "10"
        relationship: CONTAINS
        type: DATETIME
        concept: EV (123004, DCM, "Radiopharmaceutical Stop DateTime")
        requirement: U
        paragraph: para_77fb12e1-0b8e-42f6-83f7-d74f1959dbf7
      - row: "11"
        relationship: CONTAINS
        type: NUM
        concept: EV (113507, DCM, "Administered activity")
        requirement: M
        units: EV (MBq, UCUM, "MBq")
        paragraph: para_9fa4d11b-87f8-4adf-98dd-1cc61390baf9
      - row: "12"
        relationship: CONTAINS
        type: NUM
        concept: EV (123005, DCM, "Radiopharmaceutical Volume")
        requirement: U
        units: EV (cm3, UCUM, "cm3")
        paragraph: para_82eba7d2-4f8b-489c-9d43-217d5c22abf9
      - row: "13"
        relationship: CONTAINS
        type: NUM
        concept: EV (113508, DCM, "Pre-Administration Measured Activity")
        requirement: U
        units: EV (MBq, UCUM, "MBq")
        paragraph: para_245ec18f-2df7-4c5e-8fb5-d65063b1cf93
        rows:
          - row: "14"
            relationship: HAS OBS CONTEXT
            type: CODE
            concept: EV (113540, DCM, "Activity Measurement Device")
            requirement: U
            values: DCID 10041
            paragraph: para_d86ce076-87db-4301-9909-2b7c253be30e
          - row: "15"
            relationship: HAS OBS CONTEXT
            include: "1002"
            vm: 1-n
            requirement: U
            paragraph: para_fc348f2c-e338-41d3-aa36-a5879d7cf051
      - row: "16"
        relationship: CONTAINS
        type: NUM
        concept: EV (113509, DCM, "Post-Administration Measured Activity")
        requirement: U
        units: EV (MBq, UCUM, "MBq")
        paragraph: para_b10f1875-88a6-494c-9ce3-892058aea748
        rows:
          - row: "17"
            relationship: HAS OBS CONTEXT
            type: CODE
            concept: EV (113540, DCM, "Activity Measurement Device")
            requirement: U
            values: DCID 10041
            paragraph: para_579095ad-85df-4601-80d0-634d7ea0a728
          - row: "18"
            relationship: HAS OBS CONTEXT
            include: "1002"
            vm: 1-n
            requirement: U
            paragraph: para_2cc6f4bf-0c1a-4806-b3ea-675212e9987f
      - row: "19"
        relationship: CONTAINS
        include: "10023"
        vm: 1-n
        requirement: U
        paragraph: para_f8af87c0-b11a-491e-b94f-6e28b26af9ab
      - row: "20"
        relationship: CONTAINS
        type: CODE
        concept: EV (410675002, SCT, "Route of administration")
        requirement: M
        values: BCID 11
        paragraph: para_b2692e3d-7d13-4cd7-95f7-b022134868b9
        rows:
          - row: "21"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (272737002, SCT, "Site of")
            requirement: MC
            required_if: value_is(row("20"), "47625008", "SCT") or value_is(row("20"), "78421000", "SCT")
            sentence: 7b7b2de62843
            values: DCID 3746
            paragraph: para_57237850-75bd-45f2-8809-5ee1d48db209
            rows:
              - row: "22"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (272741003, SCT, "Laterality")
                requirement: MC
                required_if: unknown
                sentence: 5298f3dbabf6
                values: DCID 244
                paragraph: para_c9da9f59-0d9f-4cbb-894d-048578eb9370
      - row: "23"
        relationship: CONTAINS
        include: "1020"
        vm: 1-n
        requirement: M
        arguments:
          PersonProcedureRole: EV (113851, DCM, "Irradiation Administering")
        paragraph: para_03b52060-ea38-4fb6-829b-45a5c78576dc
      - row: "24"
        relationship: CONTAINS
        type: CODE
        concept: EV (121147, DCM, "Billing Code(s)")
        vm: 1-n
        requirement: U
        paragraph: para_9c8cbfe6-6661-4ce0-9974-d777aaaeecf1
      - row: "25"
        relationship: CONTAINS
        type: CODE
        concept: EV (113510, DCM, "Drug Product Identifier")
        vm: 1-n
        requirement: U
        paragraph: para_5d15f3e0-3aab-4d1d-b07f-c2245a33b3a7
      - row: "26"
        relationship: CONTAINS
        type: TEXT
        concept: EV (111529, DCM, "Brand Name")
        requirement: U
        paragraph: para_b78fb34c-076f-4cd1-b465-e2bf1d319ff6
      - row: "27"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113511, DCM, "Radiopharmaceutical Dispense Unit Identifier")
        requirement: U
        paragraph: para_e911a66c-432c-48bf-864c-5b63f816533c
        rows:
          - row: "28"
            relationship: CONTAINS
            type: TEXT
            concept: EV (113512, DCM, "Radiopharmaceutical Lot Identifier")
            vm: 1-n
            requirement: U
            paragraph: para_8a4c22af-63b7-4d37-af69-83ce171a7482
          - row: "29"
            relationship: CONTAINS
            type: TEXT
            concept: EV (113513, DCM, "Reagent Vial Identifier")
            vm: 1-n
            requirement: U
            paragraph: para_a7c75131-12eb-454d-a9bc-253b72ec0e79
          - row: "30"
            relationship: CONTAINS
            type: TEXT
            concept: EV (113514, DCM, "Radionuclide Identifier")
            vm: 1-n
            requirement: U
            paragraph: para_29796c2d-6c80-45a4-bfda-048e5f842582
      - row: "31"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113516, DCM, "Prescription Identifier")
        requirement: U
        paragraph: para_305a4136-a79f-43e6-a957-d46cd98146f4
      - row: "32"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_4632268d-6a62-4fa4-abb8-650a20f590bb
