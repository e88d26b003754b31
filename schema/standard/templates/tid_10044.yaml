# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Radiation Source Characteristics
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130508, DCM, "Radiation Source Characteristics")
    requirement: M
    paragraph: para_239dd84b-fd67-446e-884b-05b6ec488095
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111526, DCM, "DateTime Started")
        requirement: M
        paragraph: para_99ebe5b3-8d8c-4a7f-ac9a-ef921facd427
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111527, DCM, "DateTime Ended")
        requirement: M
        paragraph: para_e490219a-e09a-46eb-943e-95b3321c2016
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113832, DCM, "Identification of the X-Ray Source")
        requirement: M
        paragraph: para_860bd23b-bc24-46c8-b5da-85907f9e5039
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (113766, DCM, "Focal Spot Size")
        requirement: MC
        required_if: absent(row("6"))
        forbidden_if: present(row("6"))
        sentence: 4bb8938d57f6
        units: EV (mm, UCUM, "mm")
        paragraph: para_ba23f15a-6781-4c07-8357-28247427103d
      - row: "6"
        relationship: CONTAINS
        type: TABLE
        concept: EV (113766, DCM, "Focal Spot Size")
        requirement: MC
        required_if: absent(row("5"))
        forbidden_if: present(row("5"))
        sentence: a66ceda424e3
        checks:
          - require: this.NumberOfTableColumns == 2
            sentence: 952decbe7f47
          - require: absent(column(this, 1).ConceptNameCodeSequence) or concept_is(column(this, 1), "111526", "DCM")
            sentence: aa2f30bd75fd
          - require: absent(column(this, 2).ConceptNameCodeSequence) or concept_is(column(this, 2), "113766", "DCM")
            sentence: a98f5d8ca168
          - require: absent(column(this, 2).MeasurementUnitsCodeSequence) or units_are(column(this, 2), "mm", "UCUM")
            sentence: 43f03d4ac3a1
          - require: all(x.SelectorAttributeVR == "DT" for x in cells(this, 1))
            sentence: 7fbabb5d4165
          - require: all(x.SelectorAttributeVR == "FL" for x in cells(this, 2))
            sentence: 95733d1c7d1e
        paragraph: para_aa8fb5df-0188-4f2a-99a4-d4a04d4291be
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: EV (111632, DCM, "Anode Target Material")
        requirement: UC
        forbidden_if: present(row("8"))
        sentence: ed694a2a092a
        values: DCID 10016
        paragraph: para_2631f738-7c5e-4e8f-b703-fca7b63efeac
      - row: "8"
        relationship: CONTAINS
        type: TABLE
        concept: EV (111632, DCM, "Anode Target Material")
        requirement: UC
        forbidden_if: present(row("7"))
        sentence: bbf30ea623ea
        checks:
          - require: this.NumberOfTableColumns == 2
            sentence: 952decbe7f47
          - require: absent(column(this, 1).ConceptNameCodeSequence) or concept_is(column(this, 1), "111526", "DCM")
            sentence: aa2f30bd75fd
          - require: absent(column(this, 2).ConceptNameCodeSequence) or concept_is(column(this, 2), "111632", "DCM")
            sentence: 71133102d7f8
          - require: all(absent(x.ConceptCodeSequence) or value_in(x, "10016") for x in cells(this, 2))
            sentence: 771c0afa102c
          - require: all(x.SelectorAttributeVR == "DT" for x in cells(this, 1))
            sentence: 7fbabb5d4165
          - require: all(x.SelectorAttributeVR == "SQ" for x in cells(this, 2))
            sentence: b736749f805f
        paragraph: para_7068fcd3-a4f2-447f-a493-08ec83218ab7
      - row: "9"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (130531, DCM, "Attenuator Characteristics")
        vm: 1-n
        requirement: U
        paragraph: para_0afd26ff-7d51-4fda-9431-7bbce2779230
        rows:
          - row: "10"
            relationship: CONTAINS
            type: CODE
            concept: EV (113757, DCM, "X-Ray Filter Material")
            requirement: MC
            required_if: absent(row("13"))
            forbidden_if: present(row("13"))
            sentence: 44561c936889
            values: DCID 10067
            paragraph: para_80ec2d83-f02f-485a-a4dc-9d6aceec3f57
          - row: "11"
            relationship: CONTAINS
            type: NUM
            concept: EV (130509, DCM, "X-Ray Filter Thickness")
            requirement: MC
            required_if: present(row("10"))
            forbidden_if: absent(row("10"))
            sentence: e9e004bf231b
            units: EV (mm, UCUM, "mm")
            paragraph: para_fd04886d-a97f-4069-8dfb-c176d50aba64
            rows:
              - row: "12"
                relationship: HAS PROPERTIES
                type: CODE
                concept: EV (130510, DCM, "Reported Value Type")
                requirement: U
                values: DCID 10072
                paragraph: para_0285f3c8-a765-422e-80a8-0488f6e77b3e
          - row: "13"
            relationship: CONTAINS
            type: CODE
            concept: EV (128465, DCM, "Equivalent Attenuator Material")
            requirement: MC
            required_if: absent(row("10"))
            forbidden_if: present(row("10"))
            sentence: 891bee4ee3f4
            values: DCID 10067
            paragraph: para_d2ff0085-9091-40f6-9d30-281a931f330f
          - row: "14"
            relationship: CONTAINS
            type: NUM
            concept: EV (128469, DCM, "Equivalent Attenuator Thickness")
            requirement: MC
            required_if: present(row("13"))
            forbidden_if: absent(row("13"))
            sentence: 6055a0f6ec91
            units: EV (mm, UCUM, "mm")
            paragraph: para_4aa6671e-5c3d-44fa-b11f-a32140edf1a4
            rows:
              - row: "15"
                relationship: HAS PROPERTIES
                type: CODE
                concept: EV (130510, DCM, "Reported Value Type")
                requirement: U
                values: DCID 10072
                paragraph: para_66a8f7cb-9105-403a-9d54-a9e9d2061f52
