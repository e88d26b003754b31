# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Lesion Intervention Information
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122178, DCM, "Lesion Intervention Information")
    requirement: M
    paragraph: para_8db21bfb-4c30-4a1b-a3b6-2b256a7ce986
    rows:
      - row: "2"
        relationship: CONTAINS
        include: "3105"
        requirement: M
        paragraph: para_a84d6006-63d0-456e-902f-cc4b6fb390f0
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (108, NDR, "Previous Dilation")
        requirement: U
        values: DCID 3750
        paragraph: para_a74e36ed-4e1e-4a46-9e0b-eb865cdb3840
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (103, NDR, "Guidewire crossing lesion")
        requirement: U
        values: DCID 3752
        paragraph: para_bde3fe69-eb89-468e-863c-6a1c27c2f652
      - row: "5"
        relationship: CONTAINS
        type: CODE
        concept: EV (116682006, SCT, "Uses Equipment")
        vm: 1-n
        requirement: M
        values: DCID 3411
        paragraph: para_0e02c415-dca9-4e6b-9adc-d4f6db1dad80
        rows:
          - row: "6"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (122111, DCM, "Primary Intervention Device")
            requirement: MC
            required_if: unknown
            sentence: ede13f737471
            origin: reading
            values: DCID 230
            paragraph: para_7296e8e0-dcf0-4021-aab8-c29f371d63a3
          - row: "7"
            relationship: HAS PROPERTIES
            type: TEXT
            concept: EV (121145, DCM, "Description of Material")
            requirement: U
            paragraph: para_5cd347ac-93f8-4b8f-a56a-6d292dc4afb6
          - row: "8"
            relationship: HAS PROPERTIES
            type: NUM
            concept: DCID 3423
            vm: 1-n
            requirement: U
            paragraph: para_654d14b3-2f37-4940-8dca-441a9544d6ee
          - row: "9"
            relationship: HAS PROPERTIES
            type: NUM
            concept: DCID 3425
            vm: 1-n
            requirement: U
            paragraph: para_d431adff-4f26-417c-a726-521670e9a2c9
          - row: "10"
            relationship: HAS PROPERTIES
            type: DATETIME
            concept: EV (122105, DCM, "DateTime of Intervention")
            requirement: U
            paragraph: para_2e3c5221-7fed-4227-915d-54e7067d0999
          - row: "11"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (122106, DCM, "Duration of Intervention")
            requirement: U
            units: EV (s, UCUM, "s")
            paragraph: para_7ee61bfc-a49e-43f5-9713-1fea93a4f793
      - row: "12"
        relationship: CONTAINS
        type: NUM
        concept: EV (408715008, SCT, "Lumen Diameter Stenosis")
        requirement: M
        units: EV (%, UCUM, "%")
        paragraph: para_3b2b4d56-968b-47fa-a6a9-7c024dace90f
        rows:
          - row: "13"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (129085009, SCT, "Catheterization Procedure Phase")
            requirement: M
            values: EV (128960007, SCT, "Post-intervention Phase")
            paragraph: para_69c21168-2424-41de-8bc2-ac8995e77fc6
          - row: "14"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (121401, DCM, "Derivation")
            requirement: U
            values: DCID 3745
            paragraph: para_78740219-2a9a-47cb-8e82-e7c93b67da68
          - row: "15"
            include: "1000"
            requirement: U
            paragraph: para_4ed7dd12-d532-46a0-b0fc-259a182b9a57
      - row: "16"
        relationship: CONTAINS
        type: CODE
        concept: EV (122110, DCM, "Post- Intervention TIMI Flow")
        requirement: U
        values: DCID 3713
        paragraph: para_a4269138-be96-4355-bf56-65c39a621dfb
      - row: "17"
        relationship: CONTAINS
        type: CODE
        concept: EV (115, NCDR, "Dissection in segment observed")
        requirement: U
        values: DCID 230
        paragraph: para_9593ebcb-4edb-4cca-be78-0999fbe1d6a5
      - row: "18"
        relationship: CONTAINS
        type: CODE
        concept: EV (116, NCDR, "Acute closure observed")
        requirement: U
        values: DCID 230
        paragraph: para_fb73d91b-5d8a-4f1a-820c-2a37167d7180
      - row: "19"
        relationship: CONTAINS
        type: CODE
        concept: EV (117, NCDR, "Acute closure re-opened")
        requirement: UC
        forbidden_if: not value_is(row("18"), "373066001", "SCT")
        sentence: 754b8516c4f4
        origin: reading
        values: DCID 230
        paragraph: para_adf4a1b6-1635-4759-8a09-ee4efb55bc5e
      - row: "20"
        relationship: CONTAINS
        type: CODE
        concept: EV (118, NCDR, "Perforation occurred")
        requirement: U
        values: DCID 230
        paragraph: para_4a8a7b0a-f4b8-4249-86c3-dfbc37a96b2c
      - row: "21"
        relationship: CONTAINS
        type: IMAGE
        concept: DT (121080, DCM, "Best illustration of finding")
        requirement: U
        paragraph: para_3068a682-9426-433f-abd4-d3fd1e840ab7
      - row: "22"
        relationship: CONTAINS
        type: TEXT
        concept: DT (122177, DCM, "Procedure Result")
        requirement: U
        paragraph: para_6fe87319-aa56-4d47-98d8-3dab90493606
