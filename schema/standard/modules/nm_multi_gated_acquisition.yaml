# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NM Multi-Gated Acquisition
table: C.8-13
section: C.8.4.13
attributes:
  - keyword: BeatRejectionFlag
    type: 3
    enumerated:
      - "Y"
      - "N"
  - keyword: PVCRejection
    type: 3
  - keyword: SkipBeats
    type: 3
  - keyword: HeartRate
    type: 3
  - keyword: GatedInformationSequence
    type: 2C
    required_if: FrameIncrementPointer == tag(RRIntervalVector)
    sentence: c8f8a82213ef
    items: 0-n
    checks:
      - require: count(this) == NumberOfRRIntervals
        sentence: b533129f9301
    attributes:
      - keyword: TriggerTime
        type: 3
      - keyword: CardiacFramingType
        type: 3
        defined:
          - FORW
          - BACK
          - PCNT
      - keyword: DataInformationSequence
        type: 2
        items: 0-n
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
            required_if: FrameIncrementPointer == tag(TimeSlotVector)
            sentence: c46896e07d4d
            items: 0-n
            checks:
              - require: count(this) == NumberOfTimeSlots
                sentence: ec2862ccadf9
            attributes:
              - keyword: TimeSlotTime
                type: 3
