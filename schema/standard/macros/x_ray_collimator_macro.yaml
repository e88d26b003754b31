# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Collimator
table: C.8.19.6-12
section: C.8.19.6.12
attributes:
  - keyword: CollimatorShapeSequence
    type: 1
    items: 1
    attributes:
      - keyword: CollimatorShape
        type: 1
        enumerated:
          - RECTANGULAR
          - CIRCULAR
          - POLYGONAL
      - keyword: CollimatorLeftVerticalEdge
        type: 1C
        required_if: CollimatorShape == "RECTANGULAR"
        sentence: eae2f0e49ed5
      - keyword: CollimatorRightVerticalEdge
        type: 1C
        required_if: CollimatorShape == "RECTANGULAR"
        sentence: eae2f0e49ed5
      - keyword: CollimatorUpperHorizontalEdge
        type: 1C
        required_if: CollimatorShape == "RECTANGULAR"
        sentence: eae2f0e49ed5
      - keyword: CollimatorLowerHorizontalEdge
        type: 1C
        required_if: CollimatorShape == "RECTANGULAR"
        sentence: eae2f0e49ed5
      - keyword: CenterOfCircularCollimator
        type: 1C
        required_if: CollimatorShape == "CIRCULAR"
        sentence: e1ee0f1b389b
      - keyword: RadiusOfCircularCollimator
        type: 1C
        required_if: CollimatorShape == "CIRCULAR"
        sentence: e1ee0f1b389b
      - keyword: VerticesOfThePolygonalCollimator
        type: 1C
        required_if: CollimatorShape == "POLYGONAL"
        sentence: a66c121e8dc0
