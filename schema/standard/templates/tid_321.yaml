# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Waveform or Temporal Coordinates
extensible: true
ordered: true
parameters:
  - Purpose
rows:
  - row: "1"
    relationship: INFERRED FROM
    type: WAVEFORM
    concept: $Purpose
    requirement: MC
    required_if: absent(row("2", "3"))
    forbidden_if: present(row("2", "3"))
    sentence: f419c2548be2
    paragraph: para_ac0fb94a-d0d3-4b06-a702-ec652580983e
  - row: "2"
    relationship: INFERRED FROM
    by_reference: true
    type: WAVEFORM
    requirement: MC
    required_if: absent(row("1", "3"))
    forbidden_if: present(row("1", "3"))
    sentence: 7ed458cca597
    paragraph: para_e710cf00-3d41-4f50-81f6-9433f72a2db0
  - row: "3"
    relationship: INFERRED FROM
    type: TCOORD
    concept: $Purpose
    requirement: MC
    required_if: absent(row("1", "2"))
    forbidden_if: present(row("1", "2"))
    sentence: 972b8562a0b6
    paragraph: para_3cb25d62-8a73-47dc-9ab7-209ffec5d131
    rows:
      - row: "4"
        relationship: SELECTED FROM
        type: WAVEFORM
        requirement: MC
        required_if: absent(row("5"))
        forbidden_if: present(row("5"))
        sentence: a66ceda424e3
        paragraph: para_200e2050-6259-44eb-90d3-2a21d5b88ad1
      - row: "5"
        relationship: SELECTED FROM
        by_reference: true
        type: WAVEFORM
        requirement: MC
        required_if: absent(row("4"))
        forbidden_if: present(row("4"))
        sentence: f98832f13782
        paragraph: para_b2aea49b-df60-4553-a506-366a223977df
