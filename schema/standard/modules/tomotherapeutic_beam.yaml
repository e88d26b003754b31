# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Tomotherapeutic Beam
table: C.36.17-1
section: C.36.17
attributes:
  - keyword: TableSpeed
    type: 1C
    required_if: RTRecordFlag == "NO"
    otherwise: allowed
    sentence: c389ca58f667
  - keyword: RevolutionTime
    type: 1C
    required_if: has_code(RTTreatmentTechniqueCodeSequence, "130108", "DCM") and RTRecordFlag == "NO"
    otherwise: has_code(RTTreatmentTechniqueCodeSequence, "130108", "DCM") and RTRecordFlag == "YES"
    sentence: 691d48c6a363
  - keyword: NumberOfRTControlPoints
    type: 1
    checks:
      - require: this >= 2
        sentence: 2bea7fc05f14
  - keyword: TomotherapeuticControlPointSequence
    type: 1
    checks:
      - require: count(this) == NumberOfRTControlPoints
        sentence: 7d5614b11ad5
    attributes:
      - include: external_beam_control_point_general
      - include: rt_beam_limiting_device_opening
      - keyword: ReferencedRadiationGenerationModeIndex
        type: 1C
        required_if: present(NumberOfRadiationGenerationModes) and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: a1319c01beb6
        origin: reading
      - keyword: SourceRollAngle
        type: 1C
        required_if: RTControlPointIndex == 1 or fact(control_point_value_changes)
        sentence: f1a478390639
        origin: reading
      - keyword: TomotherapeuticLeafOpenDurations
        type: 1C
        required_if: top.RTRecordFlag == "NO" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: 2323bc57f052
        origin: reading
      - keyword: TomotherapeuticLeafInitialClosedDurations
        type: 1C
        required_if: top.RTRecordFlag == "NO" and fact(leaf_times_asymmetric) and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: 3304d7226b8b
        origin: reading
