# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Volume Measurement
extensible: true
ordered: true
rows:
  - row: "1"
    type: NUM
    concept: DCID 7472
    requirement: M
    units: DCID 7462
    paragraph: para_7fd59d86-cff0-4966-a1ac-42256f4bce69
    rows:
      - row: "2"
        relationship: INFERRED FROM
        type: SCOORD
        concept: EV (121057, DCM, "Perimeter Outline")
        vm: 1-n
        requirement: UC
        forbidden_if: present(row("5", "6"))
        sentence: 71200836bfa4
        checks:
          - require: this.GraphicType != "MULTIPOINT"
            sentence: cf1ffe37b324
        paragraph: para_2ea3116f-973b-486b-941f-5ebf2646c7c4
        rows:
          - row: "3"
            relationship: SELECTED FROM
            by_reference: true
            type: IMAGE
            requirement: MC
            required_if: absent(row("4"))
            forbidden_if: present(row("4"))
            sentence: f98832f13782
            paragraph: para_30d65c38-00e2-4312-89e8-bd7b371d394d
          - row: "4"
            relationship: SELECTED FROM
            type: IMAGE
            requirement: MC
            required_if: absent(row("3"))
            forbidden_if: present(row("3"))
            sentence: 08f9b61729cb
            paragraph: para_1d858a9f-efa9-42dc-b5c6-c2d0fa71cd80
      - row: "5"
        relationship: INFERRED FROM
        type: IMAGE
        concept: EV (121191, DCM, "Referenced Segment")
        requirement: UC
        forbidden_if: present(row("2", "6"))
        sentence: ab0589dc49dc
        paragraph: para_a09ca001-3196-479f-9b20-1f890932504e
      - row: "6"
        relationship: INFERRED FROM
        by_reference: true
        type: IMAGE
        requirement: UC
        forbidden_if: present(row("2", "5"))
        sentence: da3fcab712e4
        paragraph: para_b7f0b3b0-dba9-4c35-a564-0e80ed688b9d
      - row: "7"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (370129005, SCT, "Measurement Method")
        requirement: U
        values: DCID 7474
        paragraph: para_0bf3e5a3-17c8-4400-ba3d-c65374afc145
      - row: "8"
        relationship: HAS OBS CONTEXT
        include: "4108"
        requirement: U
        paragraph: para_c5fbaf8c-bd9b-4652-bbd1-b5a025952f89
