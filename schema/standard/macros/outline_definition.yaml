# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Outline Definition
table: 10.38-1
section: "10.38"
attributes:
  - keyword: OutlineShapeType
    type: 1
    enumerated:
      - RECTANGULAR
      - CIRCULAR
      - POLYGONAL
  - keyword: OutlineLeftVerticalEdge
    type: 1C
    required_if: OutlineShapeType == "RECTANGULAR"
    sentence: 8e1672caaeee
  - keyword: OutlineRightVerticalEdge
    type: 1C
    required_if: OutlineShapeType == "RECTANGULAR"
    sentence: 8e1672caaeee
  - keyword: OutlineUpperHorizontalEdge
    type: 1C
    required_if: OutlineShapeType == "RECTANGULAR"
    sentence: 8e1672caaeee
  - keyword: OutlineLowerHorizontalEdge
    type: 1C
    required_if: OutlineShapeType == "RECTANGULAR"
    sentence: 8e1672caaeee
  - keyword: CenterOfCircularOutline
    type: 1C
    required_if: OutlineShapeType == "CIRCULAR"
    sentence: c7292c885113
  - keyword: DiameterOfCircularOutline
    type: 1C
    required_if: OutlineShapeType == "CIRCULAR"
    sentence: c7292c885113
  - keyword: NumberOfPolygonalVertices
    type: 1C
    required_if: OutlineShapeType == "POLYGONAL"
    sentence: 538a17dd80c1
  - keyword: VerticesOfThePolygonalOutline
    type: 1C
    required_if: OutlineShapeType == "POLYGONAL"
    sentence: 538a17dd80c1
    checks:
      - require: length(this) // 4 == 2 * NumberOfPolygonalVertices
        sentence: 903595c618de
