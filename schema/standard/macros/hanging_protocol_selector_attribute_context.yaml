# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_65b5c9ae-0ec9-45ee-98f4-bf04caf16722
  - keyword: FunctionalGroupPointer
    type: 1C
    required_if: fact(selector_in_functional_group)
    sentence: f299580661e5
    origin: reading
    paragraph: para_2f2080b5-6649-4b30-a905-636435847bfd
  - keyword: SelectorSequencePointerPrivateCreator
    type: 1C
    required_if: is_private(SelectorSequencePointer)
    sentence: c348080538dc
    paragraph: para_fcb8555a-494a-43dc-8e96-b312c3ef4439
  - keyword: FunctionalGroupPrivateCreator
    type: 1C
    required_if: is_private(FunctionalGroupPointer)
    sentence: c1374d592d06
    paragraph: para_bb8d9039-f9ec-44b3-9122-6d231ffaf3fe
  - keyword: SelectorAttributePrivateCreator
    type: 1C
    required_if: is_private(SelectorAttribute)
    sentence: c977ac877b87
    paragraph: para_42e494a2-11be-4f2d-a94a-8b4b7e7180bb
