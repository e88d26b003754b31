# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: LV Function
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.751
codes:
  - (17621005, SCT, "Normal")
  - (275514001, SCT, "Impaired left ventricular function")
