# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Line Style Sequence
table: C.10-5b
section: C.10.5.1.3.13
attributes:
  - keyword: LineStyleSequence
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
        type: 3
      - keyword: LineThickness
        type: 1
      - keyword: LineDashingStyle
        type: 1
        enumerated:
          - SOLID
          - DASHED
      - keyword: LinePattern
        type: 1C
        required_if: LineDashingStyle == "DASHED"
        sentence: ef874edd4d25
      - keyword: ShadowStyle
        type: 1
        enumerated:
          - NORMAL
          - OUTLINED
          - "OFF"
      - keyword: ShadowOffsetX
        type: 1
      - keyword: ShadowOffsetY
        type: 1
      - keyword: ShadowColorCIELabValue
        type: 1
      - keyword: ShadowOpacity
        type: 1
