# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Imaging Agent Administration Adverse Events
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130212, DCM, "Imaging Agent Administration Adverse Events")
    requirement: M
    paragraph: para_6d70acf6-61c7-4d9f-8531-69c79793049b
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (130220, DCM, "Administration discontinued")
        requirement: U
        values: DCID 231
        paragraph: para_d2b5570d-d61c-4022-8418-6e26d074f26b
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (C41331, NCIt, "Adverse Event")
        vm: 1-n
        requirement: M
        values: DCID 60
        paragraph: para_c6e86e72-5f56-45c9-9ac6-eb41f36692ab
        rows:
          - row: "4"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (246112005, SCT, "Severity")
            requirement: U
            values: BCID 3716
            paragraph: para_1be685ad-a973-4297-be15-3ff2ca5ecaf0
          - row: "5"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (118578006, SCT, "Relative Time")
            requirement: U
            values: DCID 12102
            paragraph: para_9fd0b468-de2f-4ff7-be5c-f19aa99c7b20
          - row: "6"
            relationship: HAS PROPERTIES
            type: DATETIME
            concept: EV (130215, DCM, "Adverse Event Detection DateTime")
            requirement: M
            paragraph: para_fa60b022-aa94-4f78-b949-b40570f00214
          - row: "7"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (130214, DCM, "Estimated Extravasation Volume")
            requirement: UC
            forbidden_if: not value_is(row("3"), "95384003", "SCT") and unknown
            sentence: dc6a5605b871
            units: EV (ml, UCUM, "ml")
            paragraph: para_3ff8766c-e783-45c0-943e-dcb660c096fc
          - row: "8"
            relationship: HAS OBS CONTEXT
            type: UIDREF
            concept: EV (130216, DCM, "Referenced Imaging Agent Administration Step UID")
            requirement: U
            paragraph: para_e5434397-8da6-418d-93a3-403955890af1
          - row: "9"
            relationship: HAS OBS CONTEXT
            type: UIDREF
            concept: EV (130262, DCM, "Referenced Imaging Agent Administration Phase UID")
            requirement: U
            paragraph: para_6aee0aac-0705-4da8-af29-1432661b0229
          - row: "10"
            relationship: HAS PROPERTIES
            type: TEXT
            concept: EV (121106, DCM, "Comment")
            requirement: U
            paragraph: para_fb232b4d-8454-4e4b-b84f-a02451167102
