# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Percutaneous Coronary Intervention Procedure
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (55111-9, LN, "Current Procedure Descriptions")
    requirement: M
    paragraph: para_dd1a6074-5b33-4a8f-b80a-d781718ba654
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        requirement: M
        values: DT (122061, DCM, "Percutaneous Coronary Intervention")
        paragraph: para_298bae4b-33b0-462f-8817-08e5c8a92206
      - row: "3"
        relationship: CONTAINS
        type: PNAME
        concept: EV (121114, DCM, "Performing Physician")
        requirement: M
        paragraph: para_b82846c7-0d1b-4720-879b-87b95bd7ab27
      - row: "4"
        relationship: CONTAINS
        type: PNAME
        concept: EV (121088, DCM, "Fellow")
        vm: 1-n
        requirement: U
        paragraph: para_388e7ba0-c38a-42e5-b36f-03758c5c3fe4
      - row: "5"
        relationship: CONTAINS
        type: PNAME
        concept: DCID 7452
        vm: 1-n
        requirement: U
        paragraph: para_d80c5a89-11d6-400f-a98b-d986d63dd87f
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: EV (260870009, SCT, "Procedure Priority")
        requirement: M
        values: DCID 3414
        paragraph: para_861de5a9-99e5-4d26-81a5-4612a022a364
      - row: "7"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (18785-6, LN, "Indications for Procedure")
        requirement: U
        paragraph: para_50e16370-7b73-4bc4-81d1-7f210fc243c3
        rows:
          - row: "8"
            relationship: CONTAINS
            type: CODE
            concept: EV (121071, DCM, "Finding")
            vm: 1-n
            requirement: U
            values: DCID 3726
            paragraph: para_fdd3dd94-a808-4f3e-ae55-f10de4f6e201
          - row: "9"
            relationship: CONTAINS
            type: CODE
            concept: EV (122172, DCM, "Acute MI Present")
            requirement: U
            values: DCID 230
            paragraph: para_d28264e5-63a9-4218-b535-7e36e35b3d97
            rows:
              - row: "10"
                relationship: HAS PROPERTIES
                type: CODE
                concept: DT (122170, DCM, "Type of Myocardial Infarction")
                requirement: U
                values: DCID 3723
                paragraph: para_3eb39a63-f748-4954-9737-9185dd39b4da
              - row: "11"
                relationship: HAS PROPERTIES
                type: DATETIME
                concept: EV (122173, DCM, "ST Elevation Onset DateTime")
                requirement: U
                paragraph: para_45cdc030-e816-450b-bde8-d90a9106bb9b
          - row: "12"
            relationship: CONTAINS
            type: TEXT
            concept: EV (121071, DCM, "Finding")
            vm: 1-n
            requirement: U
            paragraph: para_861f92b3-7406-438d-a445-a79c9077eca8
      - row: "13"
        relationship: CONTAINS
        type: NUM
        concept: EV (122175, DCM, "Number of lesion interventions attempted")
        requirement: M
        units: EV (1, UCUM, "units")
        paragraph: para_fbbefd4e-d64b-438e-99ff-0b12ec652e44
      - row: "14"
        relationship: CONTAINS
        type: NUM
        concept: EV (122176, DCM, "Number of lesion interventions successful")
        requirement: M
        units: EV (1, UCUM, "units")
        paragraph: para_ca6a81ea-6c83-4450-aadf-63c35b0b5ef5
      - row: "15"
        relationship: CONTAINS
        type: CODE
        concept: EV (122177, DCM, "Procedure Result")
        requirement: M
        values: DCID 3749
        paragraph: para_35deca8b-aa8d-466b-9191-f2ca7ba6cc6c
      - row: "16"
        relationship: CONTAINS
        type: TEXT
        concept: EV (122177, DCM, "Procedure Result")
        requirement: U
        paragraph: para_583dd30c-d9a9-41ef-b1f8-1c3944bf82e5
      - row: "17"
        relationship: CONTAINS
        include: "3808"
        vm: 1-n
        requirement: M
        paragraph: para_47a02c44-36c2-425d-a541-e84744e90857
