# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Robotic Delivery Device Dose Rate Unit
extensible: false
group_version: "20200117"
uid: 1.2.840.10008.6.1.1311
codes:
  - (Gy/s, UCUM, "Gy/s")
