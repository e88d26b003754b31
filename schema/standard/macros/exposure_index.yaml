# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Exposure Index
table: 10-23
attributes:
  - keyword: ExposureIndex
    type: 3
  - keyword: TargetExposureIndex
    type: 3
  - keyword: DeviationIndex
    type: 3
