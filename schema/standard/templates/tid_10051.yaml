# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Beam Position
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130524, DCM, "Beam Position")
    requirement: M
    paragraph: para_28d76c61-1dbb-4d1a-824a-83077aec6c82
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111526, DCM, "DateTime Started")
        requirement: M
        paragraph: para_08cd5ef2-2f0f-493f-9584-fc21824ea313
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111527, DCM, "DateTime Ended")
        requirement: M
        paragraph: para_aae33f46-d448-4e53-99db-c826c36d48f5
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113832, DCM, "Identification of the X-Ray Source")
        requirement: M
        paragraph: para_af275ca1-4744-4f4e-ae29-c27ca51798c1
      - row: "5"
        relationship: CONTAINS
        type: SCOORD3D
        concept: EV (130525, DCM, "Output Measurement Point Position")
        requirement: M
        checks:
          - require: this.GraphicType == "POINT"
            sentence: e61e51ded56a
        paragraph: para_273d4ae4-ee13-4943-9aef-7e139c9a6cc4
        rows:
          - row: "6"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (130518, DCM, "Value Timing")
            requirement: U
            values: DCID 10073
            paragraph: para_b61947d6-9739-46fb-9c83-04bddabb35e7
      - row: "7"
        relationship: CONTAINS
        type: SCOORD3D
        concept: EV (130526, DCM, "Reference Point Position")
        requirement: MC
        required_if: (present(row_of("10041", "21")) or present(row_of("10041", "22"))) and (same(row_of("10041", "2").TextValue, row("4").TextValue) or unknown)
        sentence: a2c4029e2fb5
        origin: reading
        checks:
          - require: this.GraphicType == "POINT"
            sentence: e61e51ded56a
        paragraph: para_6af05574-d255-45a1-bd11-fd6e06b71fa2
        rows:
          - row: "8"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (130518, DCM, "Value Timing")
            requirement: U
            values: DCID 10073
            paragraph: para_f9d264bc-ff69-4fb8-9911-1f86f7ffb129
      - row: "9"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (128472, DCM, "X-Ray Beam Attenuator Model")
        vm: 1-n
        requirement: MC
        required_if: unknown
        sentence: 12bd636cfd03
        origin: reading
        paragraph: para_e1d29ed0-cc15-43eb-b07b-389e18e446c6
        rows:
          - row: "10"
            relationship: CONTAINS
            type: TEXT
            concept: EV (130527, DCM, "Identification of the Attenuator")
            requirement: M
            paragraph: para_c3f18e72-191a-4870-973b-855cdc23a5fa
          - row: "11"
            relationship: CONTAINS
            type: IMAGE
            concept: EV (128470, DCM, "X-Ray Attenuator Model Data")
            requirement: MC
            required_if: absent(row("12", "13"))
            forbidden_if: present(row("12", "13"))
            sentence: 8b1cf2102e4a
            paragraph: para_e4f41f8a-0c39-43c4-950b-24c7ebc25bb8
          - row: "12"
            relationship: CONTAINS
            type: COMPOSITE
            concept: EV (128470, DCM, "X-Ray Attenuator Model Data")
            requirement: MC
            required_if: absent(row("11", "13"))
            forbidden_if: present(row("11", "13"))
            sentence: 0a9e31adcbaa
            paragraph: para_ca16f35d-7d74-4327-9e34-3d60cc91797f
          - row: "13"
            relationship: CONTAINS
            type: UIDREF
            concept: EV (128470, DCM, "X-Ray Attenuator Model Data")
            requirement: MC
            required_if: absent(row("11", "12"))
            forbidden_if: present(row("11", "12"))
            sentence: 0420819a98a7
            paragraph: para_52d18646-3b0b-441c-9813-43387841cdaf
          - row: "14"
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
            paragraph: para_4d35bb94-398b-4f74-b25b-81166de7f86e
