# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Radiation Technique
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130511, DCM, "Radiation Technique")
    requirement: M
    paragraph: para_3a419108-d255-4a67-bf20-050f5eb9a642
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111526, DCM, "DateTime Started")
        requirement: M
        paragraph: para_f7940b04-c12e-4f7c-bdea-490c65f4b31e
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111527, DCM, "DateTime Ended")
        requirement: M
        paragraph: para_aad4cbad-d699-44cb-b2f0-bd1d774a9d2a
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113832, DCM, "Identification of the X-Ray Source")
        requirement: M
        paragraph: para_9596c57f-d878-44a2-8f9b-e5e2f11a8401
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (111634, DCM, "Half Value Layer")
        requirement: UC
        forbidden_if: present(row("7"))
        sentence: bbf30ea623ea
        units: EV (mm, UCUM, "mm")
        paragraph: para_062bb54e-d460-4a57-8756-22139a6fced6
        rows:
          - row: "6"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (130510, DCM, "Reported Value Type")
            requirement: U
            values: DCID 10072
            paragraph: para_ce7158e9-70a0-4721-97c9-d71409de6a26
      - row: "7"
        relationship: CONTAINS
        type: TABLE
        concept: EV (111634, DCM, "Half Value Layer")
        requirement: UC
        forbidden_if: present(row("5"))
        sentence: fa73f99fcccf
        checks:
          - require: this.NumberOfTableColumns == 2
            sentence: 952decbe7f47
          - require: absent(column(this, 1).ConceptNameCodeSequence) or concept_is(column(this, 1), "111526", "DCM")
            sentence: aa2f30bd75fd
          - require: absent(column(this, 2).ConceptNameCodeSequence) or concept_is(column(this, 2), "111634", "DCM")
            sentence: e4dbae34c069
          - require: absent(column(this, 2).MeasurementUnitsCodeSequence) or units_are(column(this, 2), "mm", "UCUM")
            sentence: 43f03d4ac3a1
          - require: all(x.SelectorAttributeVR == "DT" for x in cells(this, 1))
            sentence: 7fbabb5d4165
          - require: all(x.SelectorAttributeVR == "FL" for x in cells(this, 2))
            sentence: 95733d1c7d1e
        paragraph: para_fb4777e9-5ac5-4e98-83ef-30e73f89194d
        rows:
          - row: "8"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (130510, DCM, "Reported Value Type")
            requirement: U
            values: DCID 10072
            paragraph: para_baa57567-a442-49ad-8d3d-e7e5b8bd5889
      - row: "9"
        relationship: CONTAINS
        type: NUM
        concept: EV (113733, DCM, "KVP")
        requirement: MC
        required_if: absent(row("11"))
        forbidden_if: present(row("11"))
        sentence: 79035ef98398
        units: EV (kV, UCUM, "kV")
        paragraph: para_8155206a-ad79-4f8e-b4a8-391b198e7e9e
        rows:
          - row: "10"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (130510, DCM, "Reported Value Type")
            requirement: U
            values: DCID 10072
            paragraph: para_acb2bdec-9239-4736-a029-3bfc27eaf53c
      - row: "11"
        relationship: CONTAINS
        type: TABLE
        concept: EV (113733, DCM, "KVP")
        requirement: MC
        required_if: absent(row("9"))
        forbidden_if: present(row("9"))
        sentence: 47f2df2c3763
        checks:
          - require: this.NumberOfTableColumns == 2
            sentence: 952decbe7f47
          - require: absent(column(this, 1).ConceptNameCodeSequence) or concept_is(column(this, 1), "111526", "DCM")
            sentence: aa2f30bd75fd
          - require: absent(column(this, 2).ConceptNameCodeSequence) or concept_is(column(this, 2), "113733", "DCM")
            sentence: 1f693ae4e529
          - require: absent(column(this, 2).MeasurementUnitsCodeSequence) or units_are(column(this, 2), "kV", "UCUM")
            sentence: 37f32cf5266d
          - require: all(x.SelectorAttributeVR == "DT" for x in cells(this, 1))
            sentence: 7fbabb5d4165
          - require: all(x.SelectorAttributeVR == "FL" for x in cells(this, 2))
            sentence: 95733d1c7d1e
        paragraph: para_b555109a-66c3-45f7-8b0c-cf27c8210ec0
        rows:
          - row: "12"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (130510, DCM, "Reported Value Type")
            requirement: U
            values: DCID 10072
            paragraph: para_c7ab3f99-53c0-4f7b-a223-c9e156430bf0
      - row: "13"
        relationship: CONTAINS
        type: NUM
        concept: EV (113734, DCM, "X-Ray Tube Current")
        requirement: MC
        required_if: absent(row("15"))
        forbidden_if: present(row("15"))
        sentence: 6f647c900f1d
        units: EV (mA, UCUM, "mA")
        paragraph: para_f23df8f8-417f-4d60-b7e1-b18186789b64
        rows:
          - row: "14"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (130510, DCM, "Reported Value Type")
            requirement: U
            values: DCID 10072
            paragraph: para_f16cb331-cca5-4084-8e42-4db548937ae7
      - row: "15"
        relationship: CONTAINS
        type: TABLE
        concept: EV (113734, DCM, "X-Ray Tube Current")
        requirement: MC
        required_if: absent(row("13"))
        forbidden_if: present(row("13"))
        sentence: 44561c936889
        checks:
          - require: this.NumberOfTableColumns == 2
            sentence: 952decbe7f47
          - require: absent(column(this, 1).ConceptNameCodeSequence) or concept_is(column(this, 1), "111526", "DCM")
            sentence: aa2f30bd75fd
          - require: absent(column(this, 2).ConceptNameCodeSequence) or concept_is(column(this, 2), "113734", "DCM")
            sentence: c0e8953d10ad
          - require: absent(column(this, 2).MeasurementUnitsCodeSequence) or units_are(column(this, 2), "mA", "UCUM")
            sentence: 7e81a7a49c2a
          - require: all(x.SelectorAttributeVR == "DT" for x in cells(this, 1))
            sentence: 7fbabb5d4165
          - require: all(x.SelectorAttributeVR == "FL" for x in cells(this, 2))
            sentence: 95733d1c7d1e
        paragraph: para_970ce3ad-c9dd-4b2b-8242-ac0ba7155f8b
        rows:
          - row: "16"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (130510, DCM, "Reported Value Type")
            requirement: U
            values: DCID 10072
            paragraph: para_0a895b3b-38ee-4a8f-8266-6b9214b929b4
      - row: "17"
        relationship: CONTAINS
        type: NUM
        concept: EV (113791, DCM, "Pulse Rate")
        requirement: UC
        forbidden_if: present(row("19"))
        sentence: 1873e8e22de4
        units: EV ({pulse}/s, UCUM, "pulse/s")
        paragraph: para_977a922f-2812-4283-a1c2-4517bbcd1de1
        rows:
          - row: "18"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (130510, DCM, "Reported Value Type")
            requirement: U
            values: DCID 10072
            paragraph: para_8d76b518-b43e-4175-8b88-b2aef825f619
      - row: "19"
        relationship: CONTAINS
        type: TABLE
        concept: EV (113791, DCM, "Pulse Rate")
        requirement: UC
        forbidden_if: present(row("17"))
        sentence: f65fe33aeb52
        checks:
          - require: this.NumberOfTableColumns == 2
            sentence: 952decbe7f47
          - require: absent(column(this, 1).ConceptNameCodeSequence) or concept_is(column(this, 1), "111526", "DCM")
            sentence: aa2f30bd75fd
          - require: absent(column(this, 2).ConceptNameCodeSequence) or concept_is(column(this, 2), "113791", "DCM")
            sentence: 7af1a000fd90
          - require: absent(column(this, 2).MeasurementUnitsCodeSequence) or units_are(column(this, 2), "{pulse}/s", "UCUM")
            sentence: e3c997f5ce1d
          - require: all(x.SelectorAttributeVR == "DT" for x in cells(this, 1))
            sentence: 7fbabb5d4165
          - require: all(x.SelectorAttributeVR == "FL" for x in cells(this, 2))
            sentence: 95733d1c7d1e
        paragraph: para_de128c1b-5202-466e-b7d8-1c9cfae1e5d3
        rows:
          - row: "20"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (130510, DCM, "Reported Value Type")
            requirement: U
            values: DCID 10072
            paragraph: para_0fa75b7a-1983-40e3-8ae5-317a904271da
      - row: "21"
        relationship: CONTAINS
        type: NUM
        concept: EV (113793, DCM, "Pulse Width")
        requirement: UC
        forbidden_if: present(row("23"))
        sentence: 10b700da2d3e
        units: EV (ms, UCUM, "ms")
        paragraph: para_df931bc0-af8f-4d2a-8467-59d6b1623b8b
        rows:
          - row: "22"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (130510, DCM, "Reported Value Type")
            requirement: U
            values: DCID 10072
            paragraph: para_66a14ef0-ef07-4230-b501-269e0a0bbb76
      - row: "23"
        relationship: CONTAINS
        type: TABLE
        concept: EV (113793, DCM, "Pulse Width")
        requirement: UC
        forbidden_if: present(row("21"))
        sentence: cfa21ea53ddb
        checks:
          - require: this.NumberOfTableColumns == 2
            sentence: 952decbe7f47
          - require: absent(column(this, 1).ConceptNameCodeSequence) or concept_is(column(this, 1), "111526", "DCM")
            sentence: aa2f30bd75fd
          - require: absent(column(this, 2).ConceptNameCodeSequence) or concept_is(column(this, 2), "113793", "DCM")
            sentence: 30a841bde85e
          - require: absent(column(this, 2).MeasurementUnitsCodeSequence) or units_are(column(this, 2), "ms", "UCUM")
            sentence: 930aea8bff64
          - require: all(x.SelectorAttributeVR == "DT" for x in cells(this, 1))
            sentence: 7fbabb5d4165
          - require: all(x.SelectorAttributeVR == "FL" for x in cells(this, 2))
            sentence: 95733d1c7d1e
        paragraph: para_9bc7ebb5-dcb1-438d-812e-50a5f343099f
        rows:
          - row: "24"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (130510, DCM, "Reported Value Type")
            requirement: U
            values: DCID 10072
            paragraph: para_ad1ace44-13b7-4669-911f-3f42ceaed316
