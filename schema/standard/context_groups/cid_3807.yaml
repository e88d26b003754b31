# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Volume Measurement Method
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.268
codes:
  - (122650, DCM, "Area Based Method")
  - (122651, DCM, "Diameter Based Method")
  - (122652, DCM, "Volume Based Method")
