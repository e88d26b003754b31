# Wordings of 2023e that later editions changed. With these, a diff from 2023e shows what the
# standard changed, and not what was read in one edition alone.
version: 1
edition: 2023e
readings:
  - {sentence: f4407cfa8f59, same_as: 37ff60dcdc56, note: BeamLimitingDevicePositionSequence}

  - sentence: 063bc64304d5
    note: FrameReferenceDateTime. The SOP classes in the gap are those that CP-2331 leaves as they were.
    required_if: frame.FrameType[1] == "ORIGINAL" and top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4", "1.2.840.10008.5.1.4.1.1.128.1", "1.2.840.10008.5.1.4.1.1.77.1.6")
    otherwise: allowed
