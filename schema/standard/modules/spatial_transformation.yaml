# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Spatial Transformation
table: C.10-6
section: C.10.6
attributes:
  - keyword: ImageRotation
    type: 1
    enumerated:
      - 270
      - 180
      - 90
      - 0
  - keyword: ImageHorizontalFlip
    type: 1
    enumerated:
      - "Y"
      - "N"
