# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Colon CAD Material Description
extensible: true
group_version: "20200921"
uid: 1.2.840.10008.6.1.798
codes:
  - (87784001, SCT, "Soft tissue")
  - (256674009, SCT, "Fat")
  - (15158005, SCT, "Air")
  - (45001002, SCT, "Bone matrix")
