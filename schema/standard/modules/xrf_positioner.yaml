# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: XRF Positioner
table: C.8-31
section: C.8.7.6
attributes:
  - keyword: DistanceSourceToDetector
    type: 3
  - keyword: DistanceSourceToPatient
    type: 3
  - keyword: EstimatedRadiographicMagnificationFactor
    type: 3
  - keyword: ColumnAngulation
    type: 3
