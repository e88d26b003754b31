# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Fill Style Sequence
table: C.10-5c
section: C.10.5.1.3.14
attributes:
  - keyword: FillStyleSequence
    type: 3
    items: 1
    paragraph: para_d5341be1-a1c0-4ad4-bc49-b73914bfb936
    attributes:
      - keyword: PatternOnColorCIELabValue
        type: 1
        paragraph: para_a358f94e-cb04-49d8-bd0f-f3852e194246
      - keyword: PatternOffColorCIELabValue
        type: 3
        paragraph: para_9c3336af-5658-446b-a0ab-cbc88d28e8b7
      - keyword: PatternOnOpacity
        type: 1
        paragraph: para_1f2facb5-6d74-4d19-a1b6-dddb0955ec05
      - keyword: PatternOffOpacity
        type: 1
        paragraph: para_875a964e-74ba-48d9-9b6d-542370eb552a
      - keyword: FillMode
        type: 1
        enumerated:
          - SOLID
          - STIPPELED
        paragraph: para_467f579a-257c-4dda-a7da-5be1254d54f8
      - keyword: FillPattern
        type: 1C
        required_if: FillMode == "STIPPELED"
        sentence: d52d648d43d4
        paragraph: para_e31a5c6c-84e0-4cc0-b45f-211c8dae9b7b
