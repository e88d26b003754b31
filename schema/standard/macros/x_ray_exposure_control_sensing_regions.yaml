# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Exposure Control Sensing Regions
table: C.8.19.6-3
section: C.8.19.6.3
attributes:
  - keyword: ExposureControlSensingRegionsSequence
    type: 1
    attributes:
      - keyword: ExposureControlSensingRegionShape
        type: 1
        value_sets:
          - enumerated:
              - RECTANGULAR
              - CIRCULAR
              - POLYGONAL
            origin: grammar
      - keyword: ExposureControlSensingRegionLeftVerticalEdge
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 66f4808e8816
      - keyword: ExposureControlSensingRegionRightVerticalEdge
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 66145641182c
      - keyword: ExposureControlSensingRegionUpperHorizontalEdge
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a573ad7288ee
      - keyword: ExposureControlSensingRegionLowerHorizontalEdge
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4e646fb6840f
      - keyword: CenterOfCircularExposureControlSensingRegion
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: cc60ba570970
      - keyword: RadiusOfCircularExposureControlSensingRegion
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: dcd50e1bfc5c
      - keyword: VerticesOfThePolygonalExposureControlSensingRegion
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1ab91faa6d70
