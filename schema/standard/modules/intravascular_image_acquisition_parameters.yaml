# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intravascular Image Acquisition Parameters
table: C.8.27.5-1
section: C.8.27.5
attributes:
  - keyword: IVUSAcquisition
    type: 1
    value_sets:
      - enumerated:
          - MOTORIZED
          - MANUAL
          - SELECTIVE
          - MEASURED
        origin: grammar
  - keyword: IVUSPullbackRate
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b08e8060ad2a
  - keyword: IVUSPullbackStartFrameNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9d1ef2abb229
  - keyword: IVUSPullbackStopFrameNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f5cc80885640
  - keyword: CatheterDirectionOfRotation
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: aeef50d82d9a
    value_sets:
      - enumerated:
          - CW
          - CC
        origin: grammar
  - keyword: CatheterRotationalRate
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 72dce75139fb
  - keyword: ModeOfPercutaneousAccessSequence
    type: 2
    attributes:
      - include: code_sequence
