# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Dose Measurement Device
extensible: true
group_version: "20051101"
uid: 1.2.840.10008.6.1.543
codes:
  - (15869005, SCT, "Dosimeter")
