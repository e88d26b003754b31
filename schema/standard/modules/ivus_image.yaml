# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IVUS Image
table: C.8.24.4-1
section: C.8.24.4
attributes:
  - keyword: IVUSAcquisition
    type: 1
    defined:
      - MOTOR_PULLBACK
      - MANUAL_PULLBACK
      - SELECTIVE
      - GATED_PULLBACK
  - keyword: IVUSPullbackRate
    type: 1C
    required_if: IVUSAcquisition == "MOTOR_PULLBACK"
    sentence: 00ba17bd9809
  - keyword: IVUSGatedRate
    type: 1C
    required_if: IVUSAcquisition == "GATED_PULLBACK"
    sentence: 43883699de2b
  - keyword: IVUSPullbackStartFrameNumber
    type: 1C
    required_if: IVUSAcquisition in ("MOTOR_PULLBACK", "GATED_PULLBACK")
    sentence: b1dec5b4f1ce
  - keyword: IVUSPullbackStopFrameNumber
    type: 1C
    required_if: IVUSAcquisition in ("MOTOR_PULLBACK", "GATED_PULLBACK")
    sentence: b1dec5b4f1ce
