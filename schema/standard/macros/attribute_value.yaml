# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Attribute Value
table: 10.26-1
section: "10.26"
attributes:
  - keyword: SelectorAEValue
    type: 1C
    required_if: SelectorAttributeVR == "AE"
    sentence: ff7353868891
    paragraph: para_abb5af2b-09ef-4229-9970-0b7d9a049745
  - keyword: SelectorASValue
    type: 1C
    required_if: SelectorAttributeVR == "AS"
    sentence: 89e6e60318c1
    paragraph: para_0fe5b302-411d-489a-bafd-82b4438cd1c3
  - keyword: SelectorATValue
    type: 1C
    required_if: SelectorAttributeVR == "AT"
    sentence: 757a7f587766
    paragraph: para_768cad8f-9979-43b7-a4c0-59ee9a944031
  - keyword: SelectorCSValue
    type: 1C
    required_if: SelectorAttributeVR == "CS"
    sentence: bd905440e408
    paragraph: para_154b5ce7-f116-4d0f-8a78-4ec18cc1e8e2
  - keyword: SelectorDAValue
    type: 1C
    required_if: SelectorAttributeVR == "DA"
    sentence: 3da08086bd5a
    paragraph: para_002ff967-edc7-4077-9a90-7124a3a5c9a2
  - keyword: SelectorDSValue
    type: 1C
    required_if: SelectorAttributeVR == "DS"
    sentence: 92cde0618089
    paragraph: para_0867e24d-8c5f-448d-a219-4e8690f40256
  - keyword: SelectorDTValue
    type: 1C
    required_if: SelectorAttributeVR == "DT"
    sentence: e09053140e3f
    paragraph: para_4ebe5ae5-eae4-412f-b9a5-a1ce9b43bc96
  - keyword: SelectorFDValue
    type: 1C
    required_if: SelectorAttributeVR == "FD"
    sentence: 531dd6dc6f7a
    paragraph: para_19fe1a68-bc86-4ba1-b6bb-646a876339b2
  - keyword: SelectorFLValue
    type: 1C
    required_if: SelectorAttributeVR == "FL"
    sentence: ce053a0a2c2e
    paragraph: para_e03c2aea-d8e8-4d61-83fe-3514ed42dc8e
  - keyword: SelectorISValue
    type: 1C
    required_if: SelectorAttributeVR == "IS"
    sentence: 5f12b56b86f9
    paragraph: para_8b66bb91-83de-4697-99fb-f6e68887e6c3
  - keyword: SelectorLOValue
    type: 1C
    required_if: SelectorAttributeVR == "LO"
    sentence: 3f2e3246a1e6
    paragraph: para_4ed577d8-d2bc-44b5-a26e-e59c4fc46ff0
  - keyword: SelectorLTValue
    type: 1C
    required_if: SelectorAttributeVR == "LT"
    sentence: a7978725a147
    paragraph: para_acc1086b-5b3f-4289-a69d-bfda84279a5b
  - keyword: SelectorOBValue
    type: 1C
    required_if: SelectorAttributeVR == "OB"
    sentence: 3cac081dbfe9
    paragraph: para_811aedc3-486e-496d-aa9a-7ea24fbb42e3
  - keyword: SelectorODValue
    type: 1C
    required_if: SelectorAttributeVR == "OD"
    sentence: e7aa512bfdae
    paragraph: para_56b465a3-563c-4550-8cc0-fac277433955
  - keyword: SelectorOFValue
    type: 1C
    required_if: SelectorAttributeVR == "OF"
    sentence: 72937d094a96
    paragraph: para_214262e4-669d-44e2-a185-e958ab3c8190
  - keyword: SelectorOLValue
    type: 1C
    required_if: SelectorAttributeVR == "OL"
    sentence: c3066c5520ae
    paragraph: para_b7d620e9-2c4b-482b-9c8a-f5dbedbe1a15
  - keyword: SelectorOVValue
    type: 1C
    required_if: SelectorAttributeVR == "OV"
    sentence: 47d5144331c7
    paragraph: para_3ff57c1b-ac15-4a14-8d80-3c12cb213659
  - keyword: SelectorOWValue
    type: 1C
    required_if: SelectorAttributeVR == "OW"
    sentence: 434e955d257a
    paragraph: para_506e9370-6767-4898-b35e-3a4e92c1d40d
  - keyword: SelectorPNValue
    type: 1C
    required_if: SelectorAttributeVR == "PN"
    sentence: 137eb9d6b41a
    paragraph: para_7fd08afe-e7c5-4251-956e-7f5fc467f41b
  - keyword: SelectorSHValue
    type: 1C
    required_if: SelectorAttributeVR == "SH"
    sentence: 222542f91ada
    paragraph: para_fde21d38-ef98-44fd-9987-54f1f3cf43d8
  - keyword: SelectorSLValue
    type: 1C
    required_if: SelectorAttributeVR == "SL"
    sentence: 041628b3007c
    paragraph: para_ef3e0354-c09b-48ee-8e68-ac0f3112f57a
  - keyword: SelectorSSValue
    type: 1C
    required_if: SelectorAttributeVR == "SS"
    sentence: 82ac81840916
    paragraph: para_500a7d58-aba3-4fcd-93e5-80937f36a392
  - keyword: SelectorSTValue
    type: 1C
    required_if: SelectorAttributeVR == "ST"
    sentence: b1b410c1e22d
    paragraph: para_6462b930-afc0-4fb7-a7a8-adf4dd1290b0
  - keyword: SelectorSVValue
    type: 1C
    required_if: SelectorAttributeVR == "SV"
    sentence: ab0849ef0b10
    paragraph: para_07bfa184-117b-429d-839c-7f97e99fb790
  - keyword: SelectorTMValue
    type: 1C
    required_if: SelectorAttributeVR == "TM"
    sentence: 0391217785ac
    paragraph: para_6b3d10a3-cea9-4e19-aa3a-5fb31b5032f5
  - keyword: SelectorUCValue
    type: 1C
    required_if: SelectorAttributeVR == "UC"
    sentence: ae086563069f
    paragraph: para_150637f7-2357-4701-ab64-b15c64d43541
  - keyword: SelectorUIValue
    type: 1C
    required_if: SelectorAttributeVR == "UI"
    otherwise: parent.ConstraintType == "MEMBER_OF_CID"
    sentence: 14dad8301710
    origin: reading
    paragraph: para_00b4188a-27ca-44a1-96e1-34fdd4d6d1d9
  - keyword: SelectorULValue
    type: 1C
    required_if: SelectorAttributeVR == "UL"
    sentence: e9ad22830d95
    paragraph: para_a2dea81e-b3bc-44ce-9726-57329fcddf4b
  - keyword: SelectorUNValue
    type: 1C
    required_if: SelectorAttributeVR == "UN"
    sentence: 0605d64603c5
    paragraph: para_de226711-397f-4de4-8720-eb0c0e70515c
  - keyword: SelectorURValue
    type: 1C
    required_if: SelectorAttributeVR == "UR"
    sentence: 86f79db27a44
    paragraph: para_1613210b-079b-41fc-b879-9378d3a8534a
  - keyword: SelectorUSValue
    type: 1C
    required_if: SelectorAttributeVR == "US"
    sentence: 1bacb8ed51ac
    paragraph: para_07c05efb-f51f-4e66-a132-dc31271e5a72
  - keyword: SelectorUTValue
    type: 1C
    required_if: SelectorAttributeVR == "UT"
    sentence: 4e14ba5a310e
    paragraph: para_caabdad5-7254-4f6d-9a53-a6c59071453a
  - keyword: SelectorUVValue
    type: 1C
    required_if: SelectorAttributeVR == "UV"
    sentence: 7531aad70371
    paragraph: para_0f81de87-92de-4e27-b7d9-c8e8cb52f630
  - keyword: SelectorCodeSequenceValue
    type: 1C
    required_if: SelectorAttributeVR == "SQ" and fact(selector_is_code) and not parent.ConstraintType == "MEMBER_OF_CID"
    otherwise: SelectorAttributeVR == "SQ" and fact(selector_is_code)
    sentence: 5e4a3152b562
    origin: reading
    items: 1-n
    paragraph: para_7de60e2f-48c7-4581-970e-57fa19f9ef46
    attributes:
      - include: code_sequence
        paragraph: para_2683cc29-a206-4ddd-b9dc-0df72eab4c7c
