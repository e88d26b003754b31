# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Arterial Spin Labeling
table: C.8-100b
section: C.8.13.5.14
attributes:
  - keyword: MRArterialSpinLabelingSequence
    type: 1
    items: 1-n
    paragraph: para_aab87884-69bd-4da1-ab97-af76113afdf8
    attributes:
      - keyword: ASLTechniqueDescription
        type: 2
        paragraph: para_d2aca90f-e634-400d-a400-7c1964a84810
      - keyword: ASLContext
        type: 1C
        required_if: FrameType == "ORIGINAL"
        otherwise: allowed
        sentence: 2fa8e6c4d44e
        enumerated:
          - LABEL
          - CONTROL
          - M_ZERO_SCAN
        paragraph: para_8188abdd-7b67-4bb9-9de1-c83c628bc611
      - keyword: ASLSlabSequence
        type: 1C
        required_if: ASLContext in ("CONTROL", "LABEL")
        otherwise: allowed
        sentence: 05be48c66679
        items: 1-n
        paragraph: para_27c6d901-e983-4156-951f-1b105af4b7e8
        attributes:
          - keyword: ASLSlabNumber
            type: 1
            paragraph: para_3c600973-7112-4101-8812-4878b16bd252
          - include: general_anatomy_optional
            paragraph: para_d83e5fa3-4201-43c1-8506-55d536e760ac
          - keyword: ASLSlabThickness
            type: 1
            paragraph: para_7e94aa5f-7abe-4889-9143-0a2a788973be
          - keyword: ASLSlabOrientation
            type: 1
            paragraph: para_520239a1-d46c-4e4f-ab44-2caa02ac5d78
          - keyword: ASLMidSlabPosition
            type: 1
            paragraph: para_e4415c4c-74bf-4fca-b133-2f861191e06f
          - keyword: ASLPulseTrainDuration
            type: 1
            paragraph: para_c548c4a7-6ea6-4e44-9d88-7b3f5a149e84
      - keyword: ASLCrusherFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_90980860-a0f4-4822-a8e4-39d9b9083489
      - keyword: ASLCrusherFlowLimit
        type: 1C
        required_if: ASLCrusherFlag == "YES"
        sentence: d9b2d4653345
        paragraph: para_0b0b19a9-a7e6-4b10-b464-6bf20d3d3ab8
      - keyword: ASLCrusherDescription
        type: 1C
        required_if: ASLCrusherFlag == "YES"
        sentence: d9b2d4653345
        paragraph: para_1ad99297-ce17-4608-bf36-a323aa976ed1
      - keyword: ASLBolusCutoffFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_ef61aacc-883c-4d44-8284-35a30135f0d3
      - keyword: ASLBolusCutoffTimingSequence
        type: 1C
        required_if: ASLBolusCutoffFlag == "YES"
        sentence: 7f401f0c25af
        items: 1
        paragraph: para_73a02d4e-25d8-4c4b-b288-0f45700f0f24
        attributes:
          - keyword: ASLBolusCutoffDelayTime
            type: 1
            paragraph: para_c1c65ea8-933d-4230-aac0-9138f61a482a
          - keyword: ASLBolusCutoffTechnique
            type: 2
            paragraph: para_2b0372b7-f045-407b-b61c-e20ce838621d
