# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Animal Housing
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (127120, DCM, "Animal housing")
    requirement: M
    paragraph: para_12be0983-d261-4597-b4f7-b329af985648
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (127121, DCM, "Animal room type")
        requirement: U
        values: DCID 603
        paragraph: para_0cbc1925-b59e-4f27-a71c-b5a30398f31f
      - row: 2b
        relationship: CONTAINS
        type: TEXT
        concept: EV (127122, DCM, "Animal room identifier")
        requirement: U
        paragraph: para_995c5983-3894-46fa-9a36-967ef85d7472
      - row: "3"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127125, DCM, "Housing manufacturer")
        requirement: U
        paragraph: para_b118c29b-e266-4bc4-a356-aae08ca361f6
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127126, DCM, "Housing rack product name")
        requirement: U
        paragraph: para_0fa29680-a07b-4d11-a9d9-39163b64cf54
      - row: "5"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127127, DCM, "Housing rack product code")
        requirement: U
        paragraph: para_a4daacc8-3722-4f3d-a9d4-f78f8c478c1e
      - row: "6"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127128, DCM, "Housing unit product name")
        requirement: U
        paragraph: para_e425d9d4-b3a6-44a8-b273-81c476550852
      - row: "7"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127129, DCM, "Housing unit product code")
        requirement: U
        paragraph: para_d22a3736-72f0-43fc-b3c8-db33f2205dca
      - row: "8"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127130, DCM, "Housing unit lid product name")
        requirement: U
        paragraph: para_efab4a1d-2ba0-4f79-a600-0eb3a7f61aa1
      - row: "9"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127131, DCM, "Housing unit lid product code")
        requirement: U
        paragraph: para_98b10abe-8cf6-4498-a2aa-2cd0f713a2ba
      - row: "10"
        relationship: CONTAINS
        type: NUM
        concept: EV (127140, DCM, "Number of racks per room")
        requirement: U
        units: EV ({racks}, UCUM, "racks")
        paragraph: para_7d22ffd3-aa2b-4d9c-9bdd-004364f18e4f
      - row: "11"
        relationship: CONTAINS
        type: NUM
        concept: EV (127141, DCM, "Number of housing units per rack")
        requirement: U
        units:
          - EV ({housing units}, UCUM, "housing units")
          - EV ({cages}, UCUM, "cages")
        paragraph: para_e7b4318c-c2b5-400a-8822-c35d4a4a59d4
      - row: "12"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127142, DCM, "Housing unit location in rack")
        requirement: U
        paragraph: para_10b15b4a-72ad-4dfc-bf86-73f0ad177c2d
      - row: "13"
        relationship: CONTAINS
        type: NUM
        concept: EV (127143, DCM, "Number of animals within same housing unit")
        requirement: U
        units: EV ({animals}, UCUM, "animals")
        paragraph: para_1ceb2b5f-4e2b-4113-b64e-e38601cae6e4
      - row: "14"
        relationship: CONTAINS
        type: CODE
        concept: EV (127144, DCM, "Sex of animals within same housing unit")
        requirement: U
        values: DCID 7457
        paragraph: para_8367c3fe-3961-4028-8b59-fc0e7c14cb0f
      - row: "15"
        relationship: CONTAINS
        type: CODE
        concept: EV (127145, DCM, "Sex of handler")
        requirement: U
        values: DCID 7457
        paragraph: para_597bfa3c-d08d-4cbc-bae6-1dd24deb2973
      - row: "16"
        relationship: CONTAINS
        type: NUM
        concept: EV (127150, DCM, "Total duration in housing")
        requirement: U
        units: EV (d, UCUM, "days")
        paragraph: para_263e9fcb-704b-49d9-b959-b08b18717d25
      - row: "17"
        relationship: CONTAINS
        type: NUM
        concept: EV (127151, DCM, "Housing change interval")
        requirement: U
        units: EV (d, UCUM, "days")
        paragraph: para_0b88e9f2-2af4-4b75-9306-7d9eba902d8f
      - row: "18"
        relationship: CONTAINS
        type: NUM
        concept: EV (127152, DCM, "Manual handling interval")
        requirement: U
        units: EV (h, UCUM, "hours")
        paragraph: para_ade4f2c1-4d9b-49af-b740-198724283075
      - row: "19"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127153, DCM, "Housing unit movement")
        requirement: U
        paragraph: para_c705b552-da68-40b1-b24c-7ee21bb4b0fc
      - row: "20"
        relationship: CONTAINS
        type: NUM
        concept: EV (127160, DCM, "Housing unit width")
        requirement: U
        units: EV (cm, UCUM, "cm")
        paragraph: para_f3fcbb3f-332d-455c-996e-08588997a9ea
      - row: "21"
        relationship: CONTAINS
        type: NUM
        concept: EV (127161, DCM, "Housing unit height")
        requirement: U
        units: EV (cm, UCUM, "cm")
        paragraph: para_a4c0ada4-f2f0-411e-8abf-845a64e8d15f
      - row: "22"
        relationship: CONTAINS
        type: NUM
        concept: EV (127162, DCM, "Housing unit length")
        requirement: U
        units: EV (cm, UCUM, "cm")
        paragraph: para_5adbe8c8-6240-47ee-845a-3dbe7b44e866
      - row: "23"
        relationship: CONTAINS
        type: CODE
        concept: EV (127170, DCM, "Housing individually ventilated")
        requirement: U
        values: DCID 231
        paragraph: para_e484e21e-9450-4eae-9fd3-b0e14b7f2e6e
      - row: "24"
        relationship: CONTAINS
        type: NUM
        concept: EV (127172, DCM, "Air changes")
        requirement: U
        units: EV (/h, UCUM, "/hour")
        paragraph: para_3525f7f0-b46f-4f86-b4a5-03c934fc16ad
      - row: "25"
        relationship: CONTAINS
        type: NUM
        concept: EV (C90380, NCIt, "Environmental temperature")
        requirement: U
        units: EV (Cel, UCUM, "C")
        paragraph: para_e80259d0-a6b4-4578-8923-29d7ffa600de
      - row: "26"
        relationship: CONTAINS
        type: NUM
        concept: EV (C90395, NCIt, "Housing humidity")
        requirement: U
        units: EV (%, UCUM, "%")
        paragraph: para_50836c3e-f591-48c5-97f6-c5e4e183ab3a
      - row: "27"
        relationship: CONTAINS
        type: CODE
        concept: EV (127175, DCM, "Housing unit reuse")
        requirement: U
        values: DCID 604
        paragraph: para_eede362e-3cc7-41ce-8ad8-1359d22dd9a1
      - row: "28"
        relationship: CONTAINS
        type: CODE
        concept: EV (C90366, NCIt, "Bedding material")
        requirement: U
        values: DCID 605
        paragraph: para_ff16fdd2-9f6a-403c-be71-ed1a6c633b41
      - row: "29"
        relationship: CONTAINS
        type: TEXT
        concept: EV (C90366, NCIt, "Bedding material")
        requirement: U
        paragraph: para_016a7924-cc5d-4522-87f1-86379da8d5b5
      - row: "30"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127180, DCM, "Bedding manufacturer")
        requirement: U
        paragraph: para_4530bc8f-f9f7-447f-8765-e9235feccff3
      - row: "31"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127181, DCM, "Bedding product name")
        requirement: U
        paragraph: para_45ed1ec4-67c5-4643-8d08-e329a0791c3f
      - row: "32"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127182, DCM, "Bedding product code")
        requirement: U
        paragraph: para_4d64be15-fe40-4fe6-b893-66e6352b31d1
      - row: "33"
        relationship: CONTAINS
        type: NUM
        concept: EV (127183, DCM, "Bedding volume")
        requirement: U
        units: EV (ml, UCUM, "ml")
        paragraph: para_8db461a0-d3d2-4ab8-b790-87b091ce5f2f
      - row: "34"
        relationship: CONTAINS
        type: NUM
        concept: EV (127184, DCM, "Bedding mass")
        requirement: U
        units: EV (g, UCUM, "g")
        paragraph: para_a74efe59-81c6-41db-8d8c-1bdae5ad2724
      - row: 34b
        relationship: CONTAINS
        type: NUM
        concept: EV (127185, DCM, "Bedding depth")
        requirement: U
        units: EV (mm, UCUM, "mm")
        paragraph: para_f5b33c38-f2d4-4355-b90a-97e83a2c7268
      - row: "35"
        relationship: CONTAINS
        type: NUM
        concept: EV (C90365, NCIt, "Bedding change")
        requirement: U
        units: EV (d, UCUM, "days")
        paragraph: para_6917875c-f156-4ab6-b3c4-2a8e11761d1c
      - row: "36"
        relationship: CONTAINS
        type: CODE
        concept: EV (127192, DCM, "Enrichment material present")
        requirement: U
        values: DCID 241
        paragraph: para_ff25bb90-6fc5-42a2-ae9e-e222d148f5a2
      - row: 36b
        relationship: CONTAINS
        type: TEXT
        concept: EV (127191, DCM, "Enrichment manufacturer")
        requirement: U
        paragraph: para_f86ecf3e-35db-4351-b49b-d43bab6be7a0
      - row: "37"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127190, DCM, "Enrichment material")
        requirement: U
        paragraph: para_ba40e276-62af-454f-93ad-3f3dcc408b0a
      - row: "38"
        relationship: CONTAINS
        type: CODE
        concept: EV (127193, DCM, "Exerciser device present")
        requirement: U
        values: DCID 241
        paragraph: para_1ed91c26-11f0-4f26-85f1-9743f21faf88
      - row: "39"
        relationship: CONTAINS
        type: TEXT
        concept: EV (111045004, SCT, "Exerciser device")
        requirement: U
        paragraph: para_d5728d74-98c6-4961-a2dd-361ac5f44009
      - row: "40"
        relationship: CONTAINS
        type: CODE
        concept: EV (127195, DCM, "Shelter type")
        requirement: U
        values: DCID 606
        paragraph: para_0624cbb7-a9fd-40ff-b763-758d967c0d45
      - row: "41"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127196, DCM, "Shelter manufacturer")
        requirement: U
        paragraph: para_e99f897a-aaf1-48d5-b4ac-11808fe92616
      - row: "42"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127197, DCM, "Shelter product name")
        requirement: U
        paragraph: para_c486992a-15f0-4f19-82fb-4e34abc87f48
      - row: "43"
        relationship: CONTAINS
        type: TEXT
        concept: EV (127198, DCM, "Shelter product code")
        requirement: U
        paragraph: para_8cf8c14c-024b-49bf-882e-1b43f720d9ab
      - row: "44"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_666c68b3-45a9-4739-83d5-7b5b72be55fa
