# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Patient Attenuation Characteristics
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130529, DCM, "Patient Attenuation Characteristics")
    requirement: M
    paragraph: para_763072e5-0ba8-4d23-b4fc-778a8e3ac421
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111526, DCM, "DateTime Started")
        requirement: M
        paragraph: para_a6fcfa1a-1dfb-49be-ab2b-9564706b4168
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111527, DCM, "DateTime Ended")
        requirement: M
        paragraph: para_ddc27a7a-ac3d-47db-bace-a0e57489f8f4
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113832, DCM, "Identification of the X-Ray Source")
        requirement: M
        paragraph: para_5bd70b1c-d51e-472d-a14f-5eeecff325e4
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (111638, DCM, "Patient Equivalent Thickness")
        requirement: UC
        forbidden_if: present(row("6"))
        sentence: 846dba860024
        units: EV (mm, UCUM, "mm")
        paragraph: para_57e65bfd-ba70-4029-ae76-5e96cace8b3e
      - row: "6"
        relationship: CONTAINS
        type: TABLE
        concept: EV (111638, DCM, "Patient Equivalent Thickness")
        requirement: UC
        forbidden_if: present(row("5"))
        sentence: fa73f99fcccf
        checks:
          - require: this.NumberOfTableColumns == 2
            sentence: 952decbe7f47
          - require: absent(column(this, 1).ConceptNameCodeSequence) or concept_is(column(this, 1), "111526", "DCM")
            sentence: aa2f30bd75fd
          - require: absent(column(this, 2).ConceptNameCodeSequence) or concept_is(column(this, 2), "111638", "DCM")
            sentence: bb8c3960e1ea
          - require: absent(column(this, 2).MeasurementUnitsCodeSequence) or units_are(column(this, 2), "mm", "UCUM")
            sentence: 43f03d4ac3a1
          - require: all(x.SelectorAttributeVR == "DT" for x in cells(this, 1))
            sentence: 7fbabb5d4165
          - require: all(x.SelectorAttributeVR == "FL" for x in cells(this, 2))
            sentence: 95733d1c7d1e
        paragraph: para_4bed75da-8edf-4d09-ac75-1945817dc948
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (113980, DCM, "Water Equivalent Diameter")
        requirement: UC
        forbidden_if: present(row("8"))
        sentence: ed694a2a092a
        units: EV (mm, UCUM, "mm")
        paragraph: para_45b393ad-cf26-43ca-813d-6e26681ae5c3
      - row: "8"
        relationship: CONTAINS
        type: TABLE
        concept: EV (113980, DCM, "Water Equivalent Diameter")
        requirement: UC
        forbidden_if: present(row("7"))
        sentence: bbf30ea623ea
        checks:
          - require: this.NumberOfTableColumns == 2
            sentence: 952decbe7f47
          - require: absent(column(this, 1).ConceptNameCodeSequence) or concept_is(column(this, 1), "111526", "DCM")
            sentence: aa2f30bd75fd
          - require: absent(column(this, 2).ConceptNameCodeSequence) or concept_is(column(this, 2), "113980", "DCM")
            sentence: 3346a9ae902b
          - require: absent(column(this, 2).MeasurementUnitsCodeSequence) or units_are(column(this, 2), "mm", "UCUM")
            sentence: 43f03d4ac3a1
          - require: all(x.SelectorAttributeVR == "DT" for x in cells(this, 1))
            sentence: 7fbabb5d4165
          - require: all(x.SelectorAttributeVR == "FL" for x in cells(this, 2))
            sentence: 95733d1c7d1e
        paragraph: para_04206b05-8175-41ac-9718-024c79aa11d4
      - row: "9"
        relationship: CONTAINS
        type: NUM
        concept: EV (113931, DCM, "Measured Lateral Dimension")
        requirement: UC
        forbidden_if: present(row("10"))
        sentence: 171089b212cb
        units: EV (mm, UCUM, "mm")
        paragraph: para_02130ea8-439e-4d87-8125-e20bdde16e37
      - row: "10"
        relationship: CONTAINS
        type: TABLE
        concept: EV (113931, DCM, "Measured Lateral Dimension")
        requirement: UC
        forbidden_if: present(row("9"))
        sentence: 8999f9072945
        checks:
          - require: this.NumberOfTableColumns == 2
            sentence: 952decbe7f47
          - require: absent(column(this, 1).ConceptNameCodeSequence) or concept_is(column(this, 1), "111526", "DCM")
            sentence: aa2f30bd75fd
          - require: absent(column(this, 2).ConceptNameCodeSequence) or concept_is(column(this, 2), "113931", "DCM")
            sentence: f2e52fae235a
          - require: absent(column(this, 2).MeasurementUnitsCodeSequence) or units_are(column(this, 2), "mm", "UCUM")
            sentence: 43f03d4ac3a1
          - require: all(x.SelectorAttributeVR == "DT" for x in cells(this, 1))
            sentence: 7fbabb5d4165
          - require: all(x.SelectorAttributeVR == "FL" for x in cells(this, 2))
            sentence: 95733d1c7d1e
        paragraph: para_10ab428d-6317-4ce8-99f3-e36ca3bcad5c
      - row: "11"
        relationship: CONTAINS
        type: NUM
        concept: EV (113932, DCM, "Measured AP Dimension")
        requirement: UC
        forbidden_if: present(row("12"))
        sentence: 202a87ecf80e
        units: EV (mm, UCUM, "mm")
        paragraph: para_79cb356d-1671-4bb7-887a-2cb99dd3aaf2
      - row: "12"
        relationship: CONTAINS
        type: TABLE
        concept: EV (113932, DCM, "Measured AP Dimension")
        requirement: UC
        forbidden_if: present(row("11"))
        sentence: 9d720e0ce7f5
        checks:
          - require: this.NumberOfTableColumns == 2
            sentence: 952decbe7f47
          - require: absent(column(this, 1).ConceptNameCodeSequence) or concept_is(column(this, 1), "111526", "DCM")
            sentence: aa2f30bd75fd
          - require: absent(column(this, 2).ConceptNameCodeSequence) or concept_is(column(this, 2), "113932", "DCM")
            sentence: e64d1cf6a909
          - require: absent(column(this, 2).MeasurementUnitsCodeSequence) or units_are(column(this, 2), "mm", "UCUM")
            sentence: 43f03d4ac3a1
          - require: all(x.SelectorAttributeVR == "DT" for x in cells(this, 1))
            sentence: 7fbabb5d4165
          - require: all(x.SelectorAttributeVR == "FL" for x in cells(this, 2))
            sentence: 95733d1c7d1e
        paragraph: para_8803e113-b297-49ec-8372-13e6dcb4d528
      - row: "13"
        relationship: CONTAINS
        type: NUM
        concept: EV (113933, DCM, "Derived Effective Diameter")
        requirement: UC
        forbidden_if: present(row("14"))
        sentence: 8db8492657b9
        units: EV (mm, UCUM, "mm")
        paragraph: para_1fc2d487-dd28-4391-b1ea-7078ffada65e
      - row: "14"
        relationship: CONTAINS
        type: TABLE
        concept: EV (113933, DCM, "Derived Effective Diameter")
        requirement: UC
        forbidden_if: present(row("13"))
        sentence: 53fd94158210
        checks:
          - require: this.NumberOfTableColumns == 2
            sentence: 952decbe7f47
          - require: absent(column(this, 1).ConceptNameCodeSequence) or concept_is(column(this, 1), "111526", "DCM")
            sentence: aa2f30bd75fd
          - require: absent(column(this, 2).ConceptNameCodeSequence) or concept_is(column(this, 2), "113933", "DCM")
            sentence: ab12a62c3fd3
          - require: absent(column(this, 2).MeasurementUnitsCodeSequence) or units_are(column(this, 2), "mm", "UCUM")
            sentence: 43f03d4ac3a1
          - require: all(x.SelectorAttributeVR == "DT" for x in cells(this, 1))
            sentence: 7fbabb5d4165
          - require: all(x.SelectorAttributeVR == "FL" for x in cells(this, 2))
            sentence: 95733d1c7d1e
        paragraph: para_9e3944fc-d522-45ca-9016-3f73c5b2b717
      - row: "15"
        relationship: CONTAINS
        type: CODE
        concept: EV (129715009, SCT, "Breast composition")
        requirement: UC
        forbidden_if: present(row("16"))
        sentence: 74a5ca719465
        values: DCID 6000
        paragraph: para_045d6df4-9416-4d49-b479-d8484e94af6a
      - row: "16"
        relationship: CONTAINS
        type: TABLE
        concept: EV (129715009, SCT, "Breast composition")
        requirement: UC
        forbidden_if: present(row("15"))
        sentence: 1414fca3b10e
        checks:
          - require: this.NumberOfTableColumns == 2
            sentence: 952decbe7f47
          - require: absent(column(this, 1).ConceptNameCodeSequence) or concept_is(column(this, 1), "111526", "DCM")
            sentence: aa2f30bd75fd
          - require: absent(column(this, 2).ConceptNameCodeSequence) or concept_is(column(this, 2), "129715009", "SCT")
            sentence: b6a579fa1c6c
          - require: all(absent(x.ConceptCodeSequence) or value_in(x, "6000") for x in cells(this, 2))
            sentence: e3d679525439
          - require: all(x.SelectorAttributeVR == "DT" for x in cells(this, 1))
            sentence: 7fbabb5d4165
          - require: all(x.SelectorAttributeVR == "SQ" for x in cells(this, 2))
            sentence: b736749f805f
        paragraph: para_6addf55a-bcba-44ef-b0e7-654b553e940c
