# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Outline Definition
table: 10.38-1
section: "10.38"
attributes:
  - keyword: OutlineShapeType
    type: 1
    value_sets:
      - enumerated:
          - RECTANGULAR
          - CIRCULAR
          - POLYGONAL
        origin: grammar
  - keyword: OutlineLeftVerticalEdge
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c80b1b5c77d0
  - keyword: OutlineRightVerticalEdge
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7dea51195248
  - keyword: OutlineUpperHorizontalEdge
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 877fb5faab60
  - keyword: OutlineLowerHorizontalEdge
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 74f2e160ca48
  - keyword: CenterOfCircularOutline
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d3ba6d83f5d3
  - keyword: DiameterOfCircularOutline
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ee326bbb4c2f
  - keyword: NumberOfPolygonalVertices
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e97bed8058a5
  - keyword: VerticesOfThePolygonalOutline
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b3ef341ec29f
