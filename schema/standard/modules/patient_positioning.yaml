# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Positioning
table: C.34.8-1
section: C.34.8
attributes:
  - keyword: ProtocolDefinedPatientPosition
    type: 1
    defined:
      - HFP
      - HFS
      - HFDR
      - HFDL
      - FFDR
      - FFDL
      - FFP
      - FFS
      - LFP
      - LFS
      - RFP
      - RFS
      - AFDR
      - AFDL
      - PFDR
      - PFDL
  - keyword: PatientPositioningInstructionSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: InstructionIndex
        type: 1
      - keyword: InstructionText
        type: 1
      - keyword: InstructionDescription
        type: 3
      - keyword: InstructionPerformedFlag
        type: 1C
        required_if: missing
        otherwise: unknown
        sentence: f7fe438ce935
        gap: true
        enumerated:
          - "YES"
          - "NO"
      - keyword: InstructionPerformedDateTime
        type: 1C
        required_if: InstructionPerformedFlag == "YES"
        sentence: 7d3c6263efcf
  - keyword: PositioningMethodCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: PositioningLandmarkSequence
    type: 3
    items: 1
    attributes:
      - include: reference_location
  - keyword: TargetFrameOfReferenceUID
    type: 3
  - keyword: TargetPositionReferenceIndicator
    type: 3
  - keyword: AnatomicRegionSequence
    type: 2
    items: 0-1
    attributes:
      - include: code_sequence
      - keyword: AnatomicRegionModifierSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
  - keyword: PrimaryAnatomicStructureSequence
    type: 2
    items: 0-n
    attributes:
      - include: code_sequence
      - keyword: PrimaryAnatomicStructureModifierSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
