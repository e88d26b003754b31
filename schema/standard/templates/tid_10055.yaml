# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Attenuator Characteristics
extensible: true
ordered: false
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (130531, DCM, "Attenuator Characteristics")
    requirement: M
    paragraph: para_51ad62dd-cc73-4332-9ad1-5cb40d16808b
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (130527, DCM, "Identification of the Attenuator")
        requirement: M
        paragraph: para_339c93ea-28a8-4a07-bfd6-2c56b23d2bbc
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (128458, DCM, "Attenuator Category")
        requirement: M
        values: DCID 10066
        paragraph: para_400abd98-92f7-4857-9677-a613d5a1e5e6
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (113757, DCM, "X-Ray Filter Material")
        requirement: MC
        required_if: absent(row("5"))
        forbidden_if: present(row("5"))
        sentence: a66ceda424e3
        values: DCID 10067
        paragraph: para_a263ec2c-3314-437d-ae02-08e139ac74f9
      - row: "5"
        relationship: CONTAINS
        type: CODE
        concept: EV (128465, DCM, "Equivalent Attenuator Material")
        requirement: MC
        required_if: absent(row("4"))
        forbidden_if: present(row("4"))
        sentence: f98832f13782
        values: DCID 10067
        paragraph: para_1d025707-7b12-4504-8a75-868cab449ff7
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: EV (113772, DCM, "X-Ray Filter Type")
        requirement: M
        values: DCID 10007
        paragraph: para_d920e24f-0f77-4717-b777-d6c2b2d83172
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (113758, DCM, "X-Ray Filter Thickness Minimum")
        requirement: MC
        required_if: absent(row("9"))
        forbidden_if: present(row("9"))
        sentence: 47f2df2c3763
        units: EV (mm, UCUM, "mm")
        paragraph: para_27460602-6cf3-4912-9fe7-de943d160404
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (113773, DCM, "X-Ray Filter Thickness Maximum")
        requirement: MC
        required_if: present(row("7"))
        forbidden_if: absent(row("7"))
        sentence: d3e1aef0e7b9
        units: EV (mm, UCUM, "mm")
        paragraph: para_28200443-369c-472e-91cf-cc369637cf18
      - row: "9"
        relationship: CONTAINS
        type: NUM
        concept: EV (130509, DCM, "X-Ray Filter Thickness")
        requirement: MC
        required_if: absent(row("7"))
        forbidden_if: present(row("7"))
        sentence: ed455003b00b
        units: EV (mm, UCUM, "mm")
        paragraph: para_ff2c1406-07b5-4c16-a0e3-15066e903088
