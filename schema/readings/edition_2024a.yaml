# Wordings of 2024a that later editions changed. With these, a diff from 2024a shows what the
# standard changed, and not what was read in one edition alone.
version: 1
edition: 2024a
readings:
  - sentence: ed2b6ab1c456
    note: FrameAcquisitionDateTime. The last clause stands alone, as in 35e32d212fe6, which adds the tiled case.
    required_if: (frame.FrameType[1] == "ORIGINAL" and top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4", "1.2.840.10008.5.1.4.1.1.128.1", "1.2.840.10008.5.1.4.1.1.77.1.6")) or top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.6.3"
    otherwise: allowed
