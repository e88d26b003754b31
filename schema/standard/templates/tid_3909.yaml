# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Best Illustration of Findings
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: IMAGE
    concept: EV (121080, DCM, "Best illustration of finding")
    requirement: U
    paragraph: para_24059209-20d9-4aeb-87df-3b1a2cfbee42
  - row: "2"
    relationship: CONTAINS
    type: WAVEFORM
    concept: EV (121080, DCM, "Best illustration of finding")
    requirement: U
    paragraph: para_fa1e3bd5-af34-42ed-9c04-68094435af69
  - row: "3"
    relationship: CONTAINS
    type: SCOORD
    concept: EV (121080, DCM, "Best illustration of finding")
    requirement: U
    paragraph: para_2ce75491-7c27-4048-8c0c-dcada39626e5
    rows:
      - row: "4"
        relationship: SELECTED FROM
        type: IMAGE
        requirement: M
        paragraph: para_7e422192-5e85-4fdf-852e-d5e94c80a405
  - row: "5"
    relationship: CONTAINS
    type: TCOORD
    concept: EV (121080, DCM, "Best illustration of finding")
    requirement: U
    paragraph: para_467f0ee5-5dae-4f19-8f86-f1675cccea49
    rows:
      - row: "6"
        relationship: SELECTED FROM
        type: SCOORD
        requirement: MC
        required_if: absent(row("8", "9"))
        forbidden_if: present(row("8", "9"))
        sentence: 5dacab0224bd
        paragraph: para_18eda834-4e52-48f1-9efc-f807e3d506b0
        rows:
          - row: "7"
            relationship: SELECTED FROM
            type: IMAGE
            requirement: M
            paragraph: para_5cbc6a75-be9e-4840-a35a-2f041833beb3
      - row: "8"
        relationship: SELECTED FROM
        type: WAVEFORM
        requirement: MC
        required_if: absent(row("6", "9"))
        forbidden_if: present(row("6", "9"))
        sentence: "386879903532"
        paragraph: para_26216054-45d1-42bf-9b0a-26842f338104
      - row: "9"
        relationship: SELECTED FROM
        type: IMAGE
        requirement: MC
        required_if: absent(row("6", "8"))
        forbidden_if: present(row("6", "8"))
        sentence: a5d768dfaffa
        paragraph: para_a5f26b11-4c54-4664-9b40-fcd3a881def7
