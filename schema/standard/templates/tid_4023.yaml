# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: CAD Operating Points
extensible: false
ordered: true
rows:
  - row: "1"
    relationship: HAS PROPERTIES
    type: NUM
    concept: EV (111072, DCM, "Maximum CAD Operating Point")
    requirement: M
    units: DT ([arb'U], UCUM, "arbitrary unit")
    checks:
      - require: is_integer(this.NumericValue)
        sentence: ef665b645ef5
    paragraph: para_2a5d31b4-fa25-4c45-a779-c2ebd4527c40
  - row: "2"
    relationship: HAS PROPERTIES
    type: NUM
    concept: EV (111092, DCM, "Recommended CAD Operating Point")
    requirement: U
    checks:
      - require: is_integer(this.NumericValue)
        sentence: ef665b645ef5
    paragraph: para_046cc002-cbd5-4444-aaa0-9bc8c3c2d3ee
  - row: "3"
    relationship: HAS PROPERTIES
    type: CONTAINER
    concept: EV (111093, DCM, "CAD Operating Point Table")
    requirement: U
    paragraph: para_b5f4e233-104f-46d9-a905-e6617aeefd47
    rows:
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (122698, DCM, "X-Concept")
        requirement: M
        values: DCID 6048
        paragraph: para_33c8c6ca-4dbc-4fc5-88ba-0521e1e2e042
      - row: "5"
        relationship: CONTAINS
        type: CODE
        concept: EV (122699, DCM, "Y-Concept")
        requirement: M
        values: DCID 6048
        paragraph: para_eab7c61a-9d5c-4ef6-ac39-ed6a345ac2eb
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (111071, DCM, "CAD Operating Point")
        vm: 1-n
        requirement: M
        paragraph: para_15eb5d9d-ff4a-481c-b585-c3b5e551e21d
        rows:
          - row: "7"
            relationship: HAS PROPERTIES
            type: TEXT
            concept: EV (111081, DCM, "CAD Operating Point Description")
            requirement: U
            paragraph: para_05e8d0e7-ccf8-49b8-b17b-47aea25041cc
          - row: "8"
            relationship: HAS PROPERTIES
            type: NUM
            concept: row 4
            requirement: U
            paragraph: para_169958de-2e50-4d52-b0ba-f780b2bdf27b
          - row: "9"
            relationship: HAS PROPERTIES
            type: NUM
            concept: row 5
            requirement: U
            paragraph: para_bb67402a-5e09-40de-9334-2ac8994882e0
