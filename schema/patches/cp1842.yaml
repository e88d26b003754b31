# Later editions build the items of Acquisition Context from a macro that has no frame row.
version: 1
kind: proposal
title: "CP-1842: frame numbers beyond 16 bits in Acquisition Context and ophthalmic 3D maps"
against: 2019a
adopted: true
changes:
  - dictionary: ReferencedFrameNumbers
    old: {retired: false}
    new: {retired: true, replaced_by: ReferencedFrameNumber}

  - table: acquisition_context
    within: [AcquisitionContextSequence]
    keyword: ReferencedFrameNumbers
    after: ConceptNameCodeSequence
    note: No data set shows whether an item is meant for all its frames.
    old: &some_frames
      type: 1C
      required_if: present(top.NumberOfFrames) and unknown
    new: absent

  - table: acquisition_context
    within: [AcquisitionContextSequence]
    keyword: ReferencedFrameNumber
    after: ConceptNameCodeSequence
    old: absent
    new: *some_frames

  - rule: nm-context-frames
    about: ReferencedFrameNumber
    note: The retired attribute was banned before, and stays so.
    old: absent
    new:
      summary: The acquisition context of an NM image is limited to some frames
      message: ReferencedFrameNumber is not allowed, as the context of an NM image is for all frames
      section: PS3.3 A.5.4.1
      keyword: ReferencedFrameNumber
      tables: acquisition_context
      iods: nuclear_medicine_image
      within: AcquisitionContextSequence
      require: absent(item.ReferencedFrameNumber)

  - table: wide_field_ophthalmic_photography_3d_coordinates
    within: [TwoDimensionalToThreeDimensionalMapSequence]
    keyword: ReferencedFrameNumbers
    after: start
    old: {type: 1}
    new: absent

  - table: wide_field_ophthalmic_photography_3d_coordinates
    within: [TwoDimensionalToThreeDimensionalMapSequence]
    keyword: ReferencedFrameNumber
    after: start
    old: absent
    new: {type: 1}

  - rule: frame-map-coverage
    old:
      when: >-
        has_value(this) and all(has_value(x.ReferencedFrameNumbers) for x in this)
        and all(n >= 1 and n <= top.NumberOfFrames
                for x in this for n in values(x.ReferencedFrameNumbers))
      require: >-
        unique(n for x in this for n in values(x.ReferencedFrameNumbers))
        and sum(count(x.ReferencedFrameNumbers) for x in this) == top.NumberOfFrames
    new:
      when: >-
        has_value(this) and all(has_value(x.ReferencedFrameNumber) for x in this)
        and all(n >= 1 and n <= top.NumberOfFrames
                for x in this for n in values(x.ReferencedFrameNumber))
      require: >-
        unique(n for x in this for n in values(x.ReferencedFrameNumber))
        and sum(count(x.ReferencedFrameNumber) for x in this) == top.NumberOfFrames
