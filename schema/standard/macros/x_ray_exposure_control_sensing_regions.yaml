# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Exposure Control Sensing Regions
table: C.8.19.6-3
section: C.8.19.6.3
attributes:
  - keyword: ExposureControlSensingRegionsSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ExposureControlSensingRegionShape
        type: 1
        enumerated:
          - RECTANGULAR
          - CIRCULAR
          - POLYGONAL
      - keyword: ExposureControlSensingRegionLeftVerticalEdge
        type: 1C
        required_if: ExposureControlSensingRegionShape == "RECTANGULAR"
        sentence: 48b9a7afd3a2
      - keyword: ExposureControlSensingRegionRightVerticalEdge
        type: 1C
        required_if: ExposureControlSensingRegionShape == "RECTANGULAR"
        sentence: 48b9a7afd3a2
      - keyword: ExposureControlSensingRegionUpperHorizontalEdge
        type: 1C
        required_if: ExposureControlSensingRegionShape == "RECTANGULAR"
        sentence: 48b9a7afd3a2
      - keyword: ExposureControlSensingRegionLowerHorizontalEdge
        type: 1C
        required_if: ExposureControlSensingRegionShape == "RECTANGULAR"
        sentence: 48b9a7afd3a2
      - keyword: CenterOfCircularExposureControlSensingRegion
        type: 1C
        required_if: ExposureControlSensingRegionShape == "CIRCULAR"
        sentence: f9ae55063c35
      - keyword: RadiusOfCircularExposureControlSensingRegion
        type: 1C
        required_if: ExposureControlSensingRegionShape == "CIRCULAR"
        sentence: f9ae55063c35
      - keyword: VerticesOfThePolygonalExposureControlSensingRegion
        type: 1C
        required_if: ExposureControlSensingRegionShape == "POLYGONAL"
        sentence: 4e39d950ff50
