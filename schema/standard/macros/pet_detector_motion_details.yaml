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
        value_sets:
          - enumerated:
              - CW
              - CC
            origin: grammar
      - keyword: RevolutionTime
        type: 1
