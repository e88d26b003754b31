# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Selector Attribute
table: 10-20
section: "10.17"
attributes:
  - keyword: SelectorAttribute
    type: 1C
    required_if: fact(selects_attribute)
    sentence: 1be108c3f6fd
    paragraph: para_269c0e62-5f7f-405d-b18f-33bd5c60a819
  - keyword: SelectorValueNumber
    type: 1C
    required_if: fact(selects_plain_attribute)
    sentence: d590854b3fa5
    paragraph: para_f166f451-a784-40e4-83dd-39d39a42bfbc
  - keyword: SelectorSequencePointer
    type: 1C
    required_if: absent(SelectorAttribute) or fact(selector_is_nested)
    sentence: 7fe62a5b55fd
    origin: reading
    paragraph: para_a02e9274-ad41-4ee1-8b5c-cf5fb07566ca
  - keyword: SelectorSequencePointerPrivateCreator
    type: 1C
    required_if: present(SelectorSequencePointer) and is_private(SelectorSequencePointer)
    sentence: 0d2f98795459
    checks:
      - require: not has_value(SelectorSequencePointer) or count(this) == count(SelectorSequencePointer)
        sentence: 7df9c402c67c
    paragraph: para_ac084b46-c443-45af-af78-7ef46574a625
  - keyword: SelectorSequencePointerItems
    type: 1C
    required_if: present(SelectorSequencePointer)
    sentence: 137e7c1a0e74
    checks:
      - require: not has_value(SelectorSequencePointer) or count(this) == count(SelectorSequencePointer)
        sentence: f16034acfcdb
    paragraph: para_51c12dc4-630f-4877-8a6c-e8a7f712808a
  - keyword: SelectorAttributePrivateCreator
    type: 1C
    required_if: is_private(SelectorAttribute)
    sentence: c977ac877b87
    paragraph: para_020ea802-a0ea-40d9-ae27-89e29a4750b1
