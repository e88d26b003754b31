# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mandatory View and Slice Progression Direction
table: 10-24
attributes:
  - keyword: ViewCodeSequence
    type: 1
    attributes:
      - include: code_sequence
      - keyword: ViewModifierCodeSequence
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 4a0314079c89
        attributes:
          - include: code_sequence
  - keyword: SliceProgressionDirection
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: cb1adde22346
