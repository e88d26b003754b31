# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: X-Ray Source Reference Coordinate System
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130519, DCM, "X-Ray Source Reference Coordinate System")
    requirement: M
    paragraph: para_2a78de2d-951f-42a5-a9c0-74a10af0df98
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111526, DCM, "DateTime Started")
        requirement: M
        paragraph: para_5568e7e5-7f69-4be4-9ff9-32a079352d49
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111527, DCM, "DateTime Ended")
        requirement: M
        paragraph: para_185ef66e-f34e-4df1-969a-3d0617c115ae
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113832, DCM, "Identification of the X-Ray Source")
        requirement: M
        paragraph: para_78c692a6-428b-40d3-b366-136ef45f9fe4
      - row: "5"
        relationship: CONTAINS
        type: TABLE
        concept: EV (130520, DCM, "Transformation Matrix")
        requirement: M
        checks:
          - require: this.NumberOfTableColumns == 4
            sentence: a1e670538d76
          - require: this.NumberOfTableRows == 4
            sentence: 500484af1704
          - require: all(x.SelectorAttributeVR == "FD" for x in cells(this, 0))
            sentence: 3a5601392cdf
        paragraph: para_92203928-33a6-443f-b06f-d8891a381dd2
      - row: "6"
        relationship: CONTAINS
        type: SCOORD3D
        concept: EV (130521, DCM, "Center of Rotation")
        requirement: MC
        required_if: present(row("8"))
        forbidden_if: absent(row("8"))
        sentence: 9aeff0a245cc
        checks:
          - require: this.GraphicType == "POINT"
            sentence: e61e51ded56a
        paragraph: para_83a2bb91-3bd1-49e1-8535-1aebcd5cbc8b
      - row: "7"
        relationship: CONTAINS
        type: SCOORD3D
        concept: EV (130522, DCM, "Rotation Plane Normal Point")
        requirement: MC
        required_if: present(row("8"))
        forbidden_if: absent(row("8"))
        sentence: 9aeff0a245cc
        checks:
          - require: this.GraphicType == "POINT"
            sentence: e61e51ded56a
        paragraph: para_636d324c-93f1-4a1b-90b8-2b1c1fc4fa0d
      - row: "8"
        relationship: CONTAINS
        type: TABLE
        concept: EV (130523, DCM, "Rotation Angle")
        requirement: U
        checks:
          - require: this.NumberOfTableColumns == 2
            sentence: 952decbe7f47
          - require: absent(column(this, 1).ConceptNameCodeSequence) or concept_is(column(this, 1), "111526", "DCM")
            sentence: aa2f30bd75fd
          - require: absent(column(this, 2).ConceptNameCodeSequence) or concept_is(column(this, 2), "130523", "DCM")
            sentence: f75ba5e48f2e
          - require: absent(column(this, 2).MeasurementUnitsCodeSequence) or units_are(column(this, 2), "deg", "UCUM")
            sentence: 1f8ac1eaa33f
          - require: all(x.SelectorAttributeVR == "DT" for x in cells(this, 1))
            sentence: 7fbabb5d4165
          - require: all(x.SelectorAttributeVR == "FD" for x in cells(this, 2))
            sentence: 456e6692b68e
        paragraph: para_acc88fd4-f04f-4935-8cf9-6abcbbbbcf71
