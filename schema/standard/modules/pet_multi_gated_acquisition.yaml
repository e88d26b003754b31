# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Multi-Gated Acquisition
table: C.8-62
section: C.8.9.3
attributes:
  - keyword: BeatRejectionFlag
    type: 2
    enumerated:
      - "Y"
      - "N"
  - keyword: TriggerSourceOrType
    type: 3
    defined:
      - EKG
  - keyword: PVCRejection
    type: 3
  - keyword: SkipBeats
    type: 3
  - keyword: HeartRate
    type: 3
  - keyword: CardiacFramingType
    type: 3
    defined:
      - FORW
      - BACK
      - PCNT
