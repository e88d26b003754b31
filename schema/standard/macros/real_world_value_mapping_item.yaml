# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Real World Value Mapping Item
table: C.7.6.16-12b
section: C.7.6.16
attributes:
  - keyword: RealWorldValueFirstValueMapped
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 15af4e1722df
  - keyword: RealWorldValueLastValueMapped
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3a164552fcaa
  - keyword: DoubleFloatRealWorldValueFirstValueMapped
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e7a8b613373f
  - keyword: DoubleFloatRealWorldValueLastValueMapped
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a7ed0ac86673
  - keyword: RealWorldValueIntercept
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 43ed7a210ad1
  - keyword: RealWorldValueSlope
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 8dba6608a195
  - keyword: RealWorldValueLUTData
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0ab00053efbd
  - keyword: LUTExplanation
    type: 1
  - keyword: LUTLabel
    type: 1
  - keyword: MeasurementUnitsCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: QuantityDefinitionSequence
    type: 3
    attributes:
      - include: content_item_with_modifiers
