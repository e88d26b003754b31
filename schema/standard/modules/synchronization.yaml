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
    enumerated:
      - SOURCE
      - EXTERNAL
      - PASSTHRU
      - NO TRIGGER
  - keyword: TriggerSourceOrType
    type: 3
  - keyword: SynchronizationChannel
    type: 1C
    required_if: fact(synchronization_in_waveform)
    sentence: eb245808a1c1
  - keyword: AcquisitionTimeSynchronized
    type: 1
    enumerated:
      - "Y"
      - "N"
  - keyword: TimeSource
    type: 3
  - keyword: TimeDistributionProtocol
    type: 3
    enumerated:
      - NTP
      - IRIG
      - GPS
      - SNTP
      - PTP
  - keyword: NTPSourceAddress
    type: 3
