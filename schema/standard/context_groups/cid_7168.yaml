# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Brain Lesion Segmentation Type With Necrosis
extensible: true
group_version: "20190327"
uid: 1.2.840.10008.6.1.1280
includes:
  - "7169"
codes:
  - (6574001, SCT, "Necrosis")
