# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Imaging Agent Information
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130183, DCM, "Imaging Agent Information")
    requirement: M
    paragraph: para_d8dc07e7-bff3-4802-ba1e-b32fb688591f
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (130254, DCM, "Imaging Agent Identifier")
        requirement: M
        paragraph: para_746df81e-0f79-4cea-996e-c66695647717
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (130187, DCM, "Imaging Agent Warmed")
        requirement: M
        values: DCID 230
        paragraph: para_cd7a5149-530c-4500-b2cc-727e3b4b88c6
      - row: "4"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (130191, DCM, "Imaging Agent Component Usage")
        vm: 1-n
        requirement: M
        paragraph: para_cc959012-1588-444c-93fc-646fd37d0c82
        rows:
          - row: "5"
            relationship: CONTAINS
            include: "11004"
            requirement: M
            paragraph: para_d9de0e69-5c33-4281-bbd1-8c4cebdc1386
          - row: "6"
            relationship: CONTAINS
            type: NUM
            concept: EV (130239, DCM, "Component Volume")
            requirement: MC
            required_if: any(concept_is(x, "130191", "DCM") and not same(x, parent) for x in children(row("1")))
            sentence: e165ea061fb6
            origin: reading
            units: DT (ml, UCUM, "ml")
            paragraph: para_40a319cc-92ee-4636-99b1-11290253f623
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (130228, DCM, "Contrast Volume Limit")
        requirement: UC
        forbidden_if: not concept_is(top, "130226", "DCM")
        sentence: b18725176639
        origin: reading
        units: EV (ml, UCUM, "ml")
        paragraph: para_2ae6f9fd-23f5-435f-95b3-fc82f522794e
