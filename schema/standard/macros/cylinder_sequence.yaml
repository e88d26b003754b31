# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cylinder Sequence
table: C.8.25.6.1-1
section: C.8.25.6.1
attributes:
  - keyword: CylinderSequence
    type: 1C
    required_if: fact(cylinder_measured)
    sentence: c2f714d290bf
    items: 1
    attributes:
      - keyword: CylinderPower
        type: 1
      - keyword: CylinderAxis
        type: 1
