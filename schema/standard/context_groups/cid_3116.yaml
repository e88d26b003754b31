# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NM Extracardiac Finding
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.748
codes:
  - (428552000, SCT, "Normal extracardiac uptake")
  - (428920008, SCT, "Increased lung uptake")
  - (429576000, SCT, "Abnormal extracardiac uptake")
