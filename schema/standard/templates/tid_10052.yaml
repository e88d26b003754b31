# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Attenuator Position
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130528, DCM, "Attenuator Position")
    requirement: M
    paragraph: para_943fec6c-1a6b-413b-a5b2-7a3cb8cb62ad
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111526, DCM, "DateTime Started")
        requirement: M
        paragraph: para_efc0d075-eadf-4b48-a1c8-17d0f593a4be
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111527, DCM, "DateTime Ended")
        requirement: M
        paragraph: para_8e1ed0d9-36ec-44f9-8f5d-87c77f5c385e
      - row: "4"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (128472, DCM, "X-Ray Beam Attenuator Model")
        vm: 1-n
        requirement: MC
        required_if: unknown
        sentence: "0b034e6b8788"
        origin: reading
        paragraph: para_0db84ea4-1be9-486b-934a-62e9c17fdc20
        rows:
          - row: "5"
            relationship: CONTAINS
            type: TEXT
            concept: EV (130527, DCM, "Identification of the Attenuator")
            requirement: M
            paragraph: para_4e99baf0-8295-4f5c-bb66-8239e8dc2f48
          - row: "6"
            relationship: CONTAINS
            type: IMAGE
            concept: EV (128470, DCM, "X-Ray Attenuator Model Data")
            requirement: MC
            required_if: absent(row("7", "8"))
            forbidden_if: present(row("7", "8"))
            sentence: 3d55fda32f51
            paragraph: para_a4291c2f-61fb-472c-bc00-96a49bbfb95e
          - row: "7"
            relationship: CONTAINS
            type: COMPOSITE
            concept: EV (128470, DCM, "X-Ray Attenuator Model Data")
            requirement: MC
            required_if: absent(row("6", "8"))
            forbidden_if: present(row("6", "8"))
            sentence: a5d768dfaffa
            paragraph: para_5bec8177-41b6-4e8f-bcee-a834294a9430
          - row: "8"
            relationship: CONTAINS
            type: UIDREF
            concept: EV (128470, DCM, "X-Ray Attenuator Model Data")
            requirement: MC
            required_if: absent(row("6", "7"))
            forbidden_if: present(row("6", "7"))
            sentence: 8f564d1023a4
            paragraph: para_ca8816c4-ec50-4c67-8121-e92acf5b3373
          - row: "9"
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
            paragraph: para_d82103c7-a231-44f6-929f-ac1e03dccd22
