# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Real World Value Mapping Item
table: C.7.6.16-12b
section: C.7.6.16
attributes:
  - keyword: RealWorldValueFirstValueMapped
    type: 1C
    required_if: present(PixelData) or present(RealWorldValueLUTData) or absent(DoubleFloatRealWorldValueFirstValueMapped)
    sentence: 4392d0bfc105
  - keyword: RealWorldValueLastValueMapped
    type: 1C
    required_if: present(PixelData) or present(RealWorldValueLUTData) or absent(DoubleFloatRealWorldValueLastValueMapped)
    sentence: 0644eb5abaa5
  - keyword: DoubleFloatRealWorldValueFirstValueMapped
    type: 1C
    required_if: absent(RealWorldValueFirstValueMapped)
    sentence: d36ab45a9905
  - keyword: DoubleFloatRealWorldValueLastValueMapped
    type: 1C
    required_if: absent(RealWorldValueLastValueMapped)
    sentence: 1f3eeea97988
  - keyword: RealWorldValueIntercept
    type: 1C
    required_if: present(FloatPixelData) or present(DoubleFloatPixelData) or absent(RealWorldValueLUTData)
    sentence: d696b0532ebc
  - keyword: RealWorldValueSlope
    type: 1C
    required_if: present(FloatPixelData) or present(DoubleFloatPixelData) or absent(RealWorldValueLUTData)
    sentence: d696b0532ebc
  - keyword: RealWorldValueLUTData
    type: 1C
    required_if: absent(RealWorldValueIntercept)
    sentence: 24ab18eb53e7
  - keyword: LUTExplanation
    type: 1
  - keyword: LUTLabel
    type: 1
  - keyword: MeasurementUnitsCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: QuantityDefinitionSequence
    type: 3
    items: 1-n
    attributes:
      - include: content_item_with_modifiers
