# The order of the frames of an NM image.
version: 1
rules:
  - id: nm-frame-order
    summary: &order Frame Increment Pointer does not list the vectors that the Image Type needs
    message: >-
      FrameIncrementPointer must be
      EnergyWindowVector, DetectorVector
    section: PS3.3 Table C.8-8
    keyword: FrameIncrementPointer
    tables: nm_multi_frame
    when: has_value(FrameIncrementPointer) and top.ImageType[3] in ("STATIC", "WHOLE BODY")
    require: >-
      count(FrameIncrementPointer) == 2
      and FrameIncrementPointer[1] == tag(EnergyWindowVector)
      and FrameIncrementPointer[2] == tag(DetectorVector)

  - id: nm-frame-order
    summary: *order
    message: >-
      FrameIncrementPointer must be
      EnergyWindowVector, DetectorVector, PhaseVector, TimeSliceVector
    section: PS3.3 Table C.8-8
    keyword: FrameIncrementPointer
    tables: nm_multi_frame
    when: has_value(FrameIncrementPointer) and top.ImageType[3] == "DYNAMIC"
    require: >-
      count(FrameIncrementPointer) == 4
      and FrameIncrementPointer[1] == tag(EnergyWindowVector)
      and FrameIncrementPointer[2] == tag(DetectorVector)
      and FrameIncrementPointer[3] == tag(PhaseVector)
      and FrameIncrementPointer[4] == tag(TimeSliceVector)

  - id: nm-frame-order
    summary: *order
    message: >-
      FrameIncrementPointer must be
      EnergyWindowVector, DetectorVector, RRIntervalVector, TimeSlotVector
    section: PS3.3 Table C.8-8
    keyword: FrameIncrementPointer
    tables: nm_multi_frame
    when: has_value(FrameIncrementPointer) and top.ImageType[3] == "GATED"
    require: >-
      count(FrameIncrementPointer) == 4
      and FrameIncrementPointer[1] == tag(EnergyWindowVector)
      and FrameIncrementPointer[2] == tag(DetectorVector)
      and FrameIncrementPointer[3] == tag(RRIntervalVector)
      and FrameIncrementPointer[4] == tag(TimeSlotVector)

  - id: nm-frame-order
    summary: *order
    message: >-
      FrameIncrementPointer must be
      EnergyWindowVector, DetectorVector, RotationVector, AngularViewVector
    section: PS3.3 Table C.8-8
    keyword: FrameIncrementPointer
    tables: nm_multi_frame
    when: has_value(FrameIncrementPointer) and top.ImageType[3] == "TOMO"
    require: >-
      count(FrameIncrementPointer) == 4
      and FrameIncrementPointer[1] == tag(EnergyWindowVector)
      and FrameIncrementPointer[2] == tag(DetectorVector)
      and FrameIncrementPointer[3] == tag(RotationVector)
      and FrameIncrementPointer[4] == tag(AngularViewVector)

  - id: nm-frame-order
    summary: *order
    message: >-
      FrameIncrementPointer must be
      EnergyWindowVector, DetectorVector, RotationVector, RRIntervalVector,
      TimeSlotVector, AngularViewVector
    section: PS3.3 Table C.8-8
    keyword: FrameIncrementPointer
    tables: nm_multi_frame
    when: has_value(FrameIncrementPointer) and top.ImageType[3] == "GATED TOMO"
    require: >-
      count(FrameIncrementPointer) == 6
      and FrameIncrementPointer[1] == tag(EnergyWindowVector)
      and FrameIncrementPointer[2] == tag(DetectorVector)
      and FrameIncrementPointer[3] == tag(RotationVector)
      and FrameIncrementPointer[4] == tag(RRIntervalVector)
      and FrameIncrementPointer[5] == tag(TimeSlotVector)
      and FrameIncrementPointer[6] == tag(AngularViewVector)

  - id: nm-frame-order
    summary: *order
    message: >-
      FrameIncrementPointer must be
      SliceVector
    section: PS3.3 Table C.8-8
    keyword: FrameIncrementPointer
    tables: nm_multi_frame
    when: has_value(FrameIncrementPointer) and top.ImageType[3] == "RECON TOMO"
    require: >-
      count(FrameIncrementPointer) == 1
      and FrameIncrementPointer[1] == tag(SliceVector)

  - id: nm-frame-order
    summary: *order
    message: >-
      FrameIncrementPointer must be
      RRIntervalVector, TimeSlotVector, SliceVector
    section: PS3.3 Table C.8-8
    keyword: FrameIncrementPointer
    tables: nm_multi_frame
    when: has_value(FrameIncrementPointer) and top.ImageType[3] == "RECON GATED TOMO"
    require: >-
      count(FrameIncrementPointer) == 3
      and FrameIncrementPointer[1] == tag(RRIntervalVector)
      and FrameIncrementPointer[2] == tag(TimeSlotVector)
      and FrameIncrementPointer[3] == tag(SliceVector)
