# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NM Phase
table: C.8-14
section: C.8.4.14
attributes:
  - keyword: PhaseInformationSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 550da3876e4b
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
        required_if: unread
        otherwise: unknown
        sentence: 0ce662c02eb6
      - keyword: PhaseDescription
        type: 3
        value_sets:
          - enumerated:
              - FLOW
              - WASHOUT
              - UPTAKE
              - EMPTYING
              - EXCRETION
            origin: grammar
