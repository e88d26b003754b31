# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_923da9c0-75dc-4b94-8994-b63b24627ea0
    attributes:
      - keyword: NumberOfFractionPatternDigitsPerDay
        type: 1C
        required_if: present(WeekdayFractionPatternSequence)
        sentence: 8c0e966687d3
        paragraph: para_7ed8fffa-b02a-4e72-95d6-cabf698f1bb1
      - keyword: RepeatFractionCycleLength
        type: 1C
        required_if: present(WeekdayFractionPatternSequence)
        sentence: 8c0e966687d3
        paragraph: para_f099db1e-720a-4e52-8a09-8f5d810bd9cf
      - keyword: WeekdayFractionPatternSequence
        type: 3
        items: 1-n
        paragraph: para_1db716e8-5d6e-4522-9ed1-1efbdfdcafe6
        attributes:
          - keyword: FractionPattern
            type: 3
            paragraph: para_44074bce-d7b0-4e47-a432-5b97d7a14bb4
          - keyword: IntendedStartDayOfWeek
            type: 3
            paragraph: para_58a38ace-6ffb-4b69-8d07-7d530d3cc08b
      - keyword: MinimumHoursBetweenFractions
        type: 3
        paragraph: para_ddd35a49-005e-434b-a871-752f8e087522
      - keyword: IntendedFractionStartTime
        type: 3
        paragraph: para_eafae35a-65dc-4d9a-a24a-5b005a6788aa
