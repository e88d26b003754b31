# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Speed of Response
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.765
codes:
  - (17621005, SCT, "normal")
  - (428691001, SCT, "accentuated")
  - (428247006, SCT, "blunted")
