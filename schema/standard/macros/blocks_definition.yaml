# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Blocks Definition
table: C.36.2.2.13-1
section: C.36.2.2.13
attributes:
  - keyword: NumberOfBlocks
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: beff081c6707
  - keyword: BlockDefinitionSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 08f42f640969
    attributes:
      - include: rt_accessory_device_identification
      - keyword: DeviceIndex
        type: 1
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ab09a66f1ff8
      - keyword: BeamModifierOrientationAngle
        type: 1
      - keyword: MaterialID
        type: 2
      - keyword: BlockDivergence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 34830b8669da
        value_sets:
          - enumerated:
              - PRESENT
              - ABSENT
            origin: grammar
      - keyword: BlockOrientation
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 8b9b0bbc1462
        value_sets:
          - enumerated:
              - PATIENT_SIDE
              - SOURCE_SIDE
            origin: grammar
      - keyword: RadiationBeamBlockThickness
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 9f711954d414
      - keyword: BlockEdgeDataSequence
        type: 2
        attributes:
          - keyword: BlockEdgeData
            type: 1
      - keyword: NumberOfBlockSlabItems
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c7cbe1d364a2
      - keyword: BlockSlabSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a6f0982d4974
        attributes:
          - keyword: BlockSlabNumber
            type: 1
          - keyword: RadiationBeamBlockSlabThickness
            type: 3
          - keyword: DeviceAlternateIdentifier
            type: 2
          - keyword: DeviceAlternateIdentifierType
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 9f3fca42af8f
            value_sets:
              - defined:
                  - BARCODE
                  - RFID
                origin: grammar
          - keyword: DeviceAlternateIdentifierFormat
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 7cd99c3c3169
