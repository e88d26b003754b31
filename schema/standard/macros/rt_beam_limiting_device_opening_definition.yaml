# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beam Limiting Device Opening Definition
table: C.36.2.2.20-1
section: C.36.2.2.20
attributes:
  - keyword: ReferencedDeviceIndex
    type: 1
  - keyword: RTBeamLimitingDeviceOffset
    type: 1C
    required_if: missing
    otherwise: unknown
    sentence: 6ca89275dd87
    gap: true
  - keyword: ParallelRTBeamDelimiterPositions
    type: 1C
    required_if: (RTControlPointIndex == 1 or fact(control_point_value_changes)) and any(x.DeviceIndex == item.ReferencedDeviceIndex and (has_code(x.DeviceTypeCodeSequence, "130330", "DCM") or has_code(x.DeviceTypeCodeSequence, "130331", "DCM") or has_code(x.DeviceTypeCodeSequence, "130333", "DCM")) for x in top.RTBeamLimitingDeviceDefinitionSequence)
    otherwise: unknown
    sentence: 135d4263c38c
    origin: reading
  - keyword: RTBeamDelimiterGeometrySequence
    type: 1C
    required_if: (RTControlPointIndex == 1 or fact(control_point_value_changes)) and any(x.DeviceIndex == item.ReferencedDeviceIndex and has_code(x.DeviceTypeCodeSequence, "130332", "DCM") for x in top.RTBeamLimitingDeviceDefinitionSequence)
    otherwise: unknown
    sentence: b55e023d913c
    origin: reading
    items: 1
    attributes:
      - include: outline_definition
