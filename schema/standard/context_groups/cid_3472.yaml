# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Contraction Phase
extensible: true
group_version: "20071031"
uid: 1.2.840.10008.6.1.114
codes:
  - (111973004, SCT, "Systolic")
  - (90892000, SCT, "Diastolic")
