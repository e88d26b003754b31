# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Selector Attribute
table: 10-20
attributes:
  - keyword: SelectorAttribute
    type: 1C
    required_if: fact(selects_attribute)
    sentence: 1be108c3f6fd
  - keyword: SelectorValueNumber
    type: 1C
    required_if: fact(selects_plain_attribute)
    sentence: d590854b3fa5
  - keyword: SelectorSequencePointer
    type: 1C
    required_if: absent(SelectorAttribute) or fact(selector_is_nested)
    sentence: 7fe62a5b55fd
    origin: reading
  - keyword: SelectorSequencePointerPrivateCreator
    type: 1C
    required_if: present(SelectorSequencePointer) and is_private(SelectorSequencePointer)
    sentence: 0d2f98795459
    checks:
      - require: not has_value(SelectorSequencePointer) or count(this) == count(SelectorSequencePointer)
        sentence: 7df9c402c67c
  - keyword: SelectorSequencePointerItems
    type: 1C
    required_if: present(SelectorSequencePointer)
    sentence: 137e7c1a0e74
    checks:
      - require: not has_value(SelectorSequencePointer) or count(this) == count(SelectorSequencePointer)
        sentence: f16034acfcdb
  - keyword: SelectorAttributePrivateCreator
    type: 1C
    required_if: is_private(SelectorAttribute)
    sentence: c977ac877b87
