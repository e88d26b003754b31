# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Previous Procedure
extensible: true
ordered: true
parameters:
  - ProcedureList
  - ProcedureModifier
  - NumConceptName
  - LateralityValue
  - ProcedureResult
  - ComplicationValue
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111513, DCM, "Relevant Previous Procedures")
    requirement: M
    paragraph: para_8e04e38a-af9d-4ecd-b1cb-b0298926b135
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (111531, DCM, "Previous Procedure")
        vm: 1-n
        requirement: M
        values: $ProcedureList
        paragraph: para_aaef36ec-6fee-47fc-9f56-407fc04f48dc
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (111464, DCM, "Procedure Modifier")
            vm: 1-n
            requirement: U
            values: $ProcedureModifier
            paragraph: para_7a13e6fd-1e83-45de-9a9d-6a1018586a87
          - row: "4"
            relationship: HAS OBS CONTEXT
            type: CODE
            concept: EV (111534, DCM, "Role of person reporting")
            requirement: U
            values: DCID 7450
            paragraph: para_8c05ac64-a16c-4711-8008-94fe9a9f8a28
          - row: "5"
            relationship: HAS PROPERTIES
            type: NUM
            concept: $NumConceptName
            vm: 1-n
            requirement: U
            paragraph: para_20de3385-832e-41b0-9283-63b14f7e6ab3
          - row: "6"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: U
            values: $LateralityValue
            paragraph: para_3e96fb0f-5703-4549-82e1-ddb855f2096c
          - row: "7"
            relationship: HAS PROPERTIES
            type: DATETIME
            concept: EV (122146, DCM, "Procedure DateTime")
            requirement: UC
            forbidden_if: present(row("8"))
            sentence: ed694a2a092a
            paragraph: para_d05ada22-83e6-41dc-8a2f-a759bee9ef52
          - row: "8"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111395, DCM, "Estimated Timeframe")
            requirement: UC
            forbidden_if: present(row("7"))
            sentence: bbf30ea623ea
            values: BCID 6164
            paragraph: para_bfe14e6c-f5cc-45f1-a0b0-36cb318acb68
          - row: "9"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (246432004, SCT, "Number of occurrences")
            requirement: U
            units: EV (1, UCUM, "no units")
            paragraph: para_54cdb3a2-c5dc-4a6f-ac7a-6d967895f0c8
          - row: "10"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (116224001, SCT, "Complication of procedure")
            vm: 1-n
            requirement: U
            values: $ComplicationValue
            paragraph: para_78a0dca4-9ba4-4e69-9aee-5e06ef8df90e
            rows:
              - row: "11"
                relationship: HAS PROPERTIES
                type: CODE
                concept: EV (111466, DCM, "Severity of Complication")
                requirement: U
                values: DCID 251
                paragraph: para_2dec728d-a542-4ece-97c4-c2d1dcf2f02c
          - row: "12"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (122177, DCM, "Procedure Result")
            requirement: U
            values: $ProcedureResult
            paragraph: para_51813bcd-ec40-46a4-803a-d6ab96f9a981
          - row: "13"
            relationship: HAS PROPERTIES
            include: "4207"
            vm: 1-n
            requirement: U
            paragraph: para_0a1e4c18-0c5c-4e91-b965-53b0f4134920
