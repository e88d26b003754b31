# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Wide Field Ophthalmic Photography 3D Coordinates
table: C.8.17.12-1
section: C.8.17.12
attributes:
  - include: general_anatomy_mandatory
  - keyword: TransformationMethodCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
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
  - keyword: OphthalmicFOV
    type: 3
  - keyword: TwoDimensionalToThreeDimensionalMapSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ReferencedFrameNumber
        type: 1
      - keyword: NumberOfMapPoints
        type: 1
      - keyword: TwoDimensionalToThreeDimensionalMapData
        type: 1
