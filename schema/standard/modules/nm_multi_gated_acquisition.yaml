# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NM Multi-Gated Acquisition
table: C.8-13
section: C.8.4.13
attributes:
  - keyword: BeatRejectionFlag
    type: 3
    value_sets:
      - enumerated:
          - "Y"
          - "N"
        origin: grammar
  - keyword: PVCRejection
    type: 3
  - keyword: SkipBeats
    type: 3
  - keyword: HeartRate
    type: 3
  - keyword: GatedInformationSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 7a1b8b5eb19b
    attributes:
      - keyword: TriggerTime
        type: 3
      - keyword: CardiacFramingType
        type: 3
      - keyword: DataInformationSequence
        type: 2
        attributes:
          - keyword: FrameTime
            type: 1
          - keyword: NominalInterval
            type: 3
          - keyword: LowRRValue
            type: 3
          - keyword: HighRRValue
            type: 3
          - keyword: IntervalsAcquired
            type: 3
          - keyword: IntervalsRejected
            type: 3
          - keyword: TimeSlotInformationSequence
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: feed57d4f899
            attributes:
              - keyword: TimeSlotTime
                type: 3
