# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Localized Prostate Finding
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130555, DCM, "Localized Prostate Finding")
    requirement: M
    paragraph: para_ee8bd03a-9ba1-4321-a0b7-644a03d51a3c
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: DT (112039, DCM, "Tracking Identifier")
        requirement: M
        paragraph: para_9a3dacfe-e14e-4715-b00c-21885cdc5cad
      - row: "3"
        relationship: HAS OBS CONTEXT
        type: UIDREF
        concept: EV (112040, DCM, "Tracking Unique Identifier")
        requirement: M
        paragraph: para_d23c9ab5-709d-447e-97e2-65c790bdd3e9
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        requirement: M
        values: BCID 6336
        paragraph: para_bbb18e79-8c3f-4860-a2fc-d9b6988a207d
      - row: "5"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding site")
        vm: 1-n
        requirement: M
        values: BCID 6300
        paragraph: para_96b79634-a82b-4767-a1dd-c2f3d8ea7e7e
        rows:
          - row: "6"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: U
            values: DCID 244
            paragraph: para_4fd683fb-0162-48b2-a906-a2966f5dfbbf
          - row: "7"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (106233006, SCT, "Topographical modifier")
            requirement: U
            paragraph: para_f8b3262d-7777-43e9-83cd-5b31068852cc
      - row: "8"
        relationship: CONTAINS
        include: "3909"
        vm: 1-n
        requirement: U
        paragraph: para_c75a2685-b5ee-46bf-8354-2c73fa760465
      - row: "9"
        relationship: CONTAINS
        include: "1410"
        vm: 1-n
        requirement: MC
        required_if: absent(row("10", "11"))
        sentence: d6ab724649c2
        arguments:
          Measurement: BCID 218
          Units: BCID 7181
          Derivation: BCID 7464
          Method: BCID 6147
          FindingType: row 4
          TargetSite: row 5
          TrackingID: row 2
          TrackingUID: row 3
          QualType: BCID 6333
          QualValue: BCID 6335
        paragraph: para_f04cd4c0-ea3d-4ad9-9121-63519296d9f4
      - row: "10"
        relationship: CONTAINS
        include: "1411"
        vm: 1-n
        requirement: MC
        required_if: absent(row("9", "11"))
        sentence: 643f9c8496cd
        arguments:
          Measurement: BCID 218
          Units: BCID 7181
          Derivation: BCID 7464
          Method: BCID 6147
          FindingType: row 4
          TargetSite: row 5
          TrackingID: row 2
          TrackingUID: row 3
          QualType: BCID 6333
          QualValue: BCID 6335
        paragraph: para_e7d2c67b-42b4-4269-9c7c-5de412cac1eb
      - row: "11"
        relationship: CONTAINS
        include: "1501"
        vm: 1-n
        requirement: MC
        required_if: absent(row("9", "10"))
        sentence: fb898fb30a40
        arguments:
          Measurement: BCID 218
          Units: BCID 7181
          Derivation: BCID 7464
          Method: BCID 6147
          FindingType: row 4
          TargetSite: row 5
          TrackingID: row 2
          TrackingUID: row 3
          QualType: BCID 6333
          QualValue: BCID 6335
          ImagePurpose: EV (260753009, SCT, "Source")
        paragraph: para_6b575ae5-57d7-4596-89d5-4d4097336ebe
      - row: "12"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (C0034375, UMLS, "Qualitative Evaluations")
        requirement: MC
        required_if: unknown
        sentence: bd863578c539
        origin: reading
        paragraph: para_47ffabb9-30ee-49b8-bc6b-d34dc99a844a
        rows:
          - row: "13"
            relationship: CONTAINS
            type: CODE
            concept: DCID 6333
            vm: 1-n
            requirement: U
            values: BCID 6335
            paragraph: para_660eda51-a87b-4f53-b015-a8f2d58cf8d2
          - row: "14"
            relationship: CONTAINS
            type: TEXT
            concept: DCID 6333
            vm: 1-n
            requirement: U
            paragraph: para_c899e5e9-18c9-4ef2-a976-d68be9b16fd4
      - row: "15"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (130556, DCM, "Prostate relational measurements")
        requirement: M
        paragraph: para_75198f52-899e-4835-8916-e2e7fc6574b5
        rows:
          - row: "16"
            relationship: CONTAINS
            include: "300"
            vm: 1-n
            requirement: U
            arguments:
              Measurement: BCID 6351
            paragraph: para_e8d80916-5580-40a0-adf7-1ad9f6c2b6b8
          - row: "17"
            relationship: CONTAINS
            include: "4306"
            requirement: U
            paragraph: para_0dc9aa2f-2f5d-4114-a268-0af97f3b817b
