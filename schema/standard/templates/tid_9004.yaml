# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Indicated Problem
extensible: true
ordered: true
parameters:
  - ProblemList
  - LateralityValue
  - LocationValue
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (11450-4, LN, "Problem List")
    requirement: M
    paragraph: para_896623f1-d1ab-47fa-82e8-5d441b00b8a6
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (111533, DCM, "Indicated Problem")
        vm: 1-n
        requirement: M
        values: $ProblemList
        paragraph: para_4622d85d-d04a-4df8-b989-5f330d2adc23
        rows:
          - row: "3"
            relationship: HAS OBS CONTEXT
            type: CODE
            concept: EV (111534, DCM, "Role of person reporting")
            requirement: U
            values: DCID 7450
            paragraph: para_badac809-9dd7-4c45-b352-37c1f8ab9247
          - row: "4"
            relationship: HAS OBS CONTEXT
            type: DATETIME
            concept: EV (111535, DCM, "DateTime problem observed")
            requirement: U
            paragraph: para_fbc2dde2-a7a4-454b-a453-193f5322c02e
          - row: "5"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: U
            values: $LateralityValue
            paragraph: para_457c9ca0-f1fd-4c34-bbd2-9ee30dd81ff8
          - row: "6"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (363698007, SCT, "Finding site")
            requirement: U
            values: $LocationValue
            paragraph: para_6aa67c73-2544-44ee-a8a3-2afb4a8029ea
          - row: "7"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (103335007, SCT, "Duration")
            requirement: U
            paragraph: para_afa298dc-bde6-4f7c-94e4-791a8fd14a9e
          - row: "8"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (272123002, SCT, "Frequency")
            requirement: U
            values: DCID 6091
            paragraph: para_552657f1-4fbe-440e-b7bf-33c81541dcd7
          - row: "9"
            relationship: HAS PROPERTIES
            type: DATETIME
            concept: EV (111536, DCM, "DateTime of last evaluation")
            requirement: U
            paragraph: para_6f5223ca-8a5d-4e25-99f6-5f74fbccf29e
          - row: "10"
            relationship: HAS PROPERTIES
            type: TEXT
            concept: EV (121106, DCM, "Comment")
            requirement: U
            paragraph: para_76199940-f072-49fb-870a-5ff61bc4dc62
