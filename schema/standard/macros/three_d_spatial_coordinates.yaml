# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: 3D Spatial Coordinates
table: C.18.9-1
section: C.18.9
attributes:
  - keyword: ReferencedFrameOfReferenceUID
    type: 1
  - keyword: GraphicData
    type: 1
  - keyword: GraphicType
    type: 1
    enumerated:
      - POINT
      - MULTIPOINT
      - POLYLINE
      - POLYGON
      - ELLIPSE
      - ELLIPSOID
  - keyword: FiducialUID
    type: 3
