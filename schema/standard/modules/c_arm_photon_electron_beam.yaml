# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: C-Arm Photon-Electron Beam
table: C.36.15-1
section: C.36.15
attributes:
  - keyword: NumberOfRTControlPoints
    type: 1
    checks:
      - require: this >= 2
        sentence: 2bea7fc05f14
  - keyword: CArmPhotonElectronControlPointSequence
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
      - include: rt_beam_limiting_device_opening
      - include: wedge_positions
      - keyword: SourceRollAngle
        type: 1C
        required_if: RTControlPointIndex == 1 or fact(control_point_value_changes)
        sentence: f1a478390639
        origin: reading
      - keyword: RTBeamLimitingDeviceAngle
        type: 1C
        required_if: RTControlPointIndex == 1 or fact(control_point_value_changes)
        sentence: f1a478390639
        origin: reading
      - keyword: SourceToPatientSurfaceDistance
        type: 2C
        required_if: RTControlPointIndex == 1 or fact(control_point_value_changes)
        sentence: f1a478390639
        origin: reading
      - keyword: SourceToExternalContourDistance
        type: 2C
        required_if: RTControlPointIndex == 1 or fact(control_point_value_changes)
        sentence: f1a478390639
        origin: reading
