# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Breast Imaging Pathology Results
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111468, DCM, "Pathology Results")
    requirement: M
    paragraph: para_eb7c945a-eb13-4441-9ad1-a2b038ef6464
    rows:
      - row: "2"
        relationship: CONTAINS
        include: "4201"
        requirement: U
        paragraph: para_5eeef4ca-bb8e-48fa-832f-21a62f794e35
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: EV (111469, DCM, "Sampling DateTime")
        requirement: M
        paragraph: para_af717cbc-069d-4d91-855c-9470c2f85de7
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (122177, DCM, "Procedure Result")
        requirement: M
        values: DCID 6063
        paragraph: para_c994fdbd-6622-4c6f-b361-d065a182683b
      - row: "5"
        relationship: CONTAINS
        type: CODE
        concept: EV (111042, DCM, "Pathology")
        vm: 1-n
        requirement: U
        values: BCID 6030
        paragraph: para_c2bd992b-4f91-49da-b6ee-719d3928fb99
        rows:
          - row: "6"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111388, DCM, "Malignancy Type")
            requirement: U
            values: DCID 6159
            paragraph: para_b005c442-bab1-46e7-9152-31fa1c1777b3
          - row: "7"
            relationship: HAS PROPERTIES
            type: NUM
            concept: DCID 6165
            vm: 1-n
            requirement: U
            units: EV (mm, UCUM, "millimeter")
            paragraph: para_0c541f5b-75c5-4969-b89f-26665dd9960b
          - row: "8"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (373372005, SCT, "Histological grade finding")
            requirement: U
            values:
              - BCID 6069
              - BCID 6070
            paragraph: para_796c4100-7bd4-492b-8a48-d4c79cf3c25f
            rows:
              - row: "9"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (371469007, SCT, "Histologic grade")
                requirement: U
                values: BCID 6071
                paragraph: para_3d1dd6fb-7326-4e76-8a93-09cfd7840854
          - row: "10"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (396631001, SCT, "Tumor margin status")
            requirement: U
            values:
              - DT (111470, DCM, "Uninvolved")
              - DT (111471, DCM, "Involved")
            paragraph: para_721931a6-e4c2-47bc-a152-f0769badd14a
          - row: "11"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111472, DCM, "Nipple involved")
            requirement: U
            values: DCID 230
            paragraph: para_4ba599fd-e704-4a2d-9dfb-ae4745734113
          - row: "12"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (111473, DCM, "Number of nodes removed")
            requirement: U
            units: EV ({nodes}, UCUM, "nodes")
            paragraph: para_57eb3443-f693-4aed-93d7-d01c4cb81062
          - row: "13"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (111474, DCM, "Number of nodes positive")
            requirement: MC
            required_if: row("12").NumericValue > 0
            forbidden_if: not (row("12").NumericValue > 0)
            sentence: 669d27ed28ec
            units: EV ({nodes}, UCUM, "nodes")
            paragraph: para_b2020078-72f3-4c4d-a1e3-f10075e7f4f6
          - row: "14"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (1222589003, SCT, "pT category")
            requirement: U
            values: DCID 6160
            paragraph: para_85380cf6-90dd-4fe5-8fbc-ee5bdc4b4abe
          - row: "15"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (277206009, SCT, "N category")
            requirement: U
            values: DCID 6161
            paragraph: para_4e3d555c-1664-4178-86e7-d299a768ecfd
          - row: "16"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (277208005, SCT, "M category")
            requirement: U
            values: DCID 6162
            paragraph: para_db90e21f-c730-4b1d-841c-a04aa58e01fe
          - row: "17"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (385356007, SCT, "Tumor stage finding")
            requirement: U
            values: BCID 6068
            paragraph: para_b866566e-b8e2-4cf7-945f-1cc35b5b05c9
          - row: "18"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111475, DCM, "Estrogen receptor")
            requirement: U
            values: DCID 250
            paragraph: para_6a180da0-763e-4d2a-9e46-5585da2b554c
          - row: "19"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111476, DCM, "Progesterone receptor")
            requirement: U
            values: DCID 250
            paragraph: para_6b2735c6-8458-421e-bb55-1efd3bebf43d
          - row: "20"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (111477, DCM, "S Phase")
            requirement: U
            units: EV (%, UCUM, "percent")
            paragraph: para_b2a0398f-fd9c-4771-834e-dd7f5253569d
          - row: "21"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (48676-1, LN, "HER2")
            requirement: U
            values: DCID 250
            paragraph: para_9328ac12-b57e-4325-89d8-15a4cf9b6108
