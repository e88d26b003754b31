# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Numeric Measurement
extensible: true
ordered: true
rows:
  - row: "1"
    type: NUM
    requirement: M
    units: DCID 82
    paragraph: para_49225e37-a8e5-4889-93cf-8d12c766c862
    rows:
      - row: "2"
        relationship: INFERRED FROM
        type: SCOORD
        vm: 1-n
        requirement: UC
        forbidden_if: present(row("5", "6"))
        sentence: 71200836bfa4
        paragraph: para_31c3b0fb-3d48-42fe-9bdf-6dcdfbd8be30
        rows:
          - row: "3"
            relationship: SELECTED FROM
            by_reference: true
            type: IMAGE
            requirement: MC
            required_if: absent(row("4"))
            forbidden_if: present(row("4"))
            sentence: f98832f13782
            paragraph: para_b8c384ab-ae00-43bb-955e-9e4c61ce8e2f
          - row: "4"
            relationship: SELECTED FROM
            type: IMAGE
            requirement: MC
            required_if: absent(row("3"))
            forbidden_if: present(row("3"))
            sentence: 08f9b61729cb
            paragraph: para_7e3f9c39-44e1-4522-b8ca-7c4934a206cf
      - row: "5"
        relationship: INFERRED FROM
        by_reference: true
        type: IMAGE
        concept: BCID 7003
        vm: 1-n
        requirement: UC
        forbidden_if: present(row("2", "6"))
        sentence: ab0589dc49dc
        paragraph: para_567d2082-e54e-4ef1-a668-cf4ad5f7618b
      - row: "6"
        relationship: INFERRED FROM
        type: IMAGE
        concept: BCID 7003
        vm: 1-n
        requirement: UC
        forbidden_if: present(row("2", "5"))
        sentence: da3fcab712e4
        paragraph: para_8b7f36a9-d82f-4d95-af64-9f9177339549
      - row: "7"
        relationship: HAS OBS CONTEXT
        include: "4108"
        requirement: U
        paragraph: para_c57b822c-20e8-4b93-b2fe-d0c2801217a4
