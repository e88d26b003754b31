# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Collimator Dimensions
table: C.8-28b
section: C.8
attributes:
  - keyword: CollimatorLeftVerticalEdge
    type: 1C
    required_if: CollimatorShape == "RECTANGULAR"
    sentence: 61961a75d7c8
  - keyword: CollimatorRightVerticalEdge
    type: 1C
    required_if: CollimatorShape == "RECTANGULAR"
    sentence: 61961a75d7c8
  - keyword: CollimatorUpperHorizontalEdge
    type: 1C
    required_if: CollimatorShape == "RECTANGULAR"
    sentence: 61961a75d7c8
  - keyword: CollimatorLowerHorizontalEdge
    type: 1C
    required_if: CollimatorShape == "RECTANGULAR"
    sentence: 61961a75d7c8
  - keyword: CenterOfCircularCollimator
    type: 1C
    required_if: CollimatorShape == "CIRCULAR"
    sentence: faec54d12f0a
  - keyword: RadiusOfCircularCollimator
    type: 1C
    required_if: CollimatorShape == "CIRCULAR"
    sentence: faec54d12f0a
  - keyword: VerticesOfThePolygonalCollimator
    type: 1C
    required_if: CollimatorShape == "POLYGONAL"
    sentence: 2594db9c8e16
