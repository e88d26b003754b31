# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Collimator
table: C.8.19.6-12
section: C.8.19.6.12
attributes:
  - keyword: CollimatorShapeSequence
    type: 1
    attributes:
      - keyword: CollimatorShape
        type: 1
        value_sets:
          - enumerated:
              - RECTANGULAR
              - CIRCULAR
              - POLYGONAL
            origin: grammar
      - keyword: CollimatorLeftVerticalEdge
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1b8ce5b2f061
      - keyword: CollimatorRightVerticalEdge
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d4f5071b395e
      - keyword: CollimatorUpperHorizontalEdge
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3b74de06e868
      - keyword: CollimatorLowerHorizontalEdge
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 76541fc27a4b
      - keyword: CenterOfCircularCollimator
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 94597acf4fc7
      - keyword: RadiusOfCircularCollimator
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4cebddb21e1c
      - keyword: VerticesOfThePolygonalCollimator
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4561b405ab7c
