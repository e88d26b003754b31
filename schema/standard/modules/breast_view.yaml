# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast View
table: C.8.21.6-1
section: C.8.21.6
attributes:
  - keyword: ImageType
    type: 1
  - keyword: ViewCodeSequence
    type: 1
    attributes:
      - include: code_sequence
      - keyword: ViewModifierCodeSequence
        type: 2
        attributes:
          - include: code_sequence
  - keyword: BreastImplantPresent
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bd6dad33a042
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: PartialView
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: PartialViewCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d54addac7fb8
    attributes:
      - include: code_sequence
