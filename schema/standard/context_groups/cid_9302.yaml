# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Media Import PPS Discontinuation Reason
extensible: true
group_version: "20090616"
uid: 1.2.840.10008.6.1.813
codes:
  - (110521, DCM, "Objects incorrectly formatted")
  - (110522, DCM, "Object Types not supported")
  - (110523, DCM, "Object Set incomplete")
  - (110524, DCM, "Media Failure")
  - (110501, DCM, "Equipment failure")
  - (110510, DCM, "Duplicate order")
  - (110513, DCM, "Discontinued for unspecified reason")
  - (110514, DCM, "Incorrect worklist entry selected")
