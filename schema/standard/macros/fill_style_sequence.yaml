# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fill Style Sequence
table: C.10-5c
section: C.10.5.1.3.14
attributes:
  - keyword: FillStyleSequence
    type: 3
    items: 1
    attributes:
      - keyword: PatternOnColorCIELabValue
        type: 1
      - keyword: PatternOffColorCIELabValue
        type: 3
      - keyword: PatternOnOpacity
        type: 1
      - keyword: PatternOffOpacity
        type: 1
      - keyword: FillMode
        type: 1
        enumerated:
          - SOLID
          - STIPPELED
      - keyword: FillPattern
        type: 1C
        required_if: FillMode == "STIPPELED"
        sentence: d52d648d43d4
