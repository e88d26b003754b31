# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Radiation Output
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130514, DCM, "Radiation Output")
    requirement: M
    paragraph: para_019e2e8c-16ce-4f83-bbd2-0cc68696a013
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111526, DCM, "DateTime Started")
        requirement: M
        paragraph: para_72b08a8a-15af-4db5-a77a-0035328da95b
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111527, DCM, "DateTime Ended")
        requirement: M
        paragraph: para_eb529b31-2265-48fb-b8e7-d7886aa06b20
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113832, DCM, "Identification of the X-Ray Source")
        requirement: M
        paragraph: para_ff7e7548-796a-4f27-8b80-2aed765f1432
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (130515, DCM, "Air Kerma at Output Measurement Point")
        requirement: MC
        required_if: absent(row("6"))
        forbidden_if: present(row("6"))
        sentence: 4bb8938d57f6
        units: EV (mGy, UCUM, "mGy")
        paragraph: para_6bfd4f08-30d5-45d8-b3f0-50df42823888
      - row: "6"
        relationship: CONTAINS
        type: TABLE
        concept: EV (130515, DCM, "Air Kerma at Output Measurement Point")
        requirement: MC
        required_if: absent(row("5"))
        forbidden_if: present(row("5"))
        sentence: a66ceda424e3
        checks:
          - require: this.NumberOfTableColumns == 2
            sentence: 952decbe7f47
          - require: absent(column(this, 1).ConceptNameCodeSequence) or concept_is(column(this, 1), "111527", "DCM")
            sentence: 7a012f53863c
          - require: absent(column(this, 2).ConceptNameCodeSequence) or concept_is(column(this, 2), "130515", "DCM")
            sentence: e9d8e4148c43
          - require: absent(column(this, 2).MeasurementUnitsCodeSequence) or units_are(column(this, 2), "mGy", "UCUM")
            sentence: 1f0689ca90e1
          - require: all(x.SelectorAttributeVR == "DT" for x in cells(this, 1))
            sentence: 7fbabb5d4165
          - require: all(x.SelectorAttributeVR == "FL" for x in cells(this, 2))
            sentence: 95733d1c7d1e
        paragraph: para_3ba97dee-f795-436e-9d8b-528993e81e25
