# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Keratometric Measurements
table: C.8.25.10-2
section: C.8.25.10.1.1
attributes:
  - keyword: SteepKeratometricAxisSequence
    type: 1
    items: 1
    attributes:
      - keyword: RadiusOfCurvature
        type: 1
      - keyword: KeratometricPower
        type: 1
      - keyword: KeratometricAxis
        type: 1
  - keyword: FlatKeratometricAxisSequence
    type: 1
    items: 1
    attributes:
      - keyword: RadiusOfCurvature
        type: 1
      - keyword: KeratometricPower
        type: 1
      - keyword: KeratometricAxis
        type: 1
