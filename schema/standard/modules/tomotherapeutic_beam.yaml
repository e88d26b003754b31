# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_56c632e6-9ba1-407c-b7e6-5ac45d0b5f65
  - keyword: RevolutionTime
    type: 1C
    required_if: has_code(RTTreatmentTechniqueCodeSequence, "130108", "DCM") and RTRecordFlag == "NO"
    otherwise: has_code(RTTreatmentTechniqueCodeSequence, "130108", "DCM") and RTRecordFlag == "YES"
    sentence: 07ef79d83f9b
    paragraph: para_eab875b9-ddeb-44e6-9384-f6174fcf486e
  - keyword: NumberOfRTControlPoints
    type: 1
    checks:
      - require: this >= 2
        sentence: 2bea7fc05f14
    paragraph: para_2d5626d9-24cd-41d8-8a18-2916e0ccd406
  - keyword: TomotherapeuticControlPointSequence
    type: 1
    checks:
      - require: count(this) == NumberOfRTControlPoints
        sentence: 7d5614b11ad5
    paragraph: para_aaf530d4-9e5e-4d57-b4b0-f960d6751bc7
    attributes:
      - include: external_beam_control_point_general
        paragraph: para_a6c98e67-4bde-4b5a-8054-7aee161b94e4
      - include: rt_beam_limiting_device_opening
        paragraph: para_27e4df03-8368-4cb7-89c8-7bcaa8d51571
      - keyword: ReferencedRadiationGenerationModeIndex
        type: 1C
        required_if: present(NumberOfRadiationGenerationModes) and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: a1319c01beb6
        origin: reading
        paragraph: para_5fc6b335-9970-4fda-a985-80a2b3a16fa0
      - keyword: SourceRollAngle
        type: 1C
        required_if: RTControlPointIndex == 1 or fact(control_point_value_changes)
        sentence: f1a478390639
        origin: reading
        paragraph: para_f239e373-81c4-48a9-803e-3b0dc04f10bb
      - keyword: TomotherapeuticLeafOpenDurations
        type: 1C
        required_if: top.RTRecordFlag == "NO" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: 2323bc57f052
        origin: reading
        paragraph: para_a2af9ef1-e186-41a9-b01e-acee3b6ba16d
      - keyword: TomotherapeuticLeafInitialClosedDurations
        type: 1C
        required_if: top.RTRecordFlag == "NO" and fact(leaf_times_asymmetric) and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: 3304d7226b8b
        origin: reading
        paragraph: para_100c7c95-a164-4485-b92a-6e73fbea42b5
