# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hanging Protocol Selector Attribute Context
table: C.23.4-1
section: C.23.4.1
attributes:
  - keyword: SelectorSequencePointer
    type: 1C
    required_if: fact(selector_is_nested)
    sentence: 5160c6ba4d65
    origin: reading
  - keyword: FunctionalGroupPointer
    type: 1C
    required_if: fact(selector_in_functional_group)
    sentence: f299580661e5
    origin: reading
  - keyword: SelectorSequencePointerPrivateCreator
    type: 1C
    required_if: is_private(SelectorSequencePointer)
    sentence: c348080538dc
  - keyword: FunctionalGroupPrivateCreator
    type: 1C
    required_if: is_private(FunctionalGroupPointer)
    sentence: c1374d592d06
  - keyword: SelectorAttributePrivateCreator
    type: 1C
    required_if: is_private(SelectorAttribute)
    sentence: c977ac877b87
