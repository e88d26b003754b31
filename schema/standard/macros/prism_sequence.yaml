# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Prism Sequence
table: C.8.25.6.2-1
section: C.8.25.6.2
attributes:
  - keyword: PrismSequence
    type: 1C
    required_if: fact(prism_measured)
    sentence: 3a30801bed02
    items: 1
    paragraph: para_d7b8b573-50ef-45d3-9535-05a6db77ff90
    attributes:
      - keyword: HorizontalPrismPower
        type: 1
        paragraph: para_0f2e6995-0a89-4429-aef5-4bb5741d0da5
      - keyword: HorizontalPrismBase
        type: 1
        enumerated:
          - IN
          - OUT
        paragraph: para_4c622401-290f-44c1-b4e6-0ccf97186a06
      - keyword: VerticalPrismPower
        type: 1
        paragraph: para_60d36ede-d5fa-4d78-b8e3-7e11c9f23e6b
      - keyword: VerticalPrismBase
        type: 1
        enumerated:
          - UP
          - DOWN
        paragraph: para_e91d191c-475a-40cf-93f0-a42ba5aaf91c
