# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Histologic Grading Method
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.400
codes:
  - (111502, DCM, "Bloom-Richardson Grade")
  - (372276001, SCT, "Nottingham Combined Grade")
