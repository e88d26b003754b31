# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Arterial Spin Labeling
table: C.8-100b
section: C.8.13.5.14
attributes:
  - keyword: MRArterialSpinLabelingSequence
    type: 1
    attributes:
      - keyword: ASLTechniqueDescription
        type: 2
      - keyword: ASLContext
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: af729ae2328d
        value_sets:
          - enumerated:
              - LABEL
              - CONTROL
              - M_ZERO_SCAN
            origin: grammar
      - keyword: ASLSlabSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: cc0c5fd1679c
        attributes:
          - keyword: ASLSlabNumber
            type: 1
          - include: general_anatomy_optional
          - keyword: ASLSlabThickness
            type: 1
          - keyword: ASLSlabOrientation
            type: 1
          - keyword: ASLMidSlabPosition
            type: 1
          - keyword: ASLPulseTrainDuration
            type: 1
      - keyword: ASLCrusherFlag
        type: 1
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: ASLCrusherFlowLimit
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a3fab89af1ca
      - keyword: ASLCrusherDescription
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: b6efe548abe5
      - keyword: ASLBolusCutoffFlag
        type: 1
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: ASLBolusCutoffTimingSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 24f96969651f
        attributes:
          - keyword: ASLBolusCutoffDelayTime
            type: 1
          - keyword: ASLBolusCutoffTechnique
            type: 2
