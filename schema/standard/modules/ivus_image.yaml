# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IVUS Image
table: C.8.24.4-1
section: C.8.24.4
attributes:
  - keyword: IVUSAcquisition
    type: 1
    value_sets:
      - defined:
          - MOTOR_PULLBACK
          - MANUAL_PULLBACK
          - SELECTIVE
          - GATED_PULLBACK
        origin: grammar
  - keyword: IVUSPullbackRate
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a16908645a28
  - keyword: IVUSGatedRate
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2733f46664ea
  - keyword: IVUSPullbackStartFrameNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 31f024e94cde
  - keyword: IVUSPullbackStopFrameNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e31d36276d5e
