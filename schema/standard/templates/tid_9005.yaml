# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Risk Factor
extensible: true
ordered: true
parameters:
  - RiskList
  - FamilyList
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111515, DCM, "Relevant Risk Factors")
    requirement: M
    paragraph: para_ebdb75d0-ee58-40a1-84aa-3dc2dff8023d
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (80943009, SCT, "Risk factor")
        vm: 1-n
        requirement: M
        values: $RiskList
        paragraph: para_32124f87-ccbe-4c48-8757-363d1c36c0e9
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (111530, DCM, "Risk Factor modifier")
            requirement: U
            values: EV (57177007, SCT, "Family history of")
            paragraph: para_00976ec1-fd3e-4277-a3a7-7a1612d07dac
          - row: "4"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (18185-9, LN, "Gestational Age")
            requirement: UC
            forbidden_if: not value_is(row("2"), "161765003", "SCT")
            sentence: efda094dcced
            paragraph: para_03aa1bee-c295-4c60-95fa-76a3c6261dc2
          - row: "5"
            relationship: HAS OBS CONTEXT
            type: CODE
            concept: EV (111534, DCM, "Role of person reporting")
            requirement: U
            values: DCID 7450
            paragraph: para_4264ddcd-1590-4c4c-b62f-211ad625f907
          - row: "6"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (111538, DCM, "Age at Occurrence")
            requirement: U
            units: EV (a, UCUM, "Year")
            paragraph: para_97a0addc-471f-46aa-b4d0-55979ad77b59
          - row: "7"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (103335007, SCT, "Duration")
            requirement: U
            units: DCID 6046
            paragraph: para_7236d33f-9b97-4c6c-95bb-6be934fe031f
          - row: "8"
            relationship: HAS PROPERTIES
            type: TEXT
            concept: EV (121106, DCM, "Comment")
            requirement: U
            paragraph: para_9746e3d4-8e1a-4398-a2ff-0196c2762e21
          - row: "9"
            relationship: INFERRED FROM
            type: CODE
            concept: EV (111537, DCM, "Family Member with Risk Factor")
            vm: 1-n
            requirement: U
            values: $FamilyList
            paragraph: para_1f29b770-7ada-4e61-83ac-64eae7ead127
            rows:
              - row: "10"
                relationship: HAS PROPERTIES
                type: NUM
                concept: EV (111538, DCM, "Age at Occurrence")
                requirement: U
                units: EV (a, UCUM, "Year")
                paragraph: para_0e5bd1e3-c509-4cc6-a165-bc327861fe79
              - row: "11"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (111539, DCM, "Menopausal phase")
                requirement: U
                values: DCID 6086
                paragraph: para_0b369474-b14e-446a-9e07-f2f6ea58cc83
              - row: "12"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (111540, DCM, "Side of Family")
                requirement: U
                values: DCID 6097
                paragraph: para_0337f7bf-20ba-4cd0-91d6-4c8d86fc2617
