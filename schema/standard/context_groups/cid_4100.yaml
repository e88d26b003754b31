# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: T1 Measurement Method
extensible: true
group_version: "20141110"
uid: 1.2.840.10008.6.1.985
codes:
  - (126350, DCM, "T1 by Multiple Flip Angles")
  - (126351, DCM, "T1 by Inversion Recovery")
  - (126352, DCM, "T1 by Fixed Value")
