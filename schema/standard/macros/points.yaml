# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Points
table: C.27-2
section: C.27.2
attributes:
  - keyword: NumberOfSurfacePoints
    type: 1
  - keyword: PointCoordinatesData
    type: 1
  - keyword: PointPositionAccuracy
    type: 3
  - keyword: MeanPointDistance
    type: 3
  - keyword: MaximumPointDistance
    type: 3
  - keyword: PointsBoundingBoxCoordinates
    type: 3
  - keyword: AxisOfRotation
    type: 3
  - keyword: CenterOfRotation
    type: 1C
    required_if: present(AxisOfRotation)
    otherwise: allowed
    sentence: 80a16584f51d
