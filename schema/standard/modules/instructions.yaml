# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Instructions
table: C.34.7-1
section: C.34.7
attributes:
  - keyword: InstructionSequence
    type: 1
    attributes:
      - keyword: InstructionIndex
        type: 1
      - keyword: InstructionText
        type: 1
      - keyword: InstructionDescription
        type: 3
      - keyword: InstructionPerformedFlag
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 9276fca08fdc
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: InstructionPerformedDateTime
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 4e6f21b58341
      - keyword: InstructionPerformanceComment
        type: 3
