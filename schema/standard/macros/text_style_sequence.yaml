# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Text Style Sequence
table: C.10-5a
section: C.10.5.1.3.12.2
attributes:
  - keyword: TextStyleSequence
    type: 3
    attributes:
      - keyword: FontName
        type: 3
      - keyword: FontNameType
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3026519d91b2
        value_sets:
          - defined:
              - ISO_32000
            origin: grammar
      - keyword: CSSFontName
        type: 1
      - keyword: TextColorCIELabValue
        type: 1
      - keyword: HorizontalAlignment
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: cbff5394f610
        value_sets:
          - enumerated:
              - LEFT
              - CENTER
              - RIGHT
            origin: grammar
      - keyword: VerticalAlignment
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e517f7a768ea
        value_sets:
          - enumerated:
              - TOP
              - CENTER
              - BOTTOM
            origin: grammar
      - keyword: ShadowStyle
        type: 1
        value_sets:
          - enumerated:
              - NORMAL
              - OUTLINED
              - "OFF"
            origin: grammar
      - keyword: ShadowOffsetX
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 758b21bae31b
      - keyword: ShadowOffsetY
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1aac67f76d8e
      - keyword: ShadowColorCIELabValue
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3cfec45a11cd
      - keyword: ShadowOpacity
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d340b8ac0501
      - keyword: Underlined
        type: 1
        value_sets:
          - enumerated:
              - "Y"
              - "N"
            origin: grammar
      - keyword: Bold
        type: 1
        value_sets:
          - enumerated:
              - "Y"
              - "N"
            origin: grammar
      - keyword: Italic
        type: 1
        value_sets:
          - enumerated:
              - "Y"
              - "N"
            origin: grammar
