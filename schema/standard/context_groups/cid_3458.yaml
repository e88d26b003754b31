# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Contour Realignment
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.103
codes:
  - (122475, DCM, "Center of Gravity")
  - (122476, DCM, "Long Axis Based")
  - (122477, DCM, "No Realignment")
