# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Artifact Segmentation Type
extensible: true
group_version: "20130617"
uid: 1.2.840.10008.6.1.504
codes:
  - (272180002, SCT, "Clothing")
  - (19227008, SCT, "Foreign body")
  - (86407004, SCT, "Table")
