# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Linear Measurement
extensible: true
ordered: true
rows:
  - row: "1"
    type: NUM
    concept: DCID 7470
    requirement: M
    units: DCID 7460
    paragraph: para_c5f850c8-4cd8-4f29-afbd-55ff6a345c3d
    rows:
      - row: "2"
        relationship: INFERRED FROM
        type: SCOORD
        concept: EV (121055, DCM, "Path")
        requirement: UC
        forbidden_if: present(row("5"))
        sentence: fa73f99fcccf
        checks:
          - require: this.GraphicType in ("POLYLINE", "CIRCLE", "ELLIPSE")
            sentence: 02381cea2558
        paragraph: para_2785d758-8ab9-48e8-9f5a-51802096b325
        rows:
          - row: "3"
            relationship: SELECTED FROM
            by_reference: true
            type: IMAGE
            requirement: MC
            required_if: absent(row("4"))
            forbidden_if: present(row("4"))
            sentence: f98832f13782
            paragraph: para_7b609882-fa90-4766-ace0-75a95a2380ba
          - row: "4"
            relationship: SELECTED FROM
            type: IMAGE
            requirement: MC
            required_if: absent(row("3"))
            forbidden_if: present(row("3"))
            sentence: 08f9b61729cb
            paragraph: para_5326b6b5-ec81-4b4f-9825-0cf661308f66
      - row: "5"
        relationship: INFERRED FROM
        type: SCOORD
        concept: EV (121230, DCM, "Path Vertex")
        vm: 2-n
        requirement: UC
        forbidden_if: present(row("2"))
        sentence: aca666d936eb
        checks:
          - require: this.GraphicType == "POINT"
            sentence: e61e51ded56a
        paragraph: para_573836b7-01bc-438a-8762-5bb8bd575cf5
        rows:
          - row: "6"
            relationship: SELECTED FROM
            by_reference: true
            type: IMAGE
            requirement: MC
            required_if: absent(row("7"))
            forbidden_if: present(row("7"))
            sentence: ed455003b00b
            paragraph: para_ac7fc28b-1dfb-485a-8bbc-bd916bbf5cfa
          - row: "7"
            relationship: SELECTED FROM
            type: IMAGE
            requirement: MC
            required_if: absent(row("6"))
            forbidden_if: present(row("6"))
            sentence: 4bb8938d57f6
            paragraph: para_b185bfcd-c3bb-4895-a925-b1bbf52358da
      - row: "8"
        relationship: HAS OBS CONTEXT
        include: "4108"
        requirement: U
        paragraph: para_972a4249-ff3e-4032-8ee4-1ffc0d634ab3
