# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ventilation
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.150
codes:
  - (371785003, SCT, "Ambu Bag")
  - (371786002, SCT, "Pressure Support Ventilator")
  - (371787006, SCT, "Volume Support Ventilator")
