# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Beam Limiting Device Opening Definition
table: C.36.2.2.20-1
section: C.36.2.2.20
attributes:
  - keyword: ReferencedDeviceIndex
    type: 1
    paragraph: para_0f2fed38-a81c-4826-b20c-7a924af85d88
  - keyword: RTBeamLimitingDeviceOffset
    type: 1C
    required_if: RTControlPointIndex == 1 or fact(control_point_value_changes)
    sentence: f1a478390639
    origin: reading
    paragraph: para_d7f035f9-45f1-4378-8242-fc4b97273cb3
  - keyword: ParallelRTBeamDelimiterPositions
    type: 1C
    required_if: (RTControlPointIndex == 1 or fact(control_point_value_changes)) and any(x.DeviceIndex == item.ReferencedDeviceIndex and (has_code(x.DeviceTypeCodeSequence, "130330", "DCM") or has_code(x.DeviceTypeCodeSequence, "130331", "DCM") or has_code(x.DeviceTypeCodeSequence, "130333", "DCM")) and any(present(d.ParallelRTBeamDelimiterOpeningMode) and d.ParallelRTBeamDelimiterOpeningMode != "BINARY" for d in x.ParallelRTBeamDelimiterDeviceSequence) for x in top.RTBeamLimitingDeviceDefinitionSequence)
    otherwise: unknown
    sentence: 778cbd9deb3f
    origin: reading
    paragraph: para_31cf3cd6-00e4-46a2-99b6-b74c85fc2d2e
  - keyword: RTBeamDelimiterGeometrySequence
    type: 1C
    required_if: (RTControlPointIndex == 1 or fact(control_point_value_changes)) and any(x.DeviceIndex == item.ReferencedDeviceIndex and has_code(x.DeviceTypeCodeSequence, "130332", "DCM") for x in top.RTBeamLimitingDeviceDefinitionSequence)
    otherwise: unknown
    sentence: b55e023d913c
    origin: reading
    items: 1
    paragraph: para_20e19a92-9275-4557-b0ac-30ae1025d81f
    attributes:
      - include: outline_definition
        paragraph: para_81ca0ccf-4436-4475-b409-4496e784673a
