# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hanging Protocol Selector Attribute Value
table: C.23.4-2
section: C.23.4.2
attributes:
  - keyword: SelectorATValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3e6ebcd6037b
  - keyword: SelectorCSValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bddedbc542f8
  - keyword: SelectorISValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 69b41faca205
  - keyword: SelectorLOValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 952b789aebc1
  - keyword: SelectorLTValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 1fab7cd37bc4
  - keyword: SelectorPNValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d614f772cf1c
  - keyword: SelectorSHValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e02c29f8f951
  - keyword: SelectorSTValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d80571a99469
  - keyword: SelectorUTValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e4a675e2dc2b
  - keyword: SelectorDSValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: cd33ac14be3b
  - keyword: SelectorFDValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: fe9f203073d6
  - keyword: SelectorFLValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6b0068b1ef59
  - keyword: SelectorULValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9472510de57d
  - keyword: SelectorUSValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 88c320459cac
  - keyword: SelectorSLValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e46465d44f5e
  - keyword: SelectorSSValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c5f91258e081
  - keyword: SelectorCodeSequenceValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a5d243c65d82
    attributes:
      - include: code_sequence
  - keyword: SelectorUIValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 28d09dba0a42
