# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NM Tomo Acquisition
table: C.8-12
section: C.8.4.12
attributes:
  - keyword: RotationInformationSequence
    type: 2
    items: 0-n
    checks:
      - require: count(this) == NumberOfRotations
        sentence: e52ac9a69f07
    attributes:
      - keyword: StartAngle
        type: 1
      - keyword: AngularStep
        type: 1
      - keyword: RotationDirection
        type: 1
        enumerated:
          - CW
          - CC
      - keyword: ScanArc
        type: 1
        checks:
          - require: this > 0
            sentence: e8a7bef54da2
      - keyword: ActualFrameDuration
        type: 1
      - keyword: RadialPosition
        type: 3
      - keyword: DistanceSourceToDetector
        type: 2C
        required_if: ImageType[4] == "TRANSMISSION"
        sentence: 1b20fbf86c05
      - keyword: NumberOfFramesInRotation
        type: 1
      - keyword: TableTraverse
        type: 3
      - keyword: TableHeight
        type: 3
  - keyword: TypeOfDetectorMotion
    type: 3
    enumerated:
      - STEP AND SHOOT
      - CONTINUOUS
      - ACQ DURING STEP
