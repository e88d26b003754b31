# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Robotic-Arm Path
table: C.36.19-1
section: C.36.19
attributes:
  - keyword: RoboticPathNodeSetCodeSequence
    type: 1C
    required_if: RTRecordFlag == "NO"
    otherwise: allowed
    sentence: 0846c72e58df
    items: 1
    attributes:
      - include: code_sequence
  - keyword: NumberOfRTControlPoints
    type: 1
    checks:
      - require: this >= 2
        sentence: 84ab76ace10c
  - keyword: RoboticPathControlPointSequence
    type: 1
    checks:
      - require: count(this) == NumberOfRTControlPoints
        sentence: 7d5614b11ad5
    attributes:
      - include: external_beam_control_point_general
      - keyword: ReferencedRadiationGenerationModeIndex
        type: 1C
        required_if: present(NumberOfRadiationGenerationModes) and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: a1319c01beb6
        origin: reading
      - keyword: RoboticNodeIdentifier
        type: 1C
        required_if: RTControlPointIndex == 1 or fact(control_point_value_changes)
        otherwise: unknown
        sentence: f1a478390639
        origin: reading
        gap: true
      - keyword: RTTreatmentSourceCoordinates
        type: 1C
        required_if: top.RTRecordFlag == "NO" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        otherwise: top.RTRecordFlag == "YES" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: bdd7bf5e8a40
        origin: reading
      - keyword: RadiationSourceCoordinateSystemYawAngle
        type: 1C
        required_if: top.RTRecordFlag == "NO" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        otherwise: top.RTRecordFlag == "YES" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: bdd7bf5e8a40
        origin: reading
      - keyword: RadiationSourceCoordinateSystemRollAngle
        type: 1C
        required_if: top.RTRecordFlag == "NO" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        otherwise: top.RTRecordFlag == "YES" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: bdd7bf5e8a40
        origin: reading
      - keyword: RadiationSourceCoordinateSystemPitchAngle
        type: 1C
        required_if: top.RTRecordFlag == "NO" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        otherwise: top.RTRecordFlag == "YES" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: bdd7bf5e8a40
        origin: reading
      - include: rt_beam_limiting_device_opening
