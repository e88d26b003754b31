# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_e57c799d-57cd-472b-ab71-136a6be1c11b
  - keyword: CArmPhotonElectronControlPointSequence
    type: 1
    checks:
      - require: count(this) == NumberOfRTControlPoints
        sentence: 7d5614b11ad5
    paragraph: para_49ec2e6f-5edc-4753-8bab-f885192e9f8a
    attributes:
      - include: external_beam_control_point_general
        paragraph: para_e082d357-d264-481c-9887-d8eeae8a0a28
      - keyword: ReferencedRadiationGenerationModeIndex
        type: 1C
        required_if: present(NumberOfRadiationGenerationModes) and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: a1319c01beb6
        origin: reading
        paragraph: para_742275e0-4db1-44e4-bc64-b8551b3aeae4
      - include: rt_beam_limiting_device_opening
        paragraph: para_dab8e990-e2e8-4173-b568-fcbe22845190
      - include: wedge_positions
        paragraph: para_ec5b1201-7b18-431c-822e-06f14044eb1f
      - keyword: SourceRollAngle
        type: 1C
        required_if: RTControlPointIndex == 1 or fact(control_point_value_changes)
        sentence: f1a478390639
        origin: reading
        paragraph: para_48f39c4e-cd88-438e-9e09-10bc14f12440
      - keyword: RTBeamLimitingDeviceAngle
        type: 1C
        required_if: RTControlPointIndex == 1 or fact(control_point_value_changes)
        sentence: f1a478390639
        origin: reading
        paragraph: para_7b0f2a7f-e839-48ef-873e-a6591f4e1e24
      - keyword: SourceToPatientSurfaceDistance
        type: 2C
        required_if: RTControlPointIndex == 1 or fact(control_point_value_changes)
        sentence: f1a478390639
        origin: reading
        paragraph: para_c6994304-8906-4aab-aa47-3679ac73a43e
      - keyword: SourceToExternalContourDistance
        type: 2C
        required_if: RTControlPointIndex == 1 or fact(control_point_value_changes)
        sentence: f1a478390639
        origin: reading
        paragraph: para_16246dbf-9d8b-45bf-90a2-c8edcaa6975e
