# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Physiology Segmentation Type
extensible: true
group_version: "20060822"
uid: 1.2.840.10008.6.1.507
codes:
  - (371863001, SCT, "Perfusion")
