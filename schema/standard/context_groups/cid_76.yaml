# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Premedication Type
extensible: true
group_version: "20181115"
uid: 1.2.840.10008.6.1.1266
codes:
  - (123012, DCM, "Pre-Medication")
  - (130259, DCM, "Contrast Reaction Prophylactic Agent")
  - (372614000, SCT, "Sedative")
  - (52017007, SCT, "Antiemetic")
