# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intravascular Image Acquisition Parameters
table: C.8.27.5-1
section: C.8.27.5
attributes:
  - keyword: IVUSAcquisition
    type: 1
    enumerated:
      - MOTORIZED
      - MANUAL
      - SELECTIVE
      - MEASURED
  - keyword: IVUSPullbackRate
    type: 1C
    required_if: IVUSAcquisition == "MOTORIZED"
    sentence: f2cf20ff60e6
  - keyword: IVUSPullbackStartFrameNumber
    type: 1C
    required_if: IVUSAcquisition == "MOTORIZED"
    sentence: f2cf20ff60e6
  - keyword: IVUSPullbackStopFrameNumber
    type: 1C
    required_if: IVUSAcquisition == "MOTORIZED"
    sentence: f2cf20ff60e6
  - keyword: CatheterDirectionOfRotation
    type: 1C
    required_if: fact(catheter_rotates)
    sentence: d228fd2b1b9e
    enumerated:
      - CW
      - CC
  - keyword: CatheterRotationalRate
    type: 1C
    required_if: fact(catheter_rotates)
    sentence: d228fd2b1b9e
  - keyword: ModeOfPercutaneousAccessSequence
    type: 2
    items: 0-1
    attributes:
      - include: code_sequence
