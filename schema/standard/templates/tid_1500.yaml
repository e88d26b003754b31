# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Measurement Report
extensible: true
ordered: false
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DCID 7021
    requirement: M
    paragraph: para_3321887d-8899-4314-b289-3d0e04bcdf8f
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: U
        paragraph: para_d5ac092d-eeaa-45ba-879c-a39bba6c2100
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: M
        paragraph: para_9d0b694f-7502-4855-8593-331163f0295f
      - row: "4"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        vm: 1-n
        requirement: U
        values: BCID 100
        paragraph: para_de6b0f6a-bca6-4d64-9c8c-02fee993db8d
      - row: "5"
        relationship: CONTAINS
        include: "1600"
        requirement: U
        paragraph: para_69135bd9-e619-4010-bfb0-9a26882096f3
      - row: "6"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (126010, DCM, "Imaging Measurements")
        requirement: MC
        required_if: absent(row("10", "12"))
        sentence: d39707eba9f2
        paragraph: para_c8db842c-0b5d-4809-b5f7-5414422e2aca
        rows:
          - row: 6b
            relationship: HAS CONCEPT MOD
            include: "4019"
            requirement: U
            paragraph: para_9c96b1e4-8f28-49b4-ab52-23163326adb9
          - row: "7"
            relationship: CONTAINS
            include: "1410"
            vm: 1-n
            requirement: U
            arguments:
              Measurement: BCID 218
              Units: BCID 7181
              Derivation: BCID 7464
              Method: BCID 6147
              QualModType: BCID 210
              QualModValue: BCID 211
            paragraph: para_96d6cfbb-9f8d-4203-92f0-dc6f05c2d0a8
          - row: "8"
            relationship: CONTAINS
            include: "1411"
            vm: 1-n
            requirement: U
            arguments:
              Measurement: BCID 218
              Units: BCID 7181
              Derivation: BCID 7464
              Method: BCID 6147
              QualModType: BCID 210
              QualModValue: BCID 211
            paragraph: para_237b4895-3ec5-42f6-83d7-ca4b9914ce10
          - row: "9"
            relationship: CONTAINS
            include: "1501"
            vm: 1-n
            requirement: U
            arguments:
              Measurement: BCID 218
              ImagePurpose: BCID 7551
              Units: BCID 7181
              Derivation: BCID 7464
              Method: BCID 6147
              QualModType: BCID 210
              QualModValue: BCID 211
            paragraph: para_e00ee47b-e07a-4063-9295-f00b8f902998
      - row: "10"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (126011, DCM, "Derived Imaging Measurements")
        requirement: MC
        required_if: absent(row("6", "12"))
        sentence: 8d318389255b
        paragraph: para_f35f1012-6565-4615-94b4-a578329d628c
        rows:
          - row: 10b
            relationship: HAS CONCEPT MOD
            include: "4019"
            requirement: U
            paragraph: para_f8fe61e3-72f2-4b02-a51c-44563b59b978
          - row: "11"
            relationship: CONTAINS
            include: "1420"
            vm: 1-n
            requirement: U
            paragraph: para_4dbbe995-3b21-4ef6-acc8-f8e82a43c014
      - row: "12"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (C0034375, UMLS, "Qualitative Evaluations")
        requirement: MC
        required_if: absent(row("6", "10"))
        sentence: bd863578c539
        paragraph: para_e6303ba8-e73d-47e2-b3f3-a8ef763670e2
        rows:
          - row: 12b
            relationship: HAS CONCEPT MOD
            include: "4019"
            requirement: U
            paragraph: para_09725f43-f128-4537-8866-3a9392f2f3b2
          - row: "13"
            relationship: CONTAINS
            type: CODE
            vm: 1-n
            requirement: U
            paragraph: para_2ae96bcf-1778-4a2f-8f33-2f300c0db2b0
            rows:
              - row: 13b
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: BCID 210
                vm: 1-n
                requirement: U
                values: BCID 211
                paragraph: para_0c5919f8-8a84-46be-89ba-ec3bedb57458
          - row: "14"
            relationship: CONTAINS
            type: TEXT
            vm: 1-n
            requirement: U
            paragraph: para_a8f1ea39-3c67-465b-a6c0-e5ec9e55e62b
