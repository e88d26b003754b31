version: 1
rules:
  - id: uid-shared
    summary: One UID identifies two different things in an instance
    message: the instance, series, study and frame of reference should each have a UID of their own
    section: PS3.5 9
    note: No error, as no text forbids it in so many words.
    severity: warning
    keyword: SOPInstanceUID
    tables: sop_common
    require: >-
      top.SOPInstanceUID != top.SeriesInstanceUID and top.SOPInstanceUID != top.StudyInstanceUID
      and top.SeriesInstanceUID != top.StudyInstanceUID
      and top.FrameOfReferenceUID != top.SOPInstanceUID
      and top.FrameOfReferenceUID != top.SeriesInstanceUID
      and top.FrameOfReferenceUID != top.StudyInstanceUID

  - id: references-unlisted
    summary: An instance refers to others, but lists them in no series
    message: >-
      the instance refers to other images, so ReferencedSeriesSequence or
      StudiesContainingOtherReferencedInstancesSequence is required
    section: PS3.3 Table C.12-8
    note: The data cannot show which of the two, as a reference does not name its study.
    keyword: ReferencedSeriesSequence
    tables: common_instance_reference
    when: >-
      has_value(top.ReferencedImageSequence) or has_value(top.SourceImageSequence) or
      any(has_value(x.SourceImageSequence) for x in frames)
    require: >-
      present(top.ReferencedSeriesSequence) or
      present(top.StudiesContainingOtherReferencedInstancesSequence)
