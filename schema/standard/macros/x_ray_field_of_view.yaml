# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Field of View
table: C.8.19.6-2
section: C.8.19.6.2
attributes:
  - keyword: FieldOfViewSequence
    type: 1
    items: 1
    attributes:
      - keyword: FieldOfViewShape
        type: 3
        enumerated:
          - RECTANGLE
          - ROUND
          - HEXAGONAL
      - keyword: FieldOfViewDimensionsInFloat
        type: 3
      - keyword: FieldOfViewOrigin
        type: 1C
        required_if: XRayReceptorType == "DIGITAL_DETECTOR"
        otherwise: allowed
        sentence: d1af57d190ba
      - keyword: FieldOfViewRotation
        type: 1
        enumerated:
          - 270
          - 180
          - 90
          - 0
      - keyword: FieldOfViewHorizontalFlip
        type: 1
        enumerated:
          - "NO"
          - "YES"
      - keyword: FieldOfViewDescription
        type: 3
