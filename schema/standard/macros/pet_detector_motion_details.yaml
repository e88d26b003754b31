# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Detector Motion Details
table: C.8.22-12
section: C.8.22.5.3
attributes:
  - keyword: PETDetectorMotionDetailsSequence
    type: 1
    items: 1
    attributes:
      - keyword: RotationDirection
        type: 1
        enumerated:
          - CW
          - CC
      - keyword: RevolutionTime
        type: 1
