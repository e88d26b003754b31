# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Vessel Measurements
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: NUM
    concept: EV (408715008, SCT, "Lumen Diameter Stenosis")
    requirement: U
    units: DT (%, UCUM, "%")
    paragraph: para_d8d951ba-388d-433b-b8a9-593dff777bd4
  - row: "2"
    relationship: CONTAINS
    type: NUM
    concept: EV (408714007, SCT, "Lumen Area Stenosis")
    requirement: U
    units: DT (%, UCUM, "%")
    paragraph: para_201d566b-7411-4ca9-bf27-950ee20a4e54
  - row: "3"
    relationship: CONTAINS
    type: NUM
    concept: EV (121206, DCM, "Distance")
    vm: 1-n
    requirement: U
    units: DT (mm, UCUM, "mm")
    paragraph: para_b488627f-47e3-4982-a489-15a7c1808cb2
    rows:
      - row: "4"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (122340, DCM, "Fiducial Feature")
        vm: "2"
        requirement: M
        paragraph: para_dfffba3c-adf5-4fca-a596-30574a60d81e
        rows:
          - row: "5"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: U
            values: DCID 244
            paragraph: para_90f71593-56b5-4f61-9a19-f4e1416eb215
      - row: "6"
        include: "320"
        requirement: U
        paragraph: para_8d086dbd-d2d8-4b9c-92af-bc4f46cc44dc
  - row: "7"
    relationship: CONTAINS
    type: NUM
    concept: EV (397413000, SCT, "Vessel Lumen Diameter")
    vm: 1-n
    requirement: U
    units: DT (mm, UCUM, "mm")
    paragraph: para_ee02c04b-e2b7-421a-9a73-311276b1884a
    rows:
      - row: "8"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121401, DCM, "Derivation")
        requirement: U
        values: DCID 3488
        paragraph: para_f856544b-8fa4-4fe2-a876-210b9bd457cc
      - row: "9"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (122337, DCM, "Relative Position")
        requirement: U
        units: EV (mm, UCUM, "mm")
        paragraph: para_a1d000ad-bbbb-4d43-ba07-c1bf02316979
        rows:
          - row: "10"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (122340, DCM, "Fiducial Feature")
            requirement: M
            values: DCID 3837
            paragraph: para_95a70ba2-c57d-4e27-8ebf-28b132590718
  - row: "11"
    relationship: CONTAINS
    type: NUM
    concept: EV (130408, DCM, "Perivascular adipose tissue fat attenuation index")
    requirement: U
    units: EV (1, UCUM, "no units")
    paragraph: para_e4ac488f-a973-464d-9c58-518365f11f90
