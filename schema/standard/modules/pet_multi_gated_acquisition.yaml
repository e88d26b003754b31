# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Multi-Gated Acquisition
table: C.8-62
section: C.8.9.3
attributes:
  - keyword: BeatRejectionFlag
    type: 2
    value_sets:
      - enumerated:
          - "Y"
          - "N"
        origin: grammar
  - keyword: TriggerSourceOrType
    type: 3
    value_sets:
      - defined:
          - EKG
        origin: grammar
  - keyword: PVCRejection
    type: 3
  - keyword: SkipBeats
    type: 3
  - keyword: HeartRate
    type: 3
  - keyword: CardiacFramingType
    type: 3
    value_sets:
      - defined:
          - FORW
          - BACK
          - PCNT
        origin: grammar
