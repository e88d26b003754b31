# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anatomically Localized Lesion Segmentation Type
extensible: true
group_version: "20220402"
uid: 1.2.840.10008.6.1.1445
codes:
  - (301766008, SCT, "Lesion of Brain")
