# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Scope of Inventory
table: C.38.2-1
section: C.38.2.1
attributes:
  - keyword: ScopeOfInventorySequence
    type: 2
    items: 0-1
    attributes:
      - keyword: ExtendedMatchingMechanisms
        type: 1C
        required_if: fact(extended_matching)
        sentence: 2fb06a415934
        enumerated:
          - RELATIONAL
          - COMBINED_DT
          - FUZZY_SEMANTIC
          - TIMEZONE_ADJUST
          - EMPTY_VALUE
          - MULTIPLE_VALUE
      - keyword: SpecificCharacterSet
        type: 1C
        required_if: fact(own_character_set)
        sentence: 9a941071f343
      - keyword: TimezoneOffsetFromUTC
        type: 1C
        required_if: ExtendedMatchingMechanisms == "TIMEZONE_ADJUST"
        sentence: e1d7ebb06f4e
      - keyword: QueryRetrieveLevel
        type: 1C
        required_if: ExtendedMatchingMechanisms == "RELATIONAL"
        sentence: 3dee6b79ee46
        enumerated:
          - STUDY
          - SERIES
          - IMAGE
      - keyword: RangeMatchingSequence
        type: 1C
        required_if: fact(range_matching)
        sentence: 279fecae0728
        items: 2
        attributes:
          - wildcard: any
      - keyword: ListOfUIDMatchingSequence
        type: 1C
        required_if: fact(uid_list_matching)
        sentence: 456b87ea1137
        items: 1-n
        attributes:
          - wildcard: any
      - keyword: EmptyValueMatchingSequence
        type: 1C
        required_if: ExtendedMatchingMechanisms == "EMPTY_VALUE" and fact(empty_value_matching)
        sentence: 46a1385493f9
        items: 1
        attributes:
          - wildcard: any
      - keyword: GeneralMatchingSequence
        type: 1C
        required_if: fact(general_matching)
        sentence: 24c7d0000cde
        items: 1
        attributes:
          - wildcard: any
