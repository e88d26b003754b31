# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Contrast Characteristic
extensible: true
group_version: "20141110"
uid: 1.2.840.10008.6.1.996
codes:
  - (126380, DCM, "Contrast Longitudinal Relaxivity")
