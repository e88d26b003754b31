# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Velocity Encoding
table: C.8-100
section: C.8.13.5.13
attributes:
  - keyword: MRVelocityEncodingSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: VelocityEncodingDirection
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
      - keyword: VelocityEncodingMinimumValue
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
      - keyword: VelocityEncodingMaximumValue
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
