# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Synchronization
table: C.7.6.16-8
section: C.7.6.16.2.7
attributes:
  - keyword: CardiacSynchronizationSequence
    type: 1
    attributes:
      - keyword: NominalPercentageOfCardiacPhase
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4fb0a7749a0c
      - keyword: NominalCardiacTriggerDelayTime
        type: 1
      - keyword: ActualCardiacTriggerDelayTime
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e7d2cab7a3db
      - keyword: NominalCardiacTriggerTimePriorToRPeak
        type: 3
      - keyword: ActualCardiacTriggerTimePriorToRPeak
        type: 3
      - keyword: IntervalsAcquired
        type: 3
      - keyword: IntervalsRejected
        type: 3
      - keyword: HeartRate
        type: 3
      - keyword: RRIntervalTimeNominal
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 22105336acfa
      - keyword: LowRRValue
        type: 3
      - keyword: HighRRValue
        type: 3
