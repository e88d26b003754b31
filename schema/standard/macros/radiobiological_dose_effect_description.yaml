# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiobiological Dose Effect Description
table: C.36.2.1.5-1
section: C.36.2.1.5
attributes:
  - keyword: RadiobiologicalDoseEffectFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: EffectiveDoseCalculationMethodCategoryCodeSequence
    type: 2C
    required_if: RadiobiologicalDoseEffectFlag == "YES"
    sentence: 25f5c1b1122d
    items: 0-n
    attributes:
      - include: code_sequence
      - keyword: EffectiveDoseCalculationMethodCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
  - keyword: EffectiveDoseCalculationMethodDescription
    type: 2C
    required_if: RadiobiologicalDoseEffectFlag == "YES"
    sentence: f57de4c6c0da
