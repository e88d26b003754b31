# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ventricle Identification
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.786
codes:
  - (87878005, SCT, "Left Ventricle")
  - (53085002, SCT, "Right Ventricle")
