# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hanging Protocol Selector Attribute Value
table: C.23.4-2
section: C.23.4.2
attributes:
  - keyword: SelectorATValue
    type: 1C
    required_if: SelectorAttributeVR == "AT"
    sentence: 757a7f587766
  - keyword: SelectorCSValue
    type: 1C
    required_if: SelectorAttributeVR == "CS"
    sentence: bd905440e408
  - keyword: SelectorISValue
    type: 1C
    required_if: SelectorAttributeVR == "IS"
    sentence: 5f12b56b86f9
  - keyword: SelectorLOValue
    type: 1C
    required_if: SelectorAttributeVR == "LO"
    sentence: 3f2e3246a1e6
  - keyword: SelectorLTValue
    type: 1C
    required_if: SelectorAttributeVR == "LT"
    sentence: a7978725a147
  - keyword: SelectorPNValue
    type: 1C
    required_if: SelectorAttributeVR == "PN"
    sentence: 137eb9d6b41a
  - keyword: SelectorSHValue
    type: 1C
    required_if: SelectorAttributeVR == "SH"
    sentence: 222542f91ada
  - keyword: SelectorSTValue
    type: 1C
    required_if: SelectorAttributeVR == "ST"
    sentence: b1b410c1e22d
  - keyword: SelectorUTValue
    type: 1C
    required_if: SelectorAttributeVR == "UT"
    sentence: 4e14ba5a310e
  - keyword: SelectorDSValue
    type: 1C
    required_if: SelectorAttributeVR == "DS"
    sentence: 92cde0618089
  - keyword: SelectorFDValue
    type: 1C
    required_if: SelectorAttributeVR == "FD"
    sentence: 531dd6dc6f7a
  - keyword: SelectorFLValue
    type: 1C
    required_if: SelectorAttributeVR == "FL"
    sentence: ce053a0a2c2e
  - keyword: SelectorULValue
    type: 1C
    required_if: SelectorAttributeVR == "UL"
    sentence: e9ad22830d95
  - keyword: SelectorUSValue
    type: 1C
    required_if: SelectorAttributeVR == "US"
    sentence: 1bacb8ed51ac
  - keyword: SelectorSLValue
    type: 1C
    required_if: SelectorAttributeVR == "SL"
    sentence: 041628b3007c
  - keyword: SelectorSSValue
    type: 1C
    required_if: SelectorAttributeVR == "SS"
    sentence: 82ac81840916
  - keyword: SelectorCodeSequenceValue
    type: 1C
    required_if: SelectorAttributeVR == "SQ" and fact(selector_is_code)
    sentence: a9be8adb6969
    origin: reading
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: SelectorUIValue
    type: 1C
    required_if: SelectorAttributeVR == "UI"
    sentence: 14dad8301710
