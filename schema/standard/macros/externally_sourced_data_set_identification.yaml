# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Externally-Sourced Data Set Identification
table: 10-22
attributes:
  - keyword: DataSetName
    type: 1
  - keyword: DataSetVersion
    type: 1
  - keyword: DataSetSource
    type: 1
  - keyword: DataSetDescription
    type: 3
