# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast X-Ray Geometry
table: C.8.31.4-1
section: C.8.31.4
attributes:
  - keyword: XRayGeometrySequence
    type: 1
    attributes:
      - keyword: DistanceSourceToDetector
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 407835aac8e4
      - keyword: DistanceSourceToPatient
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e21bb08cc30c
      - keyword: DistanceSourceToIsocenter
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f9ecbace0bbb
      - keyword: DistanceSourceToEntrance
        type: 3
      - keyword: EstimatedRadiographicMagnificationFactor
        type: 1
