# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Positioning
table: C.34.8-1
section: C.34.8
attributes:
  - keyword: ProtocolDefinedPatientPosition
    type: 1
  - keyword: PatientPositioningInstructionSequence
    type: 3
    attributes:
      - keyword: InstructionIndex
        type: 1
      - keyword: InstructionText
        type: 1
      - keyword: InstructionDescription
        type: 3
      - keyword: InstructionPerformedFlag
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3b7f1433cc11
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: InstructionPerformedDateTime
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4e6f21b58341
  - keyword: PositioningMethodCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: PositioningLandmarkSequence
    type: 3
    attributes:
      - include: reference_location
  - keyword: TargetFrameOfReferenceUID
    type: 3
  - keyword: TargetPositionReferenceIndicator
    type: 3
  - keyword: AnatomicRegionSequence
    type: 2
    attributes:
      - include: code_sequence
      - keyword: AnatomicRegionModifierSequence
        type: 3
        attributes:
          - include: code_sequence
  - keyword: PrimaryAnatomicStructureSequence
    type: 2
    attributes:
      - include: code_sequence
      - keyword: PrimaryAnatomicStructureModifierSequence
        type: 3
        attributes:
          - include: code_sequence
