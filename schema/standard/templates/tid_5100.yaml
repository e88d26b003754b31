# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Vascular Ultrasound Report
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: BCID 12100
    requirement: M
    paragraph: para_7af4d315-17d6-4af1-97a0-e883a58a893c
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        type: CODE
        concept: EV (307152002, SCT, "Temporal periods Relating to Procedure")
        requirement: U
        values: DCID 12102
        paragraph: para_f6a75868-634b-4179-a464-fcd7bcfccc6b
      - row: "3"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: U
        paragraph: para_d1fdc5a6-eaf2-492b-9921-6cc399b6f44c
      - row: "4"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: M
        paragraph: para_269a3fc5-c28b-4f44-97c4-2095a0e05fca
      - row: "5"
        relationship: CONTAINS
        include: "5101"
        requirement: U
        paragraph: para_4c456f05-478f-46d7-83af-7ed9492b9f72
      - row: "6"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (111028, DCM, "Image Library")
        requirement: U
        paragraph: para_204f3498-6795-48a6-b3a6-2d54085bf8dc
        rows:
          - row: "7"
            relationship: CONTAINS
            type: IMAGE
            vm: 1-n
            requirement: M
            paragraph: para_8ab162f8-baa5-4f65-b216-10b27ffdfdab
      - row: "8"
        relationship: CONTAINS
        include: "5102"
        requirement: U
        paragraph: para_fec98bac-2efb-49db-b164-121678c3a99f
      - row: "9"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (281231009, SCT, "Blood Vessel of Head")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12105
        paragraph: para_cde62aea-fa06-4e7d-a99f-a97f6933db1d
      - row: "10"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (281231009, SCT, "Blood Vessel of Head")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12105
        paragraph: para_74799f9a-5ace-4b3d-b421-ed83f100cfa0
      - row: "11"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (281231009, SCT, "Blood Vessel of Head")
          SectionLaterality: EV (66459002, SCT, "Unilateral")
          Anatomy: DCID 12106
        paragraph: para_80cac901-4273-461f-b47f-43e7a34f1915
      - row: "12"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (119568004, SCT, "Artery of neck")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12104
          AnatomyRatio: DCID 12123
        paragraph: para_edb0cd65-4c36-41d5-ad51-c08215a71d2b
      - row: "13"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (119568004, SCT, "Artery of neck")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12104
          AnatomyRatio: DCID 12123
        paragraph: para_b20e5474-4339-4cd6-af44-fd92b8d6c605
      - row: "14"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (70791007, SCT, "Artery of Lower Extremity")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12109
        paragraph: para_6584ee87-d09c-42e7-8d2a-55d44fdc2094
      - row: "15"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (70791007, SCT, "Artery of Lower Extremity")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12109
        paragraph: para_1b1e6117-7125-4b87-965c-627ae5c5f4b5
      - row: "16"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (122774002, SCT, "Vein of Lower Extremity")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12110
        paragraph: para_729d8f7c-d979-480e-90ec-76bc58256183
      - row: "17"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (122774002, SCT, "Vein of Lower Extremity")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12110
        paragraph: para_fc325ce9-aaa2-4cd0-a905-d5bd595f91ee
      - row: "18"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (75531005, SCT, "Artery Of Upper Extremity")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12107
        paragraph: para_e6d506db-5222-43eb-bbd1-ff0950d29a83
      - row: "19"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (75531005, SCT, "Artery Of Upper Extremity")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12107
        paragraph: para_da5aa631-4755-4d6a-88c1-a2e7f281f05a
      - row: "20"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (122775001, SCT, "Vein Of Upper Extremity")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12108
        paragraph: para_b2a8d84c-081b-47db-9dda-d5d667e4dea5
      - row: "21"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (122775001, SCT, "Vein Of Upper Extremity")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12108
        paragraph: para_3863bf88-b935-490a-840f-1103ae0582c1
      - row: "22"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (303402001, SCT, "Vascular Structure Of Kidney")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12115
          AnatomyRatio: DCID 12124
        paragraph: para_94d5b371-ebbf-4b7d-b43b-cbfe9f5ba364
      - row: "23"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (303402001, SCT, "Vascular Structure Of Kidney")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12115
          AnatomyRatio: DCID 12124
        paragraph: para_b0e5f127-9309-45d9-aff1-080a923e38b7
      - row: "24"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (118634008, SCT, "Artery of Abdomen")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12111
        paragraph: para_e511f3bf-fee6-41cb-83f1-78359c8418f5
      - row: "25"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (118634008, SCT, "Artery of Abdomen")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12111
        paragraph: para_4d151667-eea1-4c98-8861-7c4c0fc04e0d
      - row: "26"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (118634008, SCT, "Artery of Abdomen")
          SectionLaterality: EV (66459002, SCT, "Unilateral")
          Anatomy: DCID 12112
        paragraph: para_5f5bdc1b-4e4f-46a0-8de1-e147aba2c9fd
      - row: "27"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (84421000, SCT, "Vein of Abdomen")
          SectionLaterality: EV (7771000, SCT, "Left")
          Anatomy: DCID 12113
        paragraph: para_11227aad-3716-4d98-9e16-3705aed84477
      - row: "28"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (84421000, SCT, "Vein of Abdomen")
          SectionLaterality: EV (24028007, SCT, "Right")
          Anatomy: DCID 12113
        paragraph: para_b702e563-60d1-42e5-9de2-8eef81135c86
      - row: "29"
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (84421000, SCT, "Vein of Abdomen")
          SectionLaterality: EV (66459002, SCT, "Unilateral")
          Anatomy: DCID 12114
        paragraph: para_123a81dc-2bca-4152-805a-b618f548dae0
      - row: 29b
        relationship: CONTAINS
        include: "5103"
        requirement: U
        arguments:
          SectionScope: DT (846654004, SCT, "Abdominal and pelvic vessels")
          Anatomy: DCID 12125
        paragraph: para_b76db65b-22f8-4511-b22b-bbb283c8ee12
      - row: "30"
        relationship: CONTAINS
        include: "5105"
        requirement: U
        paragraph: para_b3d374d2-7d31-49df-82f3-b6bc8499f060
