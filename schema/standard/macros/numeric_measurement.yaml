# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Numeric Measurement
table: C.18.1-1
section: C.18.1
attributes:
  - keyword: MeasuredValueSequence
    type: 2
    attributes:
      - keyword: NumericValue
        type: 1
      - keyword: FloatingPointValue
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 649bd5569e2e
      - keyword: RationalNumeratorValue
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e2004ec5de7e
      - keyword: RationalDenominatorValue
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a66294d7a1e0
      - keyword: MeasurementUnitsCodeSequence
        type: 1
        attributes:
          - include: code_sequence
  - keyword: NumericValueQualifierCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 17284607500f
    attributes:
      - include: code_sequence
