# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Problem Properties
extensible: true
ordered: true
parameters:
  - Problem
  - ModType
  - ModValue
  - Therapy
  - Stage
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (121430, DCM, "Concern")
    requirement: M
    paragraph: para_88a92b64-d6ad-425f-bb45-501e72895b51
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (121431, DCM, "DateTime Concern Noted")
        requirement: U
        paragraph: para_82dfa6eb-e65e-4627-82eb-e116d01c1d5c
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (121432, DCM, "DateTime Concern Resolved")
        requirement: U
        paragraph: para_67157342-17f5-4483-9a5b-e40dea7ea431
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: DCID 3769
        requirement: M
        values: $Problem
        paragraph: para_6692ac94-b6b7-4d11-ae66-fbe313fa4e54
        rows:
          - row: "5"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: $ModType
            vm: 1-n
            requirement: U
            values: $ModValue
            paragraph: para_82571c43-5be4-46b8-bcaa-bbad2cc11047
          - row: "6"
            relationship: HAS PROPERTIES
            type: DATETIME
            concept: DT (111526, DCM, "DateTime Started")
            requirement: U
            paragraph: para_2776ab9d-b289-49c8-b54b-1566bc6a7ce2
          - row: "7"
            relationship: HAS PROPERTIES
            type: DATETIME
            concept: DT (121433, DCM, "DateTime Problem Resolved")
            requirement: U
            paragraph: para_3ad647a7-9442-4390-af85-88aaa6aa935f
          - row: "8"
            relationship: HAS PROPERTIES
            type: CODE
            concept: DT (33999-4, LN, "Status")
            requirement: U
            values: DCID 3770
            paragraph: para_22679803-7253-46c8-8a27-b9ec14bb8b91
          - row: "9"
            relationship: HAS PROPERTIES
            type: CODE
            concept: DT (246112005, SCT, "Severity")
            requirement: U
            values: DCID 3716
            paragraph: para_6aa3fceb-9404-45f7-afc7-3aad9ef077a3
          - row: "10"
            relationship: HAS PROPERTIES
            type: CODE
            concept: DT (258214002, SCT, "Stage")
            requirement: U
            values: $Stage
            paragraph: para_b612a512-4a99-4a05-b958-8f5f109d5f70
      - row: "11"
        relationship: CONTAINS
        type: CODE
        concept: DT (11323-3, LN, "Health status")
        requirement: U
        values: DCID 3772
        paragraph: para_dc267f8b-3bde-4349-95d3-f99a36570498
      - row: "12"
        relationship: CONTAINS
        type: CODE
        concept: EV (277132007, SCT, "Therapy")
        vm: 1-n
        requirement: U
        values: $Therapy
        paragraph: para_d59a6533-e591-4a51-95be-221614eb454d
        rows:
          - row: "13"
            relationship: HAS PROPERTIES
            type: CODE
            concept: DT (33999-4, LN, "Status")
            requirement: U
            values: DCID 3773
            paragraph: para_2b6ab679-d303-4067-bd63-986e336ec3ba
      - row: "14"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_74cbef38-22ee-4cf1-914f-a7c0601418d3
