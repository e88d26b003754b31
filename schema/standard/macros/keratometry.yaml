# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Keratometry
table: C.8.25.16-3
section: C.8.25.16.3
attributes:
  - keyword: SteepKeratometricAxisSequence
    type: 1
    items: 1
    attributes:
      - keyword: RadiusOfCurvature
        type: 1
      - keyword: KeratometricPower
        type: 2
      - keyword: KeratometricAxis
        type: 2
  - keyword: FlatKeratometricAxisSequence
    type: 1
    items: 1
    attributes:
      - keyword: RadiusOfCurvature
        type: 1
      - keyword: KeratometricPower
        type: 2
      - keyword: KeratometricAxis
        type: 2
  - keyword: KeratometryMeasurementTypeCodeSequence
    type: 2
    items: 0-1
    attributes:
      - include: code_sequence
  - keyword: KeratometerIndex
    type: 2
