# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Optional View and Slice Progression Direction
table: 10-25
attributes:
  - keyword: ViewCodeSequence
    type: 3
    attributes:
      - include: code_sequence
      - keyword: ViewModifierCodeSequence
        type: 3
        attributes:
          - include: code_sequence
  - keyword: SliceProgressionDirection
    type: 3
