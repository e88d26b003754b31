# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Selector Attribute
table: 10-20
attributes:
  - keyword: SelectorAttribute
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 126e8aca7072
  - keyword: SelectorValueNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 4d86c56ab315
  - keyword: SelectorSequencePointer
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6d9f60121572
  - keyword: SelectorSequencePointerPrivateCreator
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9f803bdf8cef
  - keyword: SelectorSequencePointerItems
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c1ed4b7678aa
  - keyword: SelectorAttributePrivateCreator
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7b27d77ef7bb
