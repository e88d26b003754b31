# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Collimator Dimensions
table: C.8-28b
section: C.8
attributes:
  - keyword: CollimatorLeftVerticalEdge
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5c15a4a47c00
  - keyword: CollimatorRightVerticalEdge
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: af7cb79c1c8d
  - keyword: CollimatorUpperHorizontalEdge
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 97e50a648326
  - keyword: CollimatorLowerHorizontalEdge
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 19e61098188a
  - keyword: CenterOfCircularCollimator
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b655acd9952c
  - keyword: RadiusOfCircularCollimator
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c4f5717f6144
  - keyword: VerticesOfThePolygonalCollimator
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 782c362c3fa9
