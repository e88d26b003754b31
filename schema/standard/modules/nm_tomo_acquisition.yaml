# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NM Tomo Acquisition
table: C.8-12
section: C.8.4.12
attributes:
  - keyword: RotationInformationSequence
    type: 2
    attributes:
      - keyword: StartAngle
        type: 1
      - keyword: AngularStep
        type: 1
      - keyword: RotationDirection
        type: 1
        value_sets:
          - enumerated:
              - CW
              - CC
            origin: grammar
      - keyword: ScanArc
        type: 1
      - keyword: ActualFrameDuration
        type: 1
      - keyword: RadialPosition
        type: 3
      - keyword: DistanceSourceToDetector
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 5b8077b53437
      - keyword: NumberOfFramesInRotation
        type: 1
      - keyword: TableTraverse
        type: 3
      - keyword: TableHeight
        type: 3
  - keyword: TypeOfDetectorMotion
    type: 3
    value_sets:
      - enumerated:
          - STEP AND SHOOT
          - CONTINUOUS
          - ACQ DURING STEP
        origin: grammar
