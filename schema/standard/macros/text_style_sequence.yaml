# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Text Style Sequence
table: C.10-5a
section: C.10.5.1.3.12.2
attributes:
  - keyword: TextStyleSequence
    type: 3
    items: 1
    attributes:
      - keyword: FontName
        type: 3
      - keyword: FontNameType
        type: 1C
        required_if: present(FontName)
        sentence: ca78b2dff2c4
        defined:
          - ISO_32000
      - keyword: CSSFontName
        type: 1
      - keyword: TextColorCIELabValue
        type: 1
      - keyword: HorizontalAlignment
        type: 1C
        required_if: present(BoundingBoxTopLeftHandCorner)
        sentence: 8ab17cc70e54
        enumerated:
          - LEFT
          - CENTER
          - RIGHT
      - keyword: VerticalAlignment
        type: 1C
        required_if: present(BoundingBoxTopLeftHandCorner)
        sentence: 8ab17cc70e54
        enumerated:
          - TOP
          - CENTER
          - BOTTOM
      - keyword: ShadowStyle
        type: 1
        enumerated:
          - NORMAL
          - OUTLINED
          - "OFF"
      - keyword: ShadowOffsetX
        type: 1C
        required_if: ShadowStyle != "OFF"
        sentence: bdc5ac86370f
      - keyword: ShadowOffsetY
        type: 1C
        required_if: ShadowStyle != "OFF"
        sentence: bdc5ac86370f
      - keyword: ShadowColorCIELabValue
        type: 1C
        required_if: ShadowStyle != "OFF"
        sentence: bdc5ac86370f
      - keyword: ShadowOpacity
        type: 1C
        required_if: ShadowStyle != "OFF"
        sentence: bdc5ac86370f
      - keyword: Underlined
        type: 1
        enumerated:
          - "Y"
          - "N"
      - keyword: Bold
        type: 1
        enumerated:
          - "Y"
          - "N"
      - keyword: Italic
        type: 1
        enumerated:
          - "Y"
          - "N"
