# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fiducial Category
extensible: true
group_version: "20160919"
uid: 1.2.840.10008.6.1.1132
codes:
  - (112171, DCM, "Fiducial mark")
  - (711101009, SCT, "Anatomical point")
  - (183973000, SCT, "Body surface point")
  - (706484002, SCT, "Body reference point marker")
