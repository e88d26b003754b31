# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vectors
table: C.27-3
section: C.27.3
attributes:
  - keyword: NumberOfVectors
    type: 1
  - keyword: VectorDimensionality
    type: 1
  - keyword: VectorAccuracy
    type: 3
  - keyword: VectorCoordinateData
    type: 1
