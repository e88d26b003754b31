# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Instructions
table: C.34.7-1
section: C.34.7
attributes:
  - keyword: InstructionSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: InstructionIndex
        type: 1
      - keyword: InstructionText
        type: 1
      - keyword: InstructionDescription
        type: 3
      - keyword: InstructionPerformedFlag
        type: 2C
        required_if: missing
        otherwise: unknown
        sentence: f7fe438ce935
        gap: true
        enumerated:
          - "YES"
          - "NO"
      - keyword: InstructionPerformedDateTime
        type: 2C
        required_if: InstructionPerformedFlag == "YES"
        sentence: 7d3c6263efcf
      - keyword: InstructionPerformanceComment
        type: 3
