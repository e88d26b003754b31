# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Drug or Contrast Agent Characteristic
extensible: true
group_version: "20070124"
uid: 1.2.840.10008.6.1.313
codes:
  - (127489000, SCT, "Active Ingredient")
  - (121380, DCM, "Active Ingredient Undiluted Concentration")
  - (121381, DCM, "Contrast/Bolus Ingredient Opaque")
  - (118565006, SCT, "Volume")
