# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Field Procedure Modifier
extensible: true
group_version: "20100827"
uid: 1.2.840.10008.6.1.915
codes:
  - (360156006, SCT, "Screening")
  - (261004008, SCT, "Diagnostic")
