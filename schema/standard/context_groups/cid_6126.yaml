# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Location in Lung
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.446
includes:
  - "6171"
  - "6170"
codes:
  - (68599007, SCT, "Subpleural")
