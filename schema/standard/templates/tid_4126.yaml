# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Colon CAD Composite Feature Body
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111016, DCM, "Composite type")
    requirement: M
    values: DCID 6035
    paragraph: para_00b8be94-63be-4e9d-aa46-3b33c5b2f7f4
  - row: "2"
    type: CODE
    concept: EV (111057, DCM, "Scope of Feature")
    requirement: M
    values: DCID 6036
    paragraph: para_b99b2f1a-0dfb-4c5f-b6c8-bdb366d33ff2
  - row: "3"
    type: NUM
    concept: EV (111011, DCM, "Certainty of feature")
    requirement: U
    units: EV (%, UCUM, "Percent")
    checks:
      - require: this.NumericValue >= 0 and this.NumericValue <= 100
        sentence: 43dc8501244c
    paragraph: para_f6cbf46e-6554-4baa-9823-260b843c9b33
  - row: "4"
    include: "4129"
    requirement: U
    paragraph: para_a57ae7da-2092-40a2-bfe6-0fdc1ce2cb02
  - row: "5"
    include: "4128"
    requirement: U
    paragraph: para_08dcd285-fb73-4c3b-9591-e5d01b523cf1
  - row: "6"
    type: NUM
    concept: DCID 6207
    vm: 1-n
    requirement: UC
    forbidden_if: not value_is(row("1"), "111153", "DCM")
    sentence: 1a48868e3e69
    paragraph: para_aba8df18-17ae-452e-a205-df7a405f8cb1
    rows:
      - row: "7"
        relationship: INFERRED FROM
        by_reference: true
        type: NUM
        vm: "2"
        requirement: U
        paragraph: para_56a68f4e-53a5-4abf-b4b3-818b428105b5
  - row: "8"
    type: CODE
    concept: EV (111049, DCM, "Qualitative Difference")
    vm: 1-n
    requirement: UC
    forbidden_if: not value_is(row("1"), "111153", "DCM")
    sentence: 6a511c5fdc13
    values: DCID 6134
    paragraph: para_8a5b7043-577b-40d0-b152-495d3aaecceb
    rows:
      - row: "9"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (111021, DCM, "Description of Change")
        requirement: U
        paragraph: para_31b91458-e94e-4b66-a0bf-6b0d20947c21
      - row: "10"
        relationship: INFERRED FROM
        by_reference: true
        type: CODE
        vm: "2"
        requirement: M
        paragraph: para_2b5eea94-0ff1-43ef-9d46-2d62e466f501
