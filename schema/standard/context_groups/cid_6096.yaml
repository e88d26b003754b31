# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pregnancy Status
extensible: true
group_version: "20220922"
uid: 1.2.840.10008.6.1.418
codes:
  - (60001007, SCT, "not pregnant")
  - (146799005, SCT, "possible pregnancy")
  - (77386006, SCT, "patient currently pregnant")
  - (261665006, SCT, "Unknown")
