# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Numeric Measurement
table: C.18.1-1
section: C.18.1
attributes:
  - keyword: MeasuredValueSequence
    type: 2
    items: 0-1
    attributes:
      - keyword: NumericValue
        type: 1
        checks:
          - require: count(this) == 1
            sentence: 8c8e069df2d3
      - keyword: FloatingPointValue
        type: 1C
        required_if: fact(number_needs_precision)
        otherwise: allowed
        sentence: e080fe54b8de
        origin: reading
        checks:
          - require: count(this) == 1
            sentence: 8c8e069df2d3
      - keyword: RationalNumeratorValue
        type: 1C
        required_if: fact(rational_needs_precision)
        otherwise: allowed
        sentence: d52120f558cd
        origin: reading
        checks:
          - require: count(this) == 1
            sentence: 8c8e069df2d3
      - keyword: RationalDenominatorValue
        type: 1C
        required_if: present(RationalNumeratorValue)
        sentence: 294931a9dc8b
        checks:
          - require: count(this) == 1
            sentence: 8c8e069df2d3
      - keyword: MeasurementUnitsCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: NumericValueQualifierCodeSequence
    type: 1C
    required_if: empty(MeasuredValueSequence)
    otherwise: allowed
    sentence: "853e33054034"
    origin: reading
    items: 1
    attributes:
      - include: code_sequence
