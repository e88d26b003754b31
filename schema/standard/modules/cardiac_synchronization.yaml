# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Synchronization
table: C.7.6.18-1
section: C.7.6.18.1
attributes:
  - keyword: CardiacSynchronizationTechnique
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 32b6c7eb4a18
    value_sets:
      - enumerated:
          - NONE
          - REALTIME
          - PROSPECTIVE
          - RETROSPECTIVE
          - PACED
        origin: grammar
  - keyword: CardiacSignalSource
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 92ea6cf5eed7
    value_sets:
      - defined:
          - ECG
          - VCG
          - PP
          - MR
        origin: grammar
  - keyword: CardiacRRIntervalSpecified
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 636576abca82
  - keyword: CardiacBeatRejectionTechnique
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 059dbbc319c4
    value_sets:
      - defined:
          - NONE
          - RR_INTERVAL
          - QRS_LOOP
          - PVC
        origin: grammar
  - keyword: LowRRValue
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 7412b30c050f
  - keyword: HighRRValue
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 1d86efa937da
  - keyword: IntervalsAcquired
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 3c1d54c7bebe
  - keyword: IntervalsRejected
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: ce095d893800
  - keyword: SkipBeats
    type: 3
  - keyword: CardiacFramingType
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d68818fa1b18
