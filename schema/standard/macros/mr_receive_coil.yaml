# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Receive Coil
table: C.8-94
section: C.8.13.5.7
attributes:
  - keyword: MRReceiveCoilSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ReceiveCoilName
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
      - keyword: ReceiveCoilManufacturerName
        type: 2C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
      - keyword: ReceiveCoilType
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        defined:
          - BODY
          - VOLUME
          - SURFACE
          - MULTICOIL
      - keyword: QuadratureReceiveCoil
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        enumerated:
          - "YES"
          - "NO"
      - keyword: MultiCoilDefinitionSequence
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and ReceiveCoilType == "MULTICOIL"
        otherwise: ReceiveCoilType == "MULTICOIL"
        sentence: 316bbc383fcf
        items: 1-n
        attributes:
          - keyword: MultiCoilElementName
            type: 1
          - keyword: MultiCoilElementUsed
            type: 1
            enumerated:
              - "YES"
              - "NO"
      - keyword: MultiCoilConfiguration
        type: 3
