# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Wide Field Ophthalmic Photography Stereographic Projection
table: C.8.17.11-1
section: C.8.17.11
attributes:
  - include: general_anatomy_mandatory
  - keyword: TransformationAlgorithmSequence
    type: 1
    items: 1
    attributes:
      - include: algorithm_identification
  - keyword: OphthalmicAxialLength
    type: 1
  - keyword: OphthalmicAxialLengthMethod
    type: 1
    enumerated:
      - MEASURED
      - ESTIMATED
      - POPULATION
  - keyword: XCoordinatesCenterPixelViewAngle
    type: 1
  - keyword: YCoordinatesCenterPixelViewAngle
    type: 1
  - keyword: OphthalmicFOV
    type: 3
