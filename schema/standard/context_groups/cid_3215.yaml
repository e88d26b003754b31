# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Perfusion Finding Method
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.769
codes:
  - (258181008, SCT, "ECG analysis")
  - (24587005, SCT, "Image analysis")
