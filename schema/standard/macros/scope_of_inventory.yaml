# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Scope of Inventory
table: C.38.2-1
section: C.38.2.1
attributes:
  - keyword: ScopeOfInventorySequence
    type: 2
    attributes:
      - keyword: ExtendedMatchingMechanisms
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: af2f2b36d7bf
        value_sets:
          - enumerated:
              - RELATIONAL
              - COMBINED_DT
              - FUZZY_SEMANTIC
              - TIMEZONE_ADJUST
              - EMPTY_VALUE
              - MULTIPLE_VALUE
            origin: grammar
      - keyword: SpecificCharacterSet
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 00ceec80ef46
      - keyword: TimezoneOffsetFromUTC
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 68b8ba7a1562
      - keyword: QueryRetrieveLevel
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 29856ca7d6ee
        value_sets:
          - enumerated:
              - STUDY
              - SERIES
              - IMAGE
            origin: grammar
      - keyword: RangeMatchingSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e6d4faacb61b
        attributes:
          - wildcard: any
      - keyword: ListOfUIDMatchingSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 204e1efdc5b6
        attributes:
          - wildcard: any
      - keyword: EmptyValueMatchingSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6932542629bd
        attributes:
          - wildcard: any
      - keyword: GeneralMatchingSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d1561c25c0b2
        attributes:
          - wildcard: any
