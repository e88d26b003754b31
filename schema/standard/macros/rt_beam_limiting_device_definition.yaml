# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beam Limiting Device Definition
table: C.36.2.2.19-1
section: C.36.2.2.19
attributes:
  - keyword: DeviceIndex
    type: 1
    checks:
      - require: this == item_number()
        sentence: a052c0555587
  - keyword: ReferencedDefinedDeviceIndex
    type: 1C
    required_if: fact(device_defined_in_reference)
    sentence: 2cad92d956e7
    origin: reading
  - include: rt_accessory_device_identification
  - keyword: BeamModifierOrientationAngle
    type: 1
  - keyword: RTBeamLimitingDeviceProximalDistance
    type: 2
  - keyword: RTBeamLimitingDeviceDistalDistance
    type: 2
  - keyword: ParallelRTBeamDelimiterDeviceSequence
    type: 1C
    required_if: has_code(DeviceTypeCodeSequence, "130331", "DCM") or has_code(DeviceTypeCodeSequence, "130333", "DCM")
    sentence: e67b8ca303d4
    items: 1
    attributes:
      - keyword: NumberOfParallelRTBeamDelimiters
        type: 1
      - keyword: ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ParallelRTBeamDelimiterOpeningMode
        type: 1
        enumerated:
          - BINARY
          - VARIABLE
      - keyword: ParallelRTBeamDelimiterBoundaries
        type: 1
      - keyword: ParallelRTBeamDelimiterLeafMountingSide
        type: 1C
        required_if: has_code(DeviceTypeCodeSequence, "130333", "DCM")
        sentence: ea7844303f11
        enumerated:
          - P
          - "N"
          - M
      - keyword: ParallelRTBeamDelimiterOpeningExtents
        type: 1C
        required_if: ParallelRTBeamDelimiterOpeningMode == "BINARY"
        otherwise: allowed
        sentence: 17f053398616
  - keyword: FixedRTBeamDelimiterDeviceSequence
    type: 1C
    required_if: not (has_code(DeviceTypeCodeSequence, "130330", "DCM") or has_code(DeviceTypeCodeSequence, "130331", "DCM") or has_code(DeviceTypeCodeSequence, "130332", "DCM") or has_code(DeviceTypeCodeSequence, "130333", "DCM")) and fact(fixed_collimator)
    sentence: 47fab3b39181
    origin: reading
    items: 1
    attributes:
      - include: outline_definition
