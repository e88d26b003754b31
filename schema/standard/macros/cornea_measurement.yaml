# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cornea Measurement
table: C.8.25.16-8
section: C.8.25.16.8
attributes:
  - keyword: SteepCornealAxisSequence
    type: 1
    items: 1
    attributes:
      - keyword: RadiusOfCurvature
        type: 1
      - keyword: CornealPower
        type: 2
      - keyword: CornealAxis
        type: 2
  - keyword: FlatCornealAxisSequence
    type: 1
    items: 1
    attributes:
      - keyword: RadiusOfCurvature
        type: 1
      - keyword: CornealPower
        type: 2
      - keyword: CornealAxis
        type: 2
  - keyword: CorneaMeasurementMethodCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: KeratometerIndex
    type: 2
  - keyword: RefractiveIndexOfCornea
    type: 1C
    required_if: has_code(CorneaMeasurementMethodCodeSequence, "111759", "DCM")
    sentence: a46e329c62b2
  - keyword: RefractiveIndexOfAqueousHumor
    type: 1C
    required_if: has_code(CorneaMeasurementMethodCodeSequence, "111759", "DCM")
    sentence: a46e329c62b2
