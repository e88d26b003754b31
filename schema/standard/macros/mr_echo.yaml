# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Echo
table: C.8-91
section: C.8.13.5.4
attributes:
  - keyword: MREchoSequence
    type: 1
    items: 1
    attributes:
      - keyword: EffectiveEchoTime
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
