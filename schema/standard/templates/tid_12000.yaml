# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: General Ultrasound Report
extensible: true
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: BCID 12320
    requirement: M
    paragraph: para_a42c7e0a-0fb5-4232-b2f9-4e439161f1b4
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: U
        paragraph: para_c75616cf-01d6-4b50-b9f9-5dad50d80065
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: M
        paragraph: para_b52e91aa-8f27-4878-8cd6-ea5d8312a8cd
      - row: "4"
        relationship: CONTAINS
        include: "12001"
        requirement: U
        paragraph: para_ca0ab6ba-f8ce-4bd3-9f75-c12d48e5b49d
      - row: "5"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (55111-9, LN, "Current Procedure Descriptions")
        requirement: U
        paragraph: para_32094f51-f053-4187-87e1-e11a162d9844
        rows:
          - row: "6"
            relationship: CONTAINS
            type: CODE
            concept: DT (125203, DCM, "Acquisition Protocol")
            vm: 1-n
            requirement: M
            values: BCID 12001
            paragraph: para_04e749f4-ac0c-4dde-ac38-ac0f964b56b0
          - row: "7"
            relationship: CONTAINS
            type: CODE
            concept: DT (113743, DCM, "Patient Orientation")
            requirement: U
            values: DCID 19
            paragraph: para_66b9c3c4-53b7-40c7-afcc-32aa92fd1933
            rows:
              - row: "8"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (113744, DCM, "Patient Orientation Modifier")
                requirement: U
                values: DCID 20
                paragraph: para_e13e6703-02ea-4c9d-92bd-311c084a72e4
      - row: "9"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (18785-6, LN, "Indications for Procedure")
        requirement: U
        paragraph: para_39ea6212-f89c-439f-8c6e-bc96c51b775a
        rows:
          - row: "10"
            relationship: CONTAINS
            type: CODE
            concept: EV (121071, DCM, "Finding")
            vm: 1-n
            requirement: U
            values:
              - BCID 6051
              - BCID 12246
              - BCID 12325
            paragraph: para_af8dfa6e-401a-453e-b6cb-44b5810f2653
          - row: "11"
            relationship: CONTAINS
            type: TEXT
            concept: EV (121071, DCM, "Finding")
            requirement: U
            paragraph: para_bccc805b-9bfb-4b64-88f0-7dfaa8a3afcd
      - row: "12"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (59776-5, LN, "Findings")
        vm: 1-n
        requirement: U
        paragraph: para_014226e6-d358-4dac-b3c6-246c5b3113aa
        rows:
          - row: "13"
            relationship: CONTAINS
            include: "300"
            vm: 1-n
            requirement: MC
            required_if: absent(row("14"))
            sentence: ab58f3b621ec
            paragraph: para_c4c399ca-db74-4b01-8695-6719ebf70441
          - row: "14"
            relationship: CONTAINS
            type: TEXT
            concept: EV (121071, DCM, "Finding")
            vm: 1-n
            requirement: MC
            required_if: absent(row("13"))
            sentence: "5128419064e7"
            paragraph: para_173d1682-55bd-4a1b-ac26-fe99b9a56aca
      - row: "15"
        relationship: CONTAINS
        include: "5401"
        vm: 1-n
        requirement: U
        paragraph: para_7182ff3f-62d8-4bb4-8050-891784f611c4
