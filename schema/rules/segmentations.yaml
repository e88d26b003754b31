version: 1
rules:
  - id: segment-number
    summary: Segments are not numbered as their Segmentation Type demands
    message: SegmentNumber is {SegmentNumber} in item {item_number()}, but must count up from 1
    section: PS3.3 C.8.20.2.4
    note: This is also the order in which TILED_FULL holds the segments.
    keyword: SegmentNumber
    tables: segmentation_image
    within: SegmentSequence
    when: top.SegmentationType in ("BINARY", "FRACTIONAL")
    require: SegmentNumber == item_number()

  - id: segment-number
    summary: Segments are not numbered as their Segmentation Type demands
    message: two items of SegmentSequence have the same SegmentNumber
    section: PS3.3 C.8.20.2.4
    note: The numbers of a label map are its pixel values, so they may be any.
    keyword: SegmentSequence
    tables: segmentation_image
    when: SegmentationType == "LABELMAP"
    require: unique(x.SegmentNumber for x in SegmentSequence)

  - id: segment-reference
    summary: A frame names a segment that is not described
    message: ReferencedSegmentNumber is {ReferencedSegmentNumber}, which is not in SegmentSequence
    section: PS3.3 Table C.8.20-3
    note: Within the range, a number that no segment has is the fault of segment-number.
    keyword: ReferencedSegmentNumber
    tables: segmentation
    within: SegmentIdentificationSequence
    when: has_value(ReferencedSegmentNumber) and has_value(top.SegmentSequence)
    require: >-
      (ReferencedSegmentNumber >= 1 and ReferencedSegmentNumber <= count(top.SegmentSequence))
      or any(x.SegmentNumber == item.ReferencedSegmentNumber for x in top.SegmentSequence)

  - id: segmentation-derivation-code
    summary: A segmentation's Derivation Image group does not have the prescribed codes
    message: DerivationCodeSequence must hold the code (113076, DCM)
    section: PS3.3 A.51.5.1
    keyword: DerivationCodeSequence
    tables: derivation_image
    iods: segmentation
    within: DerivationImageSequence
    when: has_value(DerivationCodeSequence)
    require: has_code(DerivationCodeSequence, "113076", "DCM")

  - id: segmentation-derivation-code
    summary: A segmentation's Derivation Image group does not have the prescribed codes
    message: PurposeOfReferenceCodeSequence must hold the code (121322, DCM)
    section: PS3.3 A.51.5.1
    keyword: PurposeOfReferenceCodeSequence
    tables: derivation_image
    iods: segmentation
    within: [DerivationImageSequence, SourceImageSequence]
    when: has_value(PurposeOfReferenceCodeSequence)
    require: has_code(PurposeOfReferenceCodeSequence, "121322", "DCM")

  - id: segmentation-geometry
    summary: A segmentation with a frame of reference does not place its frames in it
    message: >-
      with a FrameOfReferenceUID, each frame should have Pixel Measures, and a position on the
      slide or a position and orientation in the patient
    section: PS3.3 A.51.5.1
    note: >-
      No error, as Table A.51-2 lets the Derivation Image group stand in for these. Without that
      group, the table's own conditions require them.
    severity: warning
    keyword: FrameOfReferenceUID
    tables: segmentation_image
    iods: segmentation
    when: has_value(FrameOfReferenceUID) and group_present(derivation_image)
    require: >-
      group_present(pixel_measures)
      and (DimensionOrganizationType == "TILED_FULL" or group_present(plane_position_slide)
           or (group_present(plane_position_patient) and group_present(plane_orientation_patient)))
