# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Acquisition Type
table: C.8-118
section: C.8.15.3.2
attributes:
  - keyword: CTAcquisitionTypeSequence
    type: 1
    items: 1
    attributes:
      - keyword: AcquisitionType
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        defined:
          - SEQUENCED
          - SPIRAL
          - CONSTANT_ANGLE
          - STATIONARY
          - FREE
      - keyword: TubeAngle
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and AcquisitionType == "CONSTANT_ANGLE"
        otherwise: frame.FrameType[1] == "DERIVED" and AcquisitionType == "CONSTANT_ANGLE"
        sentence: d329bedfd043
      - keyword: ConstantVolumeFlag
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        enumerated:
          - "YES"
          - "NO"
      - keyword: FluoroscopyFlag
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        enumerated:
          - "YES"
          - "NO"
