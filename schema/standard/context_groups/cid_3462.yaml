# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chamber Identification
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.106
codes:
  - (87878005, SCT, "Left Ventricle")
  - (53085002, SCT, "Right Ventricle")
  - (82471001, SCT, "Left Atrium")
  - (73829009, SCT, "Right Atrium")
