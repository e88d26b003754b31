# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NM Multi-frame
table: C.8-7
section: C.8.4.8
attributes:
  - keyword: FrameIncrementPointer
    type: 1
  - keyword: EnergyWindowVector
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e556d6a5f170
  - keyword: NumberOfEnergyWindows
    type: 1
  - keyword: DetectorVector
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: "0beb084604ee"
  - keyword: NumberOfDetectors
    type: 1
  - keyword: PhaseVector
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 8b32e9308f54
  - keyword: NumberOfPhases
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ba2e42f8a078
  - keyword: RotationVector
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 794df4980b33
  - keyword: NumberOfRotations
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c18a0aa695e2
  - keyword: RRIntervalVector
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7c6ddc8e6994
  - keyword: NumberOfRRIntervals
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 839a739d281a
  - keyword: TimeSlotVector
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a67bca9c1a4f
  - keyword: NumberOfTimeSlots
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 195a0a00d8c6
  - keyword: SliceVector
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3ef246cf401a
  - keyword: NumberOfSlices
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 24d7e1ef53d0
  - keyword: AngularViewVector
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0c46bd2fbe65
  - keyword: TimeSliceVector
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6cb90f754252
