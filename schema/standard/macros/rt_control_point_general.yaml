# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Control Point General
table: C.36.2.2.5-1
section: C.36.2.2.5
attributes:
  - keyword: RTControlPointIndex
    type: 1
    checks:
      - require: this == item_number()
        sentence: 54d5f766a04e
  - keyword: CumulativeMeterset
    type: 1C
    required_if: (top.RTRadiationPhysicalAndGeometricContentDetailFlag in ("FULL", "IDENT_ONLY") or top.RTRecordFlag == "YES") and (RTControlPointIndex == 1 or fact(control_point_value_changes))
    otherwise: RTControlPointIndex == 1 or fact(control_point_value_changes)
    sentence: 7f0e8cac7e54
    origin: reading
  - keyword: ReferencedTreatmentPositionIndex
    type: 1C
    required_if: missing
    otherwise: unknown
    sentence: 737041c2b41f
    gap: true
  - keyword: RecordedRTControlPointDateTime
    type: 1C
    required_if: RTRecordFlag == "YES" and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.481.17"
    otherwise: RTRecordFlag == "YES"
    sentence: 8ae4331c038b
  - keyword: ReferencedRadiationRTControlPointIndex
    type: 2C
    required_if: top.RTRecordFlag == "YES" and fact(control_point_was_planned)
    sentence: 4a4aa25c100a
    origin: reading
