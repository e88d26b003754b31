# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Anesthesia
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (399097000, SCT, "Administration of anesthesia")
    requirement: M
    paragraph: para_13ce1e29-1d8e-4aec-bac1-21ccf99c6398
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (127300, DCM, "Anesthesia Method Set")
        requirement: M
        paragraph: para_25ab8d82-225c-4d08-8846-55f502a6192e
        rows:
          - row: "3"
            relationship: CONTAINS
            type: CONTAINER
            concept: EV (127301, DCM, "Anesthesia Method")
            vm: 1-n
            requirement: M
            paragraph: para_49d26bfb-68fb-466a-b1a1-9827a6da497c
            rows:
              - row: "4"
                relationship: CONTAINS
                type: CODE
                concept: EV (127302, DCM, "Anesthesia Category")
                requirement: M
                values: DCID 611
                paragraph: para_51d97df8-6ce6-4c51-a3cc-484a829dd7ae
              - row: "5"
                relationship: CONTAINS
                type: TEXT
                concept: EV (127303, DCM, "Anesthesia SubCategory")
                requirement: U
                paragraph: para_c1a1be20-9f59-436b-b710-a01b7fdd8e5c
              - row: "6"
                relationship: CONTAINS
                type: DATETIME
                concept: EV (398325003, SCT, "Anesthesia Start Time")
                requirement: U
                paragraph: para_086bc2be-ea72-4a09-b7d0-a86a75b0d57d
              - row: "7"
                relationship: CONTAINS
                type: DATETIME
                concept: EV (398164008, SCT, "Anesthesia Finish Time")
                requirement: U
                paragraph: para_af3a42ac-97da-4a0d-922e-4abde0b3516d
              - row: "8"
                relationship: CONTAINS
                type: CODE
                concept: EV (241687005, SCT, "Anesthesia Induction")
                requirement: U
                values: DCID 613
                paragraph: para_80af2f37-91f3-401a-9765-6b22cbc00168
              - row: "9"
                relationship: CONTAINS
                type: CODE
                concept: EV (241695009, SCT, "Anesthesia Maintenance")
                requirement: U
                values: DCID 615
                paragraph: para_4d4b8f4b-e20e-492f-9823-ac0fb47df27d
              - row: "10"
                relationship: CONTAINS
                type: TEXT
                concept: EV (121106, DCM, "Comment")
                requirement: U
                paragraph: para_fe002f3e-c297-426a-9bd0-5413907ce2a5
      - row: "11"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (127310, DCM, "Airway Management Set")
        requirement: M
        paragraph: para_86455120-8093-45de-86be-374d1fbafd52
        rows:
          - row: "12"
            relationship: CONTAINS
            type: CONTAINER
            concept: EV (386509000, SCT, "Airway Management")
            vm: 1-n
            requirement: M
            paragraph: para_34157d28-3313-4f03-8b33-7cd53c84ffab
            rows:
              - row: "13"
                relationship: CONTAINS
                type: CODE
                concept: EV (127312, DCM, "Airway Management Method")
                requirement: M
                values: DCID 617
                paragraph: para_fe8c2390-2529-4b84-b209-1c8c5e6e72e2
              - row: "14"
                relationship: CONTAINS
                type: CODE
                concept: EV (127313, DCM, "Airway Sub-Management Method")
                requirement: M
                values: DCID 619
                paragraph: para_ab47e105-e315-4cbf-998a-a65cdd045424
      - row: "15"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (127320, DCM, "Medications Set")
        vm: 1-n
        requirement: M
        paragraph: para_97fed5b1-059c-4250-8064-fe71116fba6a
        rows:
          - row: "16"
            relationship: CONTAINS
            type: CODE
            concept: EV (128954007, SCT, "Procedure Phase")
            requirement: M
            values: DCID 631
            paragraph: para_079d1daa-9fca-43d2-9af1-e134b964aff3
          - row: "17"
            relationship: CONTAINS
            include: "8131"
            vm: 1-n
            requirement: M
            arguments:
              DrugAdministered: DCID 623
            paragraph: para_83f0a1d1-4604-499c-b5c8-7d8fb6d6ac09
