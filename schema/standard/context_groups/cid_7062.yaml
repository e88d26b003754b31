# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Purpose of Reference to Predecessor 3D Model
extensible: true
group_version: "20180403"
uid: 1.2.840.10008.6.1.1203
codes:
  - (129010, DCM, "Edited Model")
  - (129011, DCM, "Component Model")
