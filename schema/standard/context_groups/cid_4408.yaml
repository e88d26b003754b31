# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lesion Visual Finding
extensible: true
group_version: "20201115"
uid: 1.2.840.10008.6.1.1353
codes:
  - (297968009, SCT, "Bleeding skin")
  - (247441003, SCT, "Erythema")
