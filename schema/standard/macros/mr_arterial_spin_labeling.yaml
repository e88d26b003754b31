# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Arterial Spin Labeling
table: C.8-100b
section: C.8.13.5.14
attributes:
  - keyword: MRArterialSpinLabelingSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ASLTechniqueDescription
        type: 2
      - keyword: ASLContext
        type: 1C
        required_if: FrameType == "ORIGINAL"
        otherwise: allowed
        sentence: 2fa8e6c4d44e
        enumerated:
          - LABEL
          - CONTROL
          - M_ZERO_SCAN
      - keyword: ASLSlabSequence
        type: 1C
        required_if: ASLContext in ("CONTROL", "LABEL")
        otherwise: allowed
        sentence: 05be48c66679
        items: 1-n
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
        enumerated:
          - "YES"
          - "NO"
      - keyword: ASLCrusherFlowLimit
        type: 1C
        required_if: ASLCrusherFlag == "YES"
        sentence: d9b2d4653345
      - keyword: ASLCrusherDescription
        type: 1C
        required_if: ASLCrusherFlag == "YES"
        sentence: d9b2d4653345
      - keyword: ASLBolusCutoffFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
      - keyword: ASLBolusCutoffTimingSequence
        type: 1C
        required_if: ASLBolusCutoffFlag == "YES"
        sentence: 7f401f0c25af
        items: 1
        attributes:
          - keyword: ASLBolusCutoffDelayTime
            type: 1
          - keyword: ASLBolusCutoffTechnique
            type: 2
