# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Respiratory Synchronization
table: C.7.6.16-18
section: C.7.6.16.2.17
attributes:
  - keyword: RespiratorySynchronizationSequence
    type: 1
    attributes:
      - keyword: RespiratoryIntervalTime
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d9d6f5cb43c2
      - keyword: NominalPercentageOfRespiratoryPhase
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 7dcc80073ceb
      - keyword: NominalRespiratoryTriggerDelayTime
        type: 1
      - keyword: ActualRespiratoryTriggerDelayTime
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 047e0087af18
      - keyword: StartingRespiratoryAmplitude
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1130e62b7baf
      - keyword: StartingRespiratoryPhase
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: b5b12cbf6dde
        value_sets:
          - enumerated:
              - INSPIRATION
              - MAXIMUM
              - EXPIRATION
              - MINIMUM
            origin: grammar
      - keyword: EndingRespiratoryAmplitude
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 74f40eca7283
      - keyword: EndingRespiratoryPhase
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a3d0b193d43b
        value_sets:
          - enumerated:
              - INSPIRATION
              - MAXIMUM
              - EXPIRATION
              - MINIMUM
            origin: grammar
