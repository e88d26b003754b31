# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Radiation Salvage Record
table: C.36.23-1
section: C.36.23
attributes:
  - include: radiation_generation_mode
  - keyword: StartingMetersetValueKnownFlag
    type: 1
  - wildcard: any
  - keyword: NumberOfRTControlPoints
    type: 1
    checks:
      - require: this >= 2
        sentence: 2bea7fc05f14
  - keyword: RTRadiationSalvageRecordControlPointSequence
    type: 1
    checks:
      - require: count(this) == NumberOfRTControlPoints
        sentence: 7d5614b11ad5
    attributes:
      - include: rt_control_point_general
      - keyword: ReferencedRadiationGenerationModeIndex
        type: 1C
        required_if: present(NumberOfRadiationGenerationModes) and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: 0642a48da0d7
        origin: reading
      - wildcard: any
