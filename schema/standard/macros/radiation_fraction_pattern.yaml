# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiation Fraction Pattern
table: C.36.2.1.1-1
section: C.36.2.1.1
attributes:
  - keyword: FractionPatternSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f9b4e3b8d1a7
    attributes:
      - keyword: NumberOfFractionPatternDigitsPerDay
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f852c4df165f
      - keyword: RepeatFractionCycleLength
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 40113d6b308e
      - keyword: WeekdayFractionPatternSequence
        type: 3
        attributes:
          - keyword: FractionPattern
            type: 3
          - keyword: IntendedStartDayOfWeek
            type: 3
      - keyword: MinimumHoursBetweenFractions
        type: 3
      - keyword: IntendedFractionStartTime
        type: 3
