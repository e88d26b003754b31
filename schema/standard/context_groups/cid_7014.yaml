# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Export Additional Information Document Title
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.1178
codes:
  - (128710, DCM, "For Teaching File Export")
  - (128711, DCM, "For Clinical Trial Export")
  - (128713, DCM, "For Research Collection Export")
  - (128714, DCM, "For Publication Export")
