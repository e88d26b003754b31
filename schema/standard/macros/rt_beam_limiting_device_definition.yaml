# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beam Limiting Device Definition
table: C.36.2.2.19-1
section: C.36.2.2.19
attributes:
  - keyword: DeviceIndex
    type: 1
  - keyword: ReferencedDefinedDeviceIndex
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bc2f81b693c4
  - include: rt_accessory_device_identification
  - keyword: BeamModifierOrientationAngle
    type: 1
  - keyword: RTBeamLimitingDeviceProximalDistance
    type: 2
  - keyword: RTBeamLimitingDeviceDistalDistance
    type: 2
  - keyword: ParallelRTBeamDelimiterDeviceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 8bcec3e2e5c4
    attributes:
      - keyword: NumberOfParallelRTBeamDelimiters
        type: 1
      - keyword: ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: ParallelRTBeamDelimiterOpeningMode
        type: 1
        value_sets:
          - enumerated:
              - BINARY
              - VARIABLE
            origin: grammar
      - keyword: ParallelRTBeamDelimiterBoundaries
        type: 1
      - keyword: ParallelRTBeamDelimiterLeafMountingSide
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 8daa024d3659
        value_sets:
          - enumerated:
              - P
              - "N"
              - M
            origin: grammar
      - keyword: ParallelRTBeamDelimiterOpeningExtents
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e346d8dad096
  - keyword: FixedRTBeamDelimiterDeviceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2be773cc3d73
    attributes:
      - include: outline_definition
