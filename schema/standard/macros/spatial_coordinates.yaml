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
    enumerated:
      - POINT
      - MULTIPOINT
      - POLYLINE
      - CIRCLE
      - ELLIPSE
  - keyword: PixelOriginInterpretation
    type: 1C
    required_if: fact(referenced_image_tiled)
    otherwise: allowed
    sentence: b41a36ed1e3f
    origin: reading
    enumerated:
      - FRAME
      - VOLUME
  - keyword: FiducialUID
    type: 3
