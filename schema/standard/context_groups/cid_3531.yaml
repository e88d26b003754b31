# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Oxygen Administration
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.145
codes:
  - (371907003, SCT, "Oxygen Administration by nasal cannula")
  - (371908008, SCT, "Oxygen Administration by mask")
  - (121163, DCM, "Oxygen Administration by ventilator")
