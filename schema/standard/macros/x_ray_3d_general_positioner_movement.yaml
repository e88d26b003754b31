# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray 3D General Positioner Movement
table: C.8.21.3.1.3-1
section: C.8.21.3.1.3
attributes:
  - keyword: PrimaryPositionerScanArc
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
  - keyword: PrimaryPositionerScanStartAngle
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
  - keyword: PrimaryPositionerIncrement
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
  - keyword: PrimaryPositionerIncrementSign
    type: 3
    defined:
      - 1
      - -1
  - keyword: SecondaryPositionerScanArc
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
  - keyword: SecondaryPositionerScanStartAngle
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
  - keyword: SecondaryPositionerIncrement
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
  - keyword: SecondaryPositionerIncrementSign
    type: 3
    defined:
      - 1
      - -1
