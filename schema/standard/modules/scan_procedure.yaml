# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Scan Procedure
table: C.8.29-2
section: C.8.29.2
attributes:
  - keyword: SurfaceScanAcquisitionTypeCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: SurfaceScanModeCodeSequence
    type: 2
    items: 0-n
    attributes:
      - include: code_sequence
  - keyword: RegistrationMethodCodeSequence
    type: 1C
    required_if: fact(several_shots_combined)
    sentence: 67d1c9b19620
    origin: reading
    items: 1
    attributes:
      - include: code_sequence
  - keyword: InstanceNumber
    type: 1
  - keyword: AcquisitionNumber
    type: 1
  - keyword: AcquisitionDateTime
    type: 1
  - keyword: ShotDurationTime
    type: 1
  - keyword: ShotOffsetTime
    type: 3
