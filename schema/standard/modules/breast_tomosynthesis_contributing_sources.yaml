# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Tomosynthesis Contributing Sources
table: C.8.21.2.3-1
section: C.8.21.2.3
attributes:
  - keyword: ContributingSourcesSequence
    type: 1
    items: 1-n
    attributes:
      - include: general_contributing_sources
      - include: contributing_image_sources
      - keyword: DetectorType
        type: 1
        defined:
          - DIRECT
          - SCINTILLATOR
          - STORAGE
      - keyword: DetectorID
        type: 1
      - keyword: DateOfLastDetectorCalibration
        type: 1
      - keyword: TimeOfLastDetectorCalibration
        type: 1
      - keyword: DetectorElementSpacing
        type: 1
