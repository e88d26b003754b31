# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Whole Slide Microscopy Image Referenced Image Purpose of Reference
extensible: true
group_version: "20100824"
uid: 1.2.840.10008.6.1.897
codes:
  - (121311, DCM, "Localizer")
  - (121350, DCM, "Same acquisition at lower resolution")
  - (121351, DCM, "Same acquisition at higher resolution")
  - (121352, DCM, "Same acquisition at different focal depth")
  - (121353, DCM, "Same acquisition at different spectral band")
  - (121354, DCM, "Imaged container label")
