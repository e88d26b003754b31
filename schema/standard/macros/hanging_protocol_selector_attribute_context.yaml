# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hanging Protocol Selector Attribute Context
table: C.23.4-1
section: C.23.4.1
attributes:
  - keyword: SelectorSequencePointer
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 73648a667a0c
  - keyword: FunctionalGroupPointer
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3e0f0f288847
  - keyword: SelectorSequencePointerPrivateCreator
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7eb96453b479
  - keyword: FunctionalGroupPrivateCreator
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f973b1d89a25
  - keyword: SelectorAttributePrivateCreator
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 317bca7ef9d7
