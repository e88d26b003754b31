# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Performed Imaging Agent Administration
extensible: true
ordered: false
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130227, DCM, "Performed Imaging Agent Administration")
    requirement: M
    paragraph: para_b85339cf-eed2-4ebd-895d-f53cac432c06
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: U
        paragraph: para_4e95e687-652c-4ef9-8ec9-7a4a32b0635b
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1002"
        vm: 1-n
        requirement: M
        paragraph: para_f5c5d6c1-7ec7-489f-a67f-8cf498d57339
      - row: "4"
        relationship: HAS OBS CONTEXT
        include: "1005"
        requirement: U
        paragraph: para_6b13eb6b-711e-4a5f-9d39-a6b7d3924004
      - row: "5"
        relationship: CONTAINS
        include: "8131"
        vm: 1-n
        requirement: U
        arguments:
          DrugAdministered: DCID 65
        paragraph: para_2a504441-7751-4e81-85fc-3e220c7872a8
      - row: "6"
        relationship: CONTAINS
        include: "10024"
        requirement: U
        paragraph: para_8a35e3ee-e347-4e97-9140-ab7626c92adb
      - row: "7"
        relationship: CONTAINS
        include: "11002"
        vm: 1-n
        requirement: M
        paragraph: para_6384ff3c-e6d4-4fef-9f83-dd14d8956a67
      - row: "8"
        relationship: CONTAINS
        type: TEXT
        concept: EV (55112-7, LN, "Summary")
        requirement: U
        paragraph: para_dd2a8de2-39d8-41ab-8783-c96ed5635933
      - row: "9"
        relationship: CONTAINS
        include: "11005"
        vm: 1-n
        requirement: U
        paragraph: para_835fdb2c-6519-4f4d-adba-1a8eff715130
      - row: "10"
        relationship: CONTAINS
        include: "11006"
        requirement: M
        paragraph: para_d4dae807-8339-44f1-9d53-b6abdd0e4693
      - row: "11"
        relationship: CONTAINS
        type: COMPOSITE
        concept: EV (130236, DCM, "Planned Imaging Agent Administration SOP Instance")
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: fb9e7c7a6602
        origin: reading
        paragraph: para_e23c14a7-7965-49f4-ba44-878d54100021
      - row: "12"
        relationship: CONTAINS
        type: CODE
        concept: EV (130211, DCM, "Imaging Agent Administration Completion Status")
        requirement: M
        values: DCID 67
        paragraph: para_388c03dd-291c-4aa2-b34e-7979d456322d
      - row: "13"
        relationship: CONTAINS
        include: "11021"
        requirement: U
        paragraph: para_64d47d6d-a104-4a61-a0bf-7df561732f26
      - row: "14"
        relationship: CONTAINS
        include: "11022"
        requirement: U
        paragraph: para_d75a5e96-c89b-4ea7-98c1-5e36d9e30e71
      - row: "15"
        relationship: CONTAINS
        type: NUM
        concept: EV (130165, DCM, "Total Keep Vein Open Volume Administered")
        requirement: U
        units: EV (ml, UCUM, "ml")
        paragraph: para_91b8c58f-e671-49fa-9cd3-d7d6772b206d
