# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Frame Usefulness
table: C.7.6.16.2.27-1
section: C.7.6.16.2.27
attributes:
  - keyword: FrameUsefulnessGroupSequence
    type: 1
    items: 1
    attributes:
      - keyword: IncludesInformation
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: IncludesImagingSubject
        type: 3
        enumerated:
          - "YES"
          - "NO"
