# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Synchronization
table: C.7-7
section: C.7.4.2
attributes:
  - keyword: SynchronizationFrameOfReferenceUID
    type: 1
  - keyword: SynchronizationTrigger
    type: 1
    value_sets:
      - enumerated:
          - SOURCE
          - EXTERNAL
          - PASSTHRU
          - NO TRIGGER
        origin: grammar
  - keyword: TriggerSourceOrType
    type: 3
  - keyword: SynchronizationChannel
    type: 1C
    required_if: fact(synchronization_in_waveform)
    sentence: eb245808a1c1
  - keyword: AcquisitionTimeSynchronized
    type: 1
    value_sets:
      - enumerated:
          - "Y"
          - "N"
        origin: grammar
  - keyword: TimeSource
    type: 3
  - keyword: TimeDistributionProtocol
    type: 3
    value_sets:
      - enumerated:
          - NTP
          - IRIG
          - GPS
          - SNTP
          - PTP
        origin: grammar
  - keyword: NTPSourceAddress
    type: 3
