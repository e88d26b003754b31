# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiation Fraction Pattern
table: C.36.2.1.1-1
section: C.36.2.1.1
attributes:
  - keyword: FractionPatternSequence
    type: 1C
    required_if: fact(fraction_pattern_defined)
    sentence: d65706257157
    items: 1
    attributes:
      - keyword: NumberOfFractionPatternDigitsPerDay
        type: 1C
        required_if: present(WeekdayFractionPatternSequence)
        sentence: 8c0e966687d3
      - keyword: RepeatFractionCycleLength
        type: 1C
        required_if: present(WeekdayFractionPatternSequence)
        sentence: 8c0e966687d3
      - keyword: WeekdayFractionPatternSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: FractionPattern
            type: 3
          - keyword: IntendedStartDayOfWeek
            type: 3
      - keyword: MinimumHoursBetweenFractions
        type: 3
      - keyword: IntendedFractionStartTime
        type: 3
