# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Ultrasound Shear Wave Elastography Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_12c3be38-593f-4fc2-a733-f8accbb6fd4a
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure Reported")
        requirement: M
        values: DT (448764002, SCT, "Ultrasound elastography (procedure)")
        paragraph: para_9af5caf1-cc7b-4cea-aa7a-650ac8e9f2c2
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: BCID 12321
        paragraph: para_7a2b8b4d-7780-44e6-a668-00fe17b7f228
        rows:
          - row: "4"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: U
            values: DCID 244
            paragraph: para_8a85864c-03c4-4edd-bd35-b92f1ea44883
      - row: "5"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (399264008, SCT, "Image Mode")
        requirement: U
        values: BCID 12224
        paragraph: para_1a9544cd-7f6a-417f-bf68-083e83e6ff71
      - row: "6"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (111031, DCM, "Image View")
        requirement: U
        values: BCID 5
        paragraph: para_75605fc5-29a6-4f35-9d87-f5f346bef677
        rows:
          - row: "7"
            relationship: HAS ACQ CONTEXT
            type: CODE
            concept: EV (111032, DCM, "Image View Modifier")
            vm: 1-n
            requirement: U
            values:
              - BCID 6
              - BCID 7
            paragraph: para_dfa8977d-08f7-4b1d-bf37-a8fcfff6e47a
      - row: "8"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (130759, DCM, "Shear Wave Detection Method")
        requirement: U
        values: DCID 12324
        paragraph: para_9c9339ba-fe4c-427a-bacc-d73c4bf74a4b
      - row: "9"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (55112-7, LN, "Summary")
        requirement: M
        paragraph: para_6fe70662-04db-4136-84db-82cb9e8a06a0
        rows:
          - row: "10"
            relationship: CONTAINS
            type: NUM
            concept: EV (130611, DCM, "Shear Wave Speed")
            requirement: M
            units: EV (m/s, UCUM, "m/s")
            paragraph: para_f7ad0c66-7503-4d84-aa56-75263f06a5e0
            rows:
              - row: "11"
                relationship: HAS PROPERTIES
                type: NUM
                concept: EV (386136009, SCT, "Standard deviation")
                requirement: U
                units: EV (m/s, UCUM, "m/s")
                paragraph: para_fa8818aa-197c-4909-ad77-dd70d117feff
              - row: "12"
                relationship: HAS PROPERTIES
                type: NUM
                concept: EV (373099004, SCT, "Median")
                requirement: U
                units: EV (m/s, UCUM, "m/s")
                paragraph: para_88fcba37-dd8e-4dfd-9c7f-2b6fae15a160
              - row: "13"
                relationship: HAS PROPERTIES
                type: NUM
                concept: EV (130614, DCM, "Interquartile Range of population")
                requirement: U
                units: EV (m/s, UCUM, "m/s")
                paragraph: para_1a80358b-bad3-421c-abfb-82bfdd4ac95d
              - row: "14"
                relationship: HAS PROPERTIES
                type: NUM
                concept: EV (130615, DCM, "Interquartile Range to Median Ratio of population")
                requirement: M
                units: EV ({ratio}, UCUM, "ratio")
                paragraph: para_68004bbd-0067-4948-a160-499b9357ac32
          - row: "15"
            relationship: CONTAINS
            type: NUM
            concept: EV (110830, DCM, "Elasticity")
            requirement: M
            units: EV (kPa, UCUM, "kPa")
            paragraph: para_0e78c009-7419-4eff-8b96-546a1340ef1e
            rows:
              - row: "16"
                relationship: HAS PROPERTIES
                type: NUM
                concept: EV (386136009, SCT, "Standard deviation")
                requirement: U
                units: EV (kPa, UCUM, "kPa")
                paragraph: para_6d96fc4f-1652-4c02-b3c4-f1292643d772
              - row: "17"
                relationship: HAS PROPERTIES
                type: NUM
                concept: EV (373099004, SCT, "Median")
                requirement: U
                units: EV (kPa, UCUM, "kPa")
                paragraph: para_1d5c11f4-296d-4c86-9c63-0f1d21983210
              - row: "18"
                relationship: HAS PROPERTIES
                type: NUM
                concept: EV (130614, DCM, "Interquartile Range of population")
                requirement: U
                units: EV (kPa, UCUM, "kPa")
                paragraph: para_d78ea262-c4aa-4d06-aa35-1d39cfa98d18
              - row: "19"
                relationship: HAS PROPERTIES
                type: NUM
                concept: EV (130615, DCM, "Interquartile Range to Median Ratio of population")
                requirement: M
                units: EV ({ratio}, UCUM, "ratio")
                paragraph: para_abef6802-8dda-4beb-bdeb-757cee7a813d
          - row: "20"
            relationship: CONTAINS
            type: NUM
            concept: EV (130612, DCM, "Shear Wave Dispersion Slope")
            requirement: U
            units: EV (m/s/kHz, UCUM, "m/s/kHz")
            paragraph: para_18bd0439-ee43-4eef-baf5-81dc79cbaeed
            rows:
              - row: "21"
                relationship: HAS PROPERTIES
                type: NUM
                concept: EV (386136009, SCT, "Standard deviation")
                requirement: U
                units: EV (m/s/kHz, UCUM, "m/s/kHz")
                paragraph: para_0dbbd27a-898c-4be9-88b6-3f0279182e8b
              - row: "22"
                relationship: HAS PROPERTIES
                type: NUM
                concept: EV (373099004, SCT, "Median")
                requirement: U
                units: EV (m/s/kHz, UCUM, "m/s/kHz")
                paragraph: para_975d8e26-618c-4ba2-85ec-7a668208d607
              - row: "23"
                relationship: HAS PROPERTIES
                type: NUM
                concept: EV (130614, DCM, "Interquartile Range of population")
                requirement: U
                units: EV (m/s/kHz, UCUM, "m/s/kHz")
                paragraph: para_c497456d-17ca-4ab9-a31c-8512d37e042b
              - row: "24"
                relationship: HAS PROPERTIES
                type: NUM
                concept: EV (130615, DCM, "Interquartile Range to Median Ratio of population")
                requirement: M
                units: EV ({ratio}, UCUM, "ratio")
                paragraph: para_168c0791-ece6-42ce-9b5a-c8a563197b7b
      - row: "25"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (125007, DCM, "Measurement Group")
        vm: 1-n
        requirement: M
        paragraph: para_94b6bb6d-7e8e-4de8-a737-376a4e8b64ab
        rows:
          - row: "26"
            relationship: HAS OBS CONTEXT
            type: TEXT
            concept: EV (125010, DCM, "Identifier")
            requirement: M
            paragraph: para_3a35d0ea-a549-4b8e-a2b1-a9d96de11b7f
          - row: "27"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: U
            values: BCID 12322
            paragraph: para_e56486d6-6610-48ca-91c0-d87f0318e63f
          - row: "28"
            include: "5402"
            requirement: M
            paragraph: para_e5724eca-248b-4b24-92be-0dac3e314686
      - row: "29"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (130755, DCM, "Reference Measurement Group")
        requirement: U
        paragraph: para_face150e-04f4-47eb-a138-c04756e9049a
        rows:
          - row: "30"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: U
            values: BCID 12322
            paragraph: para_b95b1851-cb61-498d-bdcf-664632c1e170
          - row: "31"
            include: "5402"
            requirement: M
            paragraph: para_6f36ff78-32fb-462a-b58e-43357be7edb0
