# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NM Phase
table: C.8-14
section: C.8.4.14
attributes:
  - keyword: PhaseInformationSequence
    type: 2C
    required_if: FrameIncrementPointer == tag(PhaseVector)
    sentence: 1a5d0bcc7280
    items: 0-n
    checks:
      - require: count(this) == NumberOfPhases
        sentence: aee30b15132a
    attributes:
      - keyword: PhaseDelay
        type: 1
      - keyword: ActualFrameDuration
        type: 1
      - keyword: PauseBetweenFrames
        type: 1
      - keyword: NumberOfFramesInPhase
        type: 1
      - keyword: TriggerVector
        type: 3
      - keyword: NumberOfTriggersInPhase
        type: 1C
        required_if: present(TriggerVector)
        sentence: 712294072dc2
      - keyword: PhaseDescription
        type: 3
        enumerated:
          - FLOW
          - WASHOUT
          - UPTAKE
          - EMPTYING
          - EXCRETION
