# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Attribute Value
table: 10.26-1
section: "10.26"
attributes:
  - keyword: SelectorAEValue
    type: 1C
    required_if: SelectorAttributeVR == "AE"
    sentence: ff7353868891
  - keyword: SelectorASValue
    type: 1C
    required_if: SelectorAttributeVR == "AS"
    sentence: 89e6e60318c1
  - keyword: SelectorATValue
    type: 1C
    required_if: SelectorAttributeVR == "AT"
    sentence: 757a7f587766
  - keyword: SelectorCSValue
    type: 1C
    required_if: SelectorAttributeVR == "CS"
    sentence: bd905440e408
  - keyword: SelectorDAValue
    type: 1C
    required_if: SelectorAttributeVR == "DA"
    otherwise: unknown
    sentence: 3da08086bd5a
    gap: true
  - keyword: SelectorDSValue
    type: 1C
    required_if: SelectorAttributeVR == "DS"
    otherwise: unknown
    sentence: 92cde0618089
    gap: true
  - keyword: SelectorDTValue
    type: 1C
    required_if: SelectorAttributeVR == "DT"
    otherwise: unknown
    sentence: e09053140e3f
    gap: true
  - keyword: SelectorFDValue
    type: 1C
    required_if: SelectorAttributeVR == "FD"
    otherwise: unknown
    sentence: 531dd6dc6f7a
    gap: true
  - keyword: SelectorFLValue
    type: 1C
    required_if: SelectorAttributeVR == "FL"
    otherwise: unknown
    sentence: ce053a0a2c2e
    gap: true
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
  - keyword: SelectorOBValue
    type: 1C
    required_if: SelectorAttributeVR == "OB"
    sentence: 3cac081dbfe9
  - keyword: SelectorODValue
    type: 1C
    required_if: SelectorAttributeVR == "OD"
    sentence: e7aa512bfdae
  - keyword: SelectorOFValue
    type: 1C
    required_if: SelectorAttributeVR == "OF"
    sentence: 72937d094a96
  - keyword: SelectorOLValue
    type: 1C
    required_if: SelectorAttributeVR == "OL"
    sentence: c3066c5520ae
  - keyword: SelectorOVValue
    type: 1C
    required_if: SelectorAttributeVR == "OV"
    sentence: 47d5144331c7
  - keyword: SelectorOWValue
    type: 1C
    required_if: SelectorAttributeVR == "OW"
    sentence: 434e955d257a
  - keyword: SelectorPNValue
    type: 1C
    required_if: SelectorAttributeVR == "PN"
    sentence: 137eb9d6b41a
  - keyword: SelectorSHValue
    type: 1C
    required_if: SelectorAttributeVR == "SH"
    sentence: 222542f91ada
  - keyword: SelectorSLValue
    type: 1C
    required_if: SelectorAttributeVR == "SL"
    sentence: 041628b3007c
  - keyword: SelectorSSValue
    type: 1C
    required_if: SelectorAttributeVR == "SS"
    sentence: 82ac81840916
  - keyword: SelectorSTValue
    type: 1C
    required_if: SelectorAttributeVR == "ST"
    sentence: b1b410c1e22d
  - keyword: SelectorSVValue
    type: 1C
    required_if: SelectorAttributeVR == "SV"
    sentence: ab0849ef0b10
  - keyword: SelectorTMValue
    type: 1C
    required_if: SelectorAttributeVR == "TM"
    otherwise: unknown
    sentence: 0391217785ac
    gap: true
  - keyword: SelectorUCValue
    type: 1C
    required_if: SelectorAttributeVR == "UC"
    sentence: ae086563069f
  - keyword: SelectorUIValue
    type: 1C
    required_if: SelectorAttributeVR == "UI"
    sentence: 14dad8301710
  - keyword: SelectorULValue
    type: 1C
    required_if: SelectorAttributeVR == "UL"
    sentence: e9ad22830d95
  - keyword: SelectorUNValue
    type: 1C
    required_if: SelectorAttributeVR == "UN"
    sentence: 0605d64603c5
  - keyword: SelectorURValue
    type: 1C
    required_if: SelectorAttributeVR == "UR"
    sentence: 86f79db27a44
  - keyword: SelectorUSValue
    type: 1C
    required_if: SelectorAttributeVR == "US"
    sentence: 1bacb8ed51ac
  - keyword: SelectorUTValue
    type: 1C
    required_if: SelectorAttributeVR == "UT"
    sentence: 4e14ba5a310e
  - keyword: SelectorUVValue
    type: 1C
    required_if: SelectorAttributeVR == "UV"
    sentence: 7531aad70371
  - keyword: SelectorCodeSequenceValue
    type: 1C
    required_if: SelectorAttributeVR == "SQ" and fact(selector_is_code)
    sentence: 5e4a3152b562
    origin: reading
    items: 1-n
    attributes:
      - include: code_sequence
