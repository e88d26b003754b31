# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast X-Ray Geometry
table: C.8.31.4-1
section: C.8.31.4
attributes:
  - keyword: XRayGeometrySequence
    type: 1
    items: 1
    attributes:
      - keyword: DistanceSourceToDetector
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
      - keyword: DistanceSourceToPatient
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
      - keyword: DistanceSourceToIsocenter
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
      - keyword: DistanceSourceToEntrance
        type: 3
      - keyword: EstimatedRadiographicMagnificationFactor
        type: 1
