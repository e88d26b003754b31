# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Table Dynamics
table: C.8-120
section: C.8.15.3.4
attributes:
  - keyword: CTTableDynamicsSequence
    type: 1
    items: 1
    attributes:
      - keyword: TableSpeed
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and AcquisitionType in ("SPIRAL", "CONSTANT_ANGLE")
        otherwise: frame.FrameType[1] == "DERIVED" and AcquisitionType in ("SPIRAL", "CONSTANT_ANGLE")
        sentence: e2979d576fd9
      - keyword: TableFeedPerRotation
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and AcquisitionType == "SPIRAL"
        otherwise: frame.FrameType[1] == "DERIVED" and AcquisitionType == "SPIRAL"
        sentence: 0aa920c229a0
      - keyword: SpiralPitchFactor
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and AcquisitionType == "SPIRAL"
        otherwise: frame.FrameType[1] == "DERIVED" and AcquisitionType == "SPIRAL"
        sentence: 0aa920c229a0
