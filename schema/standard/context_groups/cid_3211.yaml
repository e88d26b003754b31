# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: BP Response
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.766
codes:
  - (17621005, SCT, "normal")
  - (45007003, SCT, "Hypotensive")
  - (38341003, SCT, "Hypertensive")
  - (428247006, SCT, "blunted")
