# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Spatial Coordinates
table: C.18.6-1
section: C.18.6
attributes:
  - keyword: GraphicData
    type: 1
  - keyword: GraphicType
    type: 1
    value_sets:
      - enumerated:
          - POINT
          - MULTIPOINT
          - POLYLINE
          - CIRCLE
          - ELLIPSE
        origin: grammar
  - keyword: PixelOriginInterpretation
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b41a36ed1e3f
    value_sets:
      - enumerated:
          - FRAME
          - VOLUME
        origin: grammar
  - keyword: FiducialUID
    type: 3
