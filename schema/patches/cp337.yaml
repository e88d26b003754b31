version: 1
kind: proposal
title: "CP-337: X-ray frames that differ in more than time"
against: "2003"
adopted: true
changes:
  - dictionary: FrameDimensionPointer
    old: absent
    new: {tag: "(0028,000A)", name: Frame Dimension Pointer, vr: AT, vm: 1-n}

  - table: x_ray_image
    keyword: FrameDimensionPointer
    after: AcquisitionDeviceProcessingDescription
    old: absent
    new:
      type: 3
      forbidden_if: count(this) == 1 and this in (tag(FrameTime), tag(FrameTimeVector))

  - table: x_ray_image
    keyword: FrameLabelVector
    after: AcquisitionDeviceProcessingDescription
    note: The dictionary had this attribute before.
    old: absent
    new:
      type: 3

  - rule: frame-dimension-term
    old: absent
    new:
      summary: Frame Dimension Pointer names an attribute that is not among its Defined Terms
      message: FrameDimensionPointer names an attribute that is not among its Defined Terms
      section: PS3.3 C.8.7.1.1.12
      severity: note
      keyword: FrameDimensionPointer
      tables: x_ray_image
      require: >-
        all(t in (tag(FrameTime), tag(FrameTimeVector), tag(FrameLabelVector),
                  tag(PositionerPrimaryAngleIncrement), tag(PositionerSecondaryAngleIncrement),
                  tag(TableVerticalIncrement), tag(TableLongitudinalIncrement),
                  tag(TableLateralIncrement))
            for t in values(FrameDimensionPointer))

  - rule: frame-pointer-target
    about: FrameDimensionPointer
    old: absent
    new:
      summary: A frame pointer names an attribute that is absent or empty
      message: FrameDimensionPointer names an attribute that is absent or empty
      section: PS3.3 C.8.7.1.1.12
      severity: warning
      keyword: FrameDimensionPointer
      tables: x_ray_image
      require: all(target_has_value(t) for t in values(FrameDimensionPointer))

  - rule: frame-vector-count
    about: FrameLabelVector
    old: absent
    new:
      summary: A vector does not have one Value for each frame
      message: >-
        FrameLabelVector has {count(FrameLabelVector)} Values, but there are
        {NumberOfFrames if present(NumberOfFrames) else 1} frames
      section: PS3.3 Table C.8-26
      keyword: FrameLabelVector
      tables: x_ray_image
      when: has_value(FrameLabelVector)
      require: count(FrameLabelVector) == (NumberOfFrames if present(NumberOfFrames) else 1)
