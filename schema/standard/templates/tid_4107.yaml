# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Chest CAD Geometry
extensible: false
ordered: true
rows:
  - row: "1"
    type: SCOORD
    concept: EV (111010, DCM, "Center")
    requirement: MC
    required_if: absent(row("4"))
    sentence: 3afbb429256c
    checks:
      - require: this.GraphicType == "POINT"
        sentence: e61e51ded56a
    paragraph: para_d26d7c17-93d8-4ad5-bd7c-40a01569b9db
    rows:
      - row: "2"
        relationship: SELECTED FROM
        type: IMAGE
        requirement: MC
        required_if: absent(row("3"))
        forbidden_if: present(row("3"))
        sentence: 08f9b61729cb
        paragraph: para_91db30ed-d8dd-4bec-b07e-9927b4bfe5da
      - row: "3"
        relationship: SELECTED FROM
        by_reference: true
        type: IMAGE
        requirement: MC
        required_if: absent(row("2"))
        forbidden_if: present(row("2"))
        sentence: c1b683c34671
        paragraph: para_217f8c11-75e7-45ad-9c77-659b981ab8f9
  - row: "4"
    type: SCOORD
    concept: EV (111041, DCM, "Outline")
    requirement: MC
    required_if: absent(row("1"))
    sentence: 3afbb429256c
    paragraph: para_6c5bdde2-ee6e-4944-a684-ad77789d88b1
    rows:
      - row: "5"
        relationship: SELECTED FROM
        type: IMAGE
        requirement: MC
        required_if: absent(row("6"))
        forbidden_if: present(row("6"))
        sentence: 4bb8938d57f6
        paragraph: para_95b88b0f-278e-439f-a001-865fa8188b2d
      - row: "6"
        relationship: SELECTED FROM
        by_reference: true
        type: IMAGE
        requirement: MC
        required_if: absent(row("5"))
        forbidden_if: present(row("5"))
        sentence: a66ceda424e3
        paragraph: para_f85fd222-af9e-423d-b0dd-3b92b724d384
