# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Hemodynamic Findings
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_084236d0-ce1c-4b1e-9724-712482229aa8
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        requirement: M
        values: DT (44324008, SCT, "Hemodynamic measurements")
        paragraph: para_a582a4ca-3ea2-42fb-a93a-8557deca55e1
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        vm: 1-n
        requirement: U
        values: DCID 3640
        paragraph: para_b9d8baed-902f-4296-9832-5d5e21aecb33
        rows:
          - row: "4"
            include: "1350"
            requirement: U
            paragraph: para_8d264b94-b3f0-4c10-9bf9-21cd9ac6f552
          - row: "5"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (246112005, SCT, "Severity")
            requirement: U
            values: DCID 3716
            paragraph: para_cd4815fe-a120-4c85-a740-2e74ed003b4d
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: DCID 3641
        vm: 1-n
        requirement: U
        values: DCID 3642
        paragraph: para_856d680c-403d-40d1-acba-3cac90d6cacc
        rows:
          - row: "7"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (260905004, SCT, "Condition")
            requirement: U
            values: EV (414576002, SCT, "Large v-wave")
            paragraph: para_f7d1cd6f-3502-47e6-8d95-95ea73a8b306
      - row: "8"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        requirement: U
        values: EV (413985002, SCT, "Diastolic pressure equalization")
        paragraph: para_26144107-9d26-411c-bd5b-d83ec6a5c395
      - row: "9"
        relationship: CONTAINS
        include: "3819"
        vm: 1-n
        requirement: U
        arguments:
          Report: DT (122120, DCM, "Hemodynamics Report")
        paragraph: para_e6f63a06-616b-4245-98c3-e6bfc66a88b0
