# Imported from the standard. To correct it, write a reading or a patch.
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
    attributes:
      - keyword: HorizontalPrismPower
        type: 1
      - keyword: HorizontalPrismBase
        type: 1
        enumerated:
          - IN
          - OUT
      - keyword: VerticalPrismPower
        type: 1
      - keyword: VerticalPrismBase
        type: 1
        enumerated:
          - UP
          - DOWN
