# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Respiratory Synchronization
table: C.7.6.16-18
section: C.7.6.16.2.17
attributes:
  - keyword: RespiratorySynchronizationSequence
    type: 1
    items: 1
    attributes:
      - keyword: RespiratoryIntervalTime
        type: 1C
        required_if: RespiratoryMotionCompensationTechnique not in ("NONE", "REALTIME") and (absent(RespiratoryTriggerType) or RespiratoryTriggerType in ("TIME", "BOTH"))
        sentence: ad4c56a62b2c
      - keyword: NominalPercentageOfRespiratoryPhase
        type: 1C
        required_if: any(x.DimensionIndexPointer == tag(this) for x in top.DimensionIndexSequence)
        otherwise: allowed
        sentence: ae3b029dbdfb
        origin: reading
      - keyword: NominalRespiratoryTriggerDelayTime
        type: 1
      - keyword: ActualRespiratoryTriggerDelayTime
        type: 1C
        required_if: RespiratoryTriggerType in ("TIME", "BOTH")
        sentence: cdc264b641e3
      - keyword: StartingRespiratoryAmplitude
        type: 1C
        required_if: RespiratoryTriggerType in ("AMPLITUDE", "BOTH")
        sentence: "0ba86e2a9210"
      - keyword: StartingRespiratoryPhase
        type: 1C
        required_if: present(StartingRespiratoryAmplitude)
        sentence: df86c4d58853
        enumerated:
          - INSPIRATION
          - MAXIMUM
          - EXPIRATION
          - MINIMUM
      - keyword: EndingRespiratoryAmplitude
        type: 1C
        required_if: RespiratoryTriggerType in ("AMPLITUDE", "BOTH")
        sentence: "0ba86e2a9210"
      - keyword: EndingRespiratoryPhase
        type: 1C
        required_if: present(EndingRespiratoryAmplitude)
        sentence: 41eb4d35cab4
        enumerated:
          - INSPIRATION
          - MAXIMUM
          - EXPIRATION
          - MINIMUM
