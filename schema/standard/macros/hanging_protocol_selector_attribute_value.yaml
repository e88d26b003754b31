# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Hanging Protocol Selector Attribute Value
table: C.23.4-2
section: C.23.4.2
attributes:
  - keyword: SelectorATValue
    type: 1C
    required_if: SelectorAttributeVR == "AT"
    sentence: 757a7f587766
    paragraph: para_6e43ce27-3aae-41a4-817c-1211d9b63fea
  - keyword: SelectorCSValue
    type: 1C
    required_if: SelectorAttributeVR == "CS"
    sentence: bd905440e408
    paragraph: para_2504d62c-12c4-4664-afbe-fb1b702420fc
  - keyword: SelectorISValue
    type: 1C
    required_if: SelectorAttributeVR == "IS"
    sentence: 5f12b56b86f9
    paragraph: para_72c22257-88e2-4c1e-a2ec-df9a34453c71
  - keyword: SelectorLOValue
    type: 1C
    required_if: SelectorAttributeVR == "LO"
    sentence: 3f2e3246a1e6
    paragraph: para_96ac8502-52ce-4b39-8b0e-7ab0db8c6080
  - keyword: SelectorLTValue
    type: 1C
    required_if: SelectorAttributeVR == "LT"
    sentence: a7978725a147
    paragraph: para_6ba58ff5-8fc6-4f2e-91a1-f89cb611699b
  - keyword: SelectorPNValue
    type: 1C
    required_if: SelectorAttributeVR == "PN"
    sentence: 137eb9d6b41a
    paragraph: para_b72f7c0c-1304-4de2-a192-6d49ddb63d79
  - keyword: SelectorSHValue
    type: 1C
    required_if: SelectorAttributeVR == "SH"
    sentence: 222542f91ada
    paragraph: para_583b5124-95c0-4c96-bf2d-502ff7ebe1bd
  - keyword: SelectorSTValue
    type: 1C
    required_if: SelectorAttributeVR == "ST"
    sentence: b1b410c1e22d
    paragraph: para_00856868-e2ee-4c0c-aadd-71e69ebb5609
  - keyword: SelectorUTValue
    type: 1C
    required_if: SelectorAttributeVR == "UT"
    sentence: 4e14ba5a310e
    paragraph: para_1968e9eb-84e9-419f-8d54-3fc4a603d8ac
  - keyword: SelectorDSValue
    type: 1C
    required_if: SelectorAttributeVR == "DS"
    sentence: 92cde0618089
    paragraph: para_286be0eb-d2d5-4fee-b8b8-447f1dc0d343
  - keyword: SelectorFDValue
    type: 1C
    required_if: SelectorAttributeVR == "FD"
    sentence: 531dd6dc6f7a
    paragraph: para_d4fd26c4-de25-4f4b-9331-b862fa51b612
  - keyword: SelectorFLValue
    type: 1C
    required_if: SelectorAttributeVR == "FL"
    sentence: ce053a0a2c2e
    paragraph: para_3f122626-4e2c-42e6-a7d3-c5999941778d
  - keyword: SelectorULValue
    type: 1C
    required_if: SelectorAttributeVR == "UL"
    sentence: e9ad22830d95
    paragraph: para_515b5406-4c7d-4e71-870d-136a85e69302
  - keyword: SelectorUSValue
    type: 1C
    required_if: SelectorAttributeVR == "US"
    sentence: 1bacb8ed51ac
    paragraph: para_f06e4c10-d65f-49da-869b-0ef0510d9893
  - keyword: SelectorSLValue
    type: 1C
    required_if: SelectorAttributeVR == "SL"
    sentence: 041628b3007c
    paragraph: para_6850102c-52a2-41b8-b933-ea3f96abb4ca
  - keyword: SelectorSSValue
    type: 1C
    required_if: SelectorAttributeVR == "SS"
    sentence: 82ac81840916
    paragraph: para_ecc02fa7-a4ea-4553-8308-373e2eeb5afc
  - keyword: SelectorCodeSequenceValue
    type: 1C
    required_if: SelectorAttributeVR == "SQ" and fact(selector_is_code)
    sentence: a9be8adb6969
    origin: reading
    items: 1-n
    paragraph: para_77c6a9e9-bb99-493b-b360-b10c6639a3ff
    attributes:
      - include: code_sequence
        paragraph: para_ee05d6f8-a764-41e5-a573-ef36de365714
  - keyword: SelectorUIValue
    type: 1C
    required_if: SelectorAttributeVR == "UI"
    otherwise: parent.ConstraintType == "MEMBER_OF_CID"
    sentence: 14dad8301710
    origin: reading
    paragraph: para_2dc84d5d-110d-42dc-9204-cf5e7c760f18
