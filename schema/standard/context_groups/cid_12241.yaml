# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Tricuspid Valve Finding Site
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.632
codes:
  - (113259005, SCT, "Tricuspid Annulus")
