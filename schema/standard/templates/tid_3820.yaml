# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Adverse Outcomes, Cath
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (55109-3, LN, "Complications")
    requirement: M
    paragraph: para_de79b0fb-4215-4347-bf8c-8ff4129aac42
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (116224001, SCT, "Complication of Procedure")
        vm: 1-n
        requirement: U
        values: DCID 3755
        paragraph: para_93614dce-9f24-4830-a5d4-ba255c1c265e
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (118578006, SCT, "Relative Time")
            requirement: U
            values: DCID 12102
            paragraph: para_168c8c08-fa4f-4590-a2d9-eda0c50d58a4
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (116224001, SCT, "Complication of Procedure")
        vm: 1-n
        requirement: U
        values: DCID 3754
        paragraph: para_9a0c46d8-620b-4453-9bcb-1639294b5bbe
        rows:
          - row: "5"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (118578006, SCT, "Relative Time")
            requirement: U
            values: DCID 12102
            paragraph: para_08eda07d-6f42-42be-849d-1761fb323e32
      - row: "6"
        relationship: CONTAINS
        type: TEXT
        concept: EV (116224001, SCT, "Complication of Procedure")
        vm: 1-n
        requirement: U
        paragraph: para_d5f275f6-81e8-419b-9f9c-e159e9ffd36c
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: EV (122179, DCM, "Peri-procedural MI occurred")
        requirement: U
        values: DCID 230
        paragraph: para_c360deb5-8a3b-432d-a43d-9bf45490a8c3
        rows:
          - row: "8"
            relationship: INFERRED FROM
            type: NUM
            concept: EV (122181, DCM, "CK-MB peak")
            requirement: U
            units: EV ([iU], UCUM, "International unit")
            paragraph: para_b2d2dfc9-3cab-4164-b301-9f6cb94f9345
            rows:
              - row: "9"
                relationship: HAS PROPERTIES
                type: NUM
                concept: EV (371933006, SCT, "Normal Range Upper Limit")
                requirement: M
                units: EV ([iU], UCUM, "International unit")
                paragraph: para_918de55a-3460-46c6-932a-03f98f86a23c
          - row: "10"
            relationship: INFERRED FROM
            type: NUM
            concept: EV (122180, DCM, "CK-MB baseline")
            requirement: M
            units: EV ([iU], UCUM, "International unit")
            paragraph: para_0590749d-9adc-470b-836a-628fbf52008d
      - row: "11"
        relationship: CONTAINS
        type: IMAGE
        concept: DT (121080, DCM, "Best illustration of finding")
        vm: 1-n
        requirement: U
        paragraph: para_ace066ce-8301-4c5f-8c6a-d220550c6726
