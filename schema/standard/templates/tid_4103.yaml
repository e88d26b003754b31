# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Chest CAD Composite Feature Body
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111016, DCM, "Composite type")
    requirement: M
    values: DCID 6035
    paragraph: para_673b659c-7ec6-43ba-a6f1-ae0f67c8cd29
  - row: "2"
    type: CODE
    concept: EV (111057, DCM, "Scope of Feature")
    requirement: M
    values: DCID 6036
    paragraph: para_5e9e2df0-deec-4472-8a28-6d96154b21ed
  - row: "3"
    type: NUM
    concept: EV (111011, DCM, "Certainty of feature")
    requirement: U
    units: EV (%, UCUM, "Percent")
    checks:
      - require: this.NumericValue >= 0 and this.NumericValue <= 100
        sentence: 43dc8501244c
    paragraph: para_deacaa0f-2500-4c0d-9ca7-51f89dffc1a8
  - row: "4"
    include: "4107"
    requirement: U
    paragraph: para_69e884af-013a-41d7-b4b7-d563a8cc347e
  - row: "5"
    include: "1400"
    vm: 1-n
    requirement: U
    paragraph: para_936b58ad-fd87-4ffa-ad18-954a393b48ed
  - row: "6"
    include: "1401"
    vm: 1-n
    requirement: U
    paragraph: para_92a62134-a045-4c31-bac7-487107da61d0
  - row: "7"
    include: "1402"
    vm: 1-n
    requirement: U
    paragraph: para_caf2afac-2a0e-4d89-bf23-77ecf36e4649
  - row: "8"
    include: "4105"
    requirement: U
    paragraph: para_3bffc210-9e79-4c55-851d-f5b0f23c96bb
  - row: "9"
    type: NUM
    concept: DCID 6133
    vm: 1-n
    requirement: UC
    forbidden_if: not value_is(row("1"), "111153", "DCM")
    sentence: 1a48868e3e69
    paragraph: para_36d6cd49-9fd6-404d-9237-d8ae0875a8ab
    rows:
      - row: "10"
        relationship: INFERRED FROM
        by_reference: true
        type: NUM
        vm: "2"
        requirement: U
        paragraph: para_4c9e7537-328b-4dd8-a866-be487298c270
  - row: "11"
    type: CODE
    concept: EV (111049, DCM, "Qualitative Difference")
    vm: 1-n
    requirement: UC
    forbidden_if: not value_is(row("1"), "111153", "DCM")
    sentence: 6a511c5fdc13
    values: DCID 6134
    paragraph: para_f687e64d-fed0-406d-aa95-4adc11b0da3b
    rows:
      - row: "12"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (111021, DCM, "Description of Change")
        requirement: U
        paragraph: para_02febf20-54a4-426b-910f-c4456a2cd62e
      - row: "13"
        relationship: INFERRED FROM
        by_reference: true
        type: CODE
        vm: "2"
        requirement: M
        paragraph: para_1dc2adb7-24eb-4c83-88f1-c5a51511144f
