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
    required_if: FrameIncrementPointer == tag(EnergyWindowVector)
    sentence: cb16efc5dea6
  - keyword: NumberOfEnergyWindows
    type: 1
  - keyword: DetectorVector
    type: 1C
    required_if: FrameIncrementPointer == tag(DetectorVector)
    sentence: a201a8dad8cf
  - keyword: NumberOfDetectors
    type: 1
  - keyword: PhaseVector
    type: 1C
    required_if: FrameIncrementPointer == tag(PhaseVector)
    sentence: 93992ea2df9f
  - keyword: NumberOfPhases
    type: 1C
    required_if: FrameIncrementPointer == tag(PhaseVector)
    sentence: 93992ea2df9f
  - keyword: RotationVector
    type: 1C
    required_if: FrameIncrementPointer == tag(RotationVector)
    sentence: ca310abdcdc7
  - keyword: NumberOfRotations
    type: 1C
    required_if: ImageType[3] in ("TOMO", "GATED TOMO", "RECON TOMO", "RECON GATED TOMO")
    sentence: 44d8a4e786ac
  - keyword: RRIntervalVector
    type: 1C
    required_if: FrameIncrementPointer == tag(RRIntervalVector)
    sentence: a11d9d4a380d
  - keyword: NumberOfRRIntervals
    type: 1C
    required_if: FrameIncrementPointer == tag(RRIntervalVector)
    sentence: a11d9d4a380d
  - keyword: TimeSlotVector
    type: 1C
    required_if: FrameIncrementPointer == tag(TimeSlotVector)
    sentence: df7ed4c125e2
  - keyword: NumberOfTimeSlots
    type: 1C
    required_if: FrameIncrementPointer == tag(TimeSlotVector)
    sentence: df7ed4c125e2
  - keyword: SliceVector
    type: 1C
    required_if: FrameIncrementPointer == tag(SliceVector)
    sentence: 360aa35affcb
  - keyword: NumberOfSlices
    type: 1C
    required_if: FrameIncrementPointer == tag(SliceVector)
    sentence: 360aa35affcb
  - keyword: AngularViewVector
    type: 1C
    required_if: FrameIncrementPointer == tag(AngularViewVector)
    sentence: b49eb991ca98
  - keyword: TimeSliceVector
    type: 1C
    required_if: FrameIncrementPointer == tag(TimeSliceVector)
    sentence: 48fb1a1f7cef
