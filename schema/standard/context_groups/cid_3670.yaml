# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: ECG Procedure Type
extensible: true
group_version: "20110330"
uid: 1.2.840.10008.6.1.185
codes:
  - (268400002, SCT, "12-Lead ECG")
  - (429163003, SCT, "15-Lead ECG")
  - (425808002, SCT, "18-Lead ECG")
