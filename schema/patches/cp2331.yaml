# A later edition also frees label maps from the Segmentation group.
version: 1
kind: proposal
title: "CP-2331: TILED_FULL segmentations without per-frame groups"
against: 2024a
adopted: true
changes:
  - iod: segmentation
    macro: frame_content
    note: The group has content at least where the frames need index values.
    old:
      usage: M
    new:
      usage: C
      side: per_frame
      required_if: >-
        (has_value(top.DimensionIndexSequence) and
         (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL"))
        or fact(frame_content_not_empty)
      otherwise: allowed

  - iod: segmentation
    macro: segmentation
    old:
      usage: M
    new:
      usage: C
      required_if: >-
        absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL"
      otherwise: unknown

  - table: frame_content
    within: [FrameContentSequence]
    keyword: FrameReferenceDateTime
    old: &original
      required_if: >-
        frame.FrameType[1] == "ORIGINAL"
        and top.SOPClassUID not in (
          "1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4",
          "1.2.840.10008.5.1.4.1.1.128.1", "1.2.840.10008.5.1.4.1.1.77.1.6")
    new: &original_and_not_tiled
      required_if: >-
        frame.FrameType[1] == "ORIGINAL"
        and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL")
        and top.SOPClassUID not in (
          "1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4",
          "1.2.840.10008.5.1.4.1.1.128.1", "1.2.840.10008.5.1.4.1.1.77.1.6")

  - table: frame_content
    within: [FrameContentSequence]
    keyword: FrameAcquisitionDateTime
    old:
      required_if: >-
        frame.FrameType[1] == "ORIGINAL"
        and top.SOPClassUID not in (
          "1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4",
          "1.2.840.10008.5.1.4.1.1.128.1", "1.2.840.10008.5.1.4.1.1.77.1.6")
        or top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.6.3"
    new:
      required_if: >-
        frame.FrameType[1] == "ORIGINAL"
        and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL")
        and top.SOPClassUID not in (
          "1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4",
          "1.2.840.10008.5.1.4.1.1.128.1", "1.2.840.10008.5.1.4.1.1.77.1.6")
        or top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.6.3"

  - table: frame_content
    within: [FrameContentSequence]
    keyword: FrameAcquisitionDuration
    old: *original
    new: *original_and_not_tiled

  - rule: tiled-full-frame-count
    occurrence: 1
    note: Until segments had an order, nothing followed for the frames of several segments.
    old:
      let: &one_segment
        tiles: &tiles ceil(TotalPixelMatrixRows / Rows) * ceil(TotalPixelMatrixColumns / Columns)
        paths: &paths >-
          1 if not module_present(optical_path)
          else NumberOfOpticalPaths if NumberOfOpticalPaths == count(OpticalPathSequence)
          else 0
        segments: 0 if count(SegmentSequence) > 1 else 1
        needed: &needed tiles * TotalPixelMatrixFocalPlanes * paths * segments
      when: &whole >-
        DimensionOrganizationType == "TILED_FULL" and absent(ConcatenationUID)
        and NumberOfFrames >= 1 and needed > 0
    new:
      let: &any_segments
        tiles: *tiles
        paths: *paths
        segments: count(SegmentSequence) if SegmentationType in ("BINARY", "FRACTIONAL") else 1
        needed: *needed
      when: *whole

  - rule: tiled-full-frame-count
    occurrence: 2
    old:
      let: *one_segment
      when: &part >-
        DimensionOrganizationType == "TILED_FULL" and present(ConcatenationUID) and needed > 0
    new:
      let: *any_segments
      when: *part
