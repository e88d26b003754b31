# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Transmit Coil
table: C.8-95
section: C.8.13.5.8
attributes:
  - keyword: MRTransmitCoilSequence
    type: 1
    items: 1
    attributes:
      - keyword: TransmitCoilName
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
      - keyword: TransmitCoilManufacturerName
        type: 2C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
      - keyword: TransmitCoilType
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        defined:
          - BODY
          - VOLUME
          - SURFACE
