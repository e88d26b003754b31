# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Geometry
table: C.8.19.6-14
section: C.8.19.6.14
attributes:
  - keyword: XRayGeometrySequence
    type: 1
    items: 1
    attributes:
      - keyword: DistanceSourceToIsocenter
        type: 1
      - keyword: DistanceSourceToDetector
        type: 1
