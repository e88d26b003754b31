# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Procedure Characteristics
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130530, DCM, "Procedure Characteristics")
    requirement: M
    paragraph: para_27fa593b-1dd5-455e-a030-1cc0790bfb49
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111526, DCM, "DateTime Started")
        requirement: M
        paragraph: para_98c2c6a9-18ba-48b4-8abf-ed35b5145313
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111527, DCM, "DateTime Ended")
        requirement: M
        paragraph: para_550314e0-1e03-4496-aa86-4ce85ff03877
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (113832, DCM, "Identification of the X-Ray Source")
        requirement: M
        units: EV (1, UCUM, "no units")
        paragraph: para_4c6d5358-d60f-4abf-b231-bf16c6ba37e8
      - row: "5"
        relationship: CONTAINS
        type: TEXT
        concept: EV (125203, DCM, "Acquisition Protocol")
        requirement: U
        paragraph: para_92e5916a-05ae-4cea-9b81-2a3991204f08
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: EV (113745, DCM, "Patient Table Relationship")
        requirement: U
        values: DCID 21
        paragraph: para_524fc197-9081-4951-b119-94567cff65eb
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: EV (113743, DCM, "Patient Orientation")
        requirement: U
        values: DCID 19
        paragraph: para_98ca56ff-e66b-4552-8dd6-6d07b68c32e8
        rows:
          - row: "8"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (113744, DCM, "Patient Orientation Modifier")
            requirement: M
            values: DCID 20
            paragraph: para_b680e816-b407-48ef-85a5-75bc48207574
      - row: "9"
        relationship: CONTAINS
        type: CODE
        concept: EV (123014, DCM, "Target Region")
        requirement: U
        values:
          - DCID 4016
          - DCID 4026
          - DCID 4028
          - DCID 4030
          - DCID 4031
        paragraph: para_4fc8e08f-4e73-4183-9ef2-18680262b8cc
        rows:
          - row: "10"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: UC
            forbidden_if: unknown
            sentence: 26f37d7ecdd4
            origin: reading
            values: DCID 244
            paragraph: para_75506bd9-fd51-4bc7-8392-eafe138b414d
      - row: "11"
        relationship: CONTAINS
        type: CODE
        concept: EV (111635, DCM, "X-Ray Grid")
        vm: 1-n
        requirement: U
        values: DCID 10017
        paragraph: para_655333f5-f65d-4596-80dd-15dfa17210fa
      - row: "12"
        relationship: CONTAINS
        type: NUM
        concept: EV (113750, DCM, "Distance Source to Detector")
        requirement: UC
        forbidden_if: present(row("13"))
        sentence: 53fd94158210
        units: EV (mm, UCUM, "mm")
        paragraph: para_d3eb8a4c-ebd5-4de9-b205-a7e7f7fbe6f8
      - row: "13"
        relationship: CONTAINS
        type: TABLE
        concept: EV (113750, DCM, "Distance Source to Detector")
        requirement: UC
        forbidden_if: present(row("12"))
        sentence: 202a87ecf80e
        checks:
          - require: this.NumberOfTableColumns == 2
            sentence: 952decbe7f47
          - require: absent(column(this, 1).ConceptNameCodeSequence) or concept_is(column(this, 1), "111526", "DCM")
            sentence: aa2f30bd75fd
          - require: absent(column(this, 2).MeasurementUnitsCodeSequence) or units_are(column(this, 2), "mm", "UCUM")
            sentence: 43f03d4ac3a1
          - require: all(x.SelectorAttributeVR == "DT" for x in cells(this, 1))
            sentence: 7fbabb5d4165
          - require: all(x.SelectorAttributeVR == "FL" for x in cells(this, 2))
            sentence: 95733d1c7d1e
        paragraph: para_17aecc33-109e-4487-9725-1a8f6e1fc132
