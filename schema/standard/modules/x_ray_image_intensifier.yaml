# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Image Intensifier
table: C.8.19.4-1
section: C.8.19.4
attributes:
  - keyword: IntensifierSize
    type: 1
  - keyword: IntensifierActiveShape
    type: 1
    enumerated:
      - RECTANGLE
      - ROUND
      - HEXAGONAL
  - keyword: IntensifierActiveDimensions
    type: 1
