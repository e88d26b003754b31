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
