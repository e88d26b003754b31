# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Synchronization
table: C.7.6.16-8
section: C.7.6.16.2.7
attributes:
  - keyword: CardiacSynchronizationSequence
    type: 1
    items: 1
    attributes:
      - keyword: NominalPercentageOfCardiacPhase
        type: 1C
        required_if: any(x.DimensionIndexPointer == tag(this) for x in top.DimensionIndexSequence)
        otherwise: allowed
        sentence: ae3b029dbdfb
        origin: reading
      - keyword: NominalCardiacTriggerDelayTime
        type: 1
      - keyword: ActualCardiacTriggerDelayTime
        type: 1C
        required_if: IntervalsAcquired == 1
        otherwise: allowed
        sentence: c5f14a75c61c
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
        required_if: CardiacSynchronizationTechnique not in ("NONE", "REALTIME")
        otherwise: allowed
        sentence: 642dcca4f435
      - keyword: LowRRValue
        type: 3
      - keyword: HighRRValue
        type: 3
