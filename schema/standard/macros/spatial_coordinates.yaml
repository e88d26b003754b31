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
  - keyword: PixelOriginInterpretation
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2f2de65e1f40
    value_sets:
      - enumerated:
          - FRAME
          - VOLUME
        origin: grammar
  - keyword: FiducialUID
    type: 3
