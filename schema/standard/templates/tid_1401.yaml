# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Area Measurement
extensible: true
ordered: true
rows:
  - row: "1"
    type: NUM
    concept: DCID 7471
    requirement: M
    units: DCID 7461
    paragraph: para_01c35ea8-d3c7-4c95-8597-7ff4881ae224
    rows:
      - row: "2"
        relationship: INFERRED FROM
        type: SCOORD
        concept: EV (121056, DCM, "Area Outline")
        requirement: MC
        required_if: concept_is(row("1"), "131184002", "SCT") and absent(row("5", "6"))
        forbidden_if: present(row("5", "6"))
        sentence: fcb71f7e2269
        origin: reading
        checks:
          - require: this.GraphicType != "MULTIPOINT"
            sentence: cf1ffe37b324
        paragraph: para_5a1e4f34-7041-4de4-9087-ac1afa2d74bc
        rows:
          - row: "3"
            relationship: SELECTED FROM
            by_reference: true
            type: IMAGE
            requirement: MC
            required_if: absent(row("4"))
            forbidden_if: present(row("4"))
            sentence: f98832f13782
            paragraph: para_a91d04ed-9b09-4349-a350-dddc2577e662
          - row: "4"
            relationship: SELECTED FROM
            type: IMAGE
            requirement: MC
            required_if: absent(row("3"))
            forbidden_if: present(row("3"))
            sentence: 08f9b61729cb
            paragraph: para_d97e2786-dae7-4ba7-9584-54b8fd3ac9be
      - row: "5"
        relationship: INFERRED FROM
        type: IMAGE
        concept: EV (121214, DCM, "Referenced Segmentation Frame")
        requirement: MC
        required_if: concept_is(row("1"), "131184002", "SCT") and absent(row("2", "6"))
        forbidden_if: present(row("2", "6"))
        sentence: 8763dbd6f4c8
        origin: reading
        paragraph: para_9401a623-af6a-4102-902c-ce6dac330026
      - row: "6"
        relationship: INFERRED FROM
        by_reference: true
        type: IMAGE
        requirement: MC
        required_if: concept_is(row("1"), "131184002", "SCT") and absent(row("2", "5"))
        forbidden_if: present(row("2", "5"))
        sentence: b3106540856c
        origin: reading
        paragraph: para_37f8117c-77a8-4ae6-ae87-9f9b84ee0448
      - row: "7"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (370129005, SCT, "Measurement Method")
        requirement: U
        values: DCID 7473
        paragraph: para_10babb7a-6364-4ebf-a9a4-46b75d885aa1
      - row: "8"
        relationship: HAS OBS CONTEXT
        include: "4108"
        requirement: U
        paragraph: para_43ad30d8-5f6e-458d-a194-370106f3eaed
