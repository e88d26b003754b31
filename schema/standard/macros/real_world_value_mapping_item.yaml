# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Real World Value Mapping Item
table: C.7.6.16-12b
section: C.7.6.16.2.11
attributes:
  - keyword: RealWorldValueFirstValueMapped
    type: 1C
    required_if: present(PixelData) or present(RealWorldValueLUTData) or absent(DoubleFloatRealWorldValueFirstValueMapped)
    sentence: 4392d0bfc105
    paragraph: para_d7b8c2ad-1533-4688-8eee-9c42abfc976d
  - keyword: RealWorldValueLastValueMapped
    type: 1C
    required_if: present(PixelData) or present(RealWorldValueLUTData) or absent(DoubleFloatRealWorldValueLastValueMapped)
    sentence: 0644eb5abaa5
    paragraph: para_8f6b9038-6dc0-474d-b9a8-007ae9f9c818
  - keyword: DoubleFloatRealWorldValueFirstValueMapped
    type: 1C
    required_if: absent(RealWorldValueFirstValueMapped)
    sentence: d36ab45a9905
    paragraph: para_1380698a-3789-420b-b910-8ea899d9084c
  - keyword: DoubleFloatRealWorldValueLastValueMapped
    type: 1C
    required_if: absent(RealWorldValueLastValueMapped)
    sentence: 1f3eeea97988
    paragraph: para_13ffbca7-2720-4a38-afe4-2b1a6b6e97c9
  - keyword: RealWorldValueIntercept
    type: 1C
    required_if: present(FloatPixelData) or present(DoubleFloatPixelData) or absent(RealWorldValueLUTData)
    sentence: d696b0532ebc
    paragraph: para_898b3692-bef0-4374-afda-a95d27dfa247
  - keyword: RealWorldValueSlope
    type: 1C
    required_if: present(FloatPixelData) or present(DoubleFloatPixelData) or absent(RealWorldValueLUTData)
    sentence: d696b0532ebc
    paragraph: para_f9a1f00c-7316-4f90-bd07-1cfa235601c1
  - keyword: RealWorldValueLUTData
    type: 1C
    required_if: absent(RealWorldValueIntercept)
    sentence: 24ab18eb53e7
    paragraph: para_456175d2-ea27-4933-bf98-2ed39f0672cb
  - keyword: LUTExplanation
    type: 1
    paragraph: para_22d9588c-721e-407c-8d62-9f64ed1361f7
  - keyword: LUTLabel
    type: 1
    paragraph: para_dbbe3f18-5452-4826-aebc-5604798969c8
  - keyword: MeasurementUnitsCodeSequence
    type: 1
    items: 1
    paragraph: para_175d0c33-fd9b-4a9b-8db1-fec20d966ce6
    attributes:
      - include: code_sequence
        paragraph: para_7ae5239b-caa8-4674-94c2-b31c5731d80a
  - keyword: QuantityDefinitionSequence
    type: 3
    items: 1-n
    paragraph: para_ac548701-56ea-4ab5-868c-547401a077d6
    attributes:
      - include: content_item_with_modifiers
        paragraph: para_b0033d1d-91a9-49fd-b58c-5160074d61d1
