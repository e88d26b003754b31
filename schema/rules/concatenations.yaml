# What one part of a concatenation shows alone. instances/concatenations.yaml has the rest.
version: 1
rules:
  - id: concatenation-number-range
    summary: In-concatenation Number is 0, or above the total number
    message: InConcatenationNumber is {InConcatenationNumber}, but must be from 1 to the total
    section: PS3.3 Table C.7.6.16-1
    keyword: InConcatenationNumber
    tables: multi_frame_functional_groups
    when: has_value(InConcatenationNumber)
    require: InConcatenationNumber >= 1 and InConcatenationNumber <= InConcatenationTotalNumber

  - id: concatenation-start
    summary: A part's frame offset does not fit its number
    message: >-
      ConcatenationFrameOffsetNumber is {ConcatenationFrameOffsetNumber} in part
      {InConcatenationNumber}; part 1 begins at 0, and each part holds at least one frame
    section: PS3.3 Table C.7.6.16-1
    keyword: ConcatenationFrameOffsetNumber
    tables: multi_frame_functional_groups
    when: has_value(ConcatenationFrameOffsetNumber) and InConcatenationNumber >= 1
    require: >-
      ConcatenationFrameOffsetNumber >= InConcatenationNumber - 1
      and (InConcatenationNumber > 1 or ConcatenationFrameOffsetNumber == 0)

  - id: concatenation-total
    summary: A concatenation says that it has fewer than two parts
    message: InConcatenationTotalNumber is {InConcatenationTotalNumber}, but must be at least 2
    section: PS3.3 Table C.7.6.16-1
    note: The two ophthalmic modules enumerate 1, to rule concatenations out.
    keyword: InConcatenationTotalNumber
    tables: multi_frame_functional_groups
    when: >-
      not module_present(ophthalmic_tomography_image)
      and not module_present(ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image)
    require: not InConcatenationTotalNumber < 2
