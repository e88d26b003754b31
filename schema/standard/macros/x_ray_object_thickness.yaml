# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Object Thickness
table: C.8.19.6-7
section: C.8.19.6.7
attributes:
  - keyword: ObjectThicknessSequence
    type: 1
    items: 1
    attributes:
      - keyword: CalculatedAnatomyThickness
        type: 1
