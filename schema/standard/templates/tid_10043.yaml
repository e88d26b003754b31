# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Irradiation Details
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130505, DCM, "Irradiation Details")
    requirement: M
    paragraph: para_9d25bc58-9969-43ca-aa3d-3da6da292e91
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111526, DCM, "DateTime Started")
        requirement: M
        paragraph: para_bd082f4e-1c09-4fa9-b73e-28e07a793091
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111527, DCM, "DateTime Ended")
        requirement: M
        paragraph: para_e88105fa-6fc8-4b9f-a10b-734464962b5b
      - row: "4"
        relationship: CONTAINS
        type: UIDREF
        concept: EV (112227, DCM, "Frame of Reference UID")
        requirement: M
        paragraph: para_d51f70f1-814a-425c-bbe6-e60bde4fe75e
      - row: "5"
        relationship: CONTAINS
        type: CODE
        concept: EV (130506, DCM, "RDSR Frame of Reference Origin")
        requirement: M
        values: DCID 10074
        paragraph: para_dc96ff14-1b0a-4aa6-8715-958c1514f64b
      - row: "6"
        relationship: CONTAINS
        type: TEXT
        concept: EV (130507, DCM, "RDSR Frame of Reference Description")
        requirement: U
        paragraph: para_bc36f9e7-fbf5-48d7-aee8-c1329a9c46f4
      - row: "7"
        relationship: CONTAINS
        include: "10044"
        vm: 1-n
        requirement: M
        paragraph: para_3f73b9a2-d5fa-45c9-9b47-449dd946d57e
      - row: "8"
        relationship: CONTAINS
        include: "10045"
        vm: 1-n
        requirement: M
        paragraph: para_139bb087-9b56-449e-a046-7155fcc1e524
      - row: "9"
        relationship: CONTAINS
        include: "10046"
        vm: 1-n
        requirement: MC
        required_if: unknown
        sentence: 47fc21ec492e
        origin: reading
        paragraph: para_bd3b4868-dafd-4666-a6d0-1172ee9db957
      - row: "10"
        relationship: CONTAINS
        include: "10047"
        vm: 1-n
        requirement: MC
        required_if: unknown
        sentence: 2eb639271896
        origin: reading
        paragraph: para_e58f0609-3a0e-45f2-9ec9-da6bf90768b4
      - row: "11"
        relationship: CONTAINS
        include: "10048"
        vm: 1-n
        requirement: M
        paragraph: para_f2084e40-0701-47f1-b4b7-4b9e36ed2da5
      - row: "12"
        relationship: CONTAINS
        include: "10049"
        vm: 1-n
        requirement: M
        paragraph: para_6713211d-0d52-432b-b8c5-b668d466ed3f
      - row: "13"
        relationship: CONTAINS
        include: "10050"
        vm: 1-n
        requirement: M
        paragraph: para_df2a70b3-2beb-40ef-bdab-1149b038621d
      - row: "14"
        relationship: CONTAINS
        include: "10051"
        vm: 1-n
        requirement: M
        paragraph: para_3cce95ba-efbc-4216-a2dd-08a2df040b90
      - row: "15"
        relationship: CONTAINS
        include: "10052"
        vm: 1-n
        requirement: MC
        required_if: present(row("10")) and unknown
        sentence: ab084c5b3361
        origin: reading
        paragraph: para_c58f8d73-2caf-46f2-a2ed-038c5110ae44
      - row: "16"
        relationship: CONTAINS
        include: "10053"
        vm: 1-n
        requirement: U
        paragraph: para_aa80ed70-f0e5-416b-8409-d303c3736a19
      - row: "17"
        relationship: CONTAINS
        include: "10054"
        vm: 1-n
        requirement: U
        paragraph: para_e13190d4-1b3f-41c8-a2cb-ce61dae312f8
