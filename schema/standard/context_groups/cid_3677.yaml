# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Summary Codes ECG
extensible: true
group_version: "20111028"
uid: 1.2.840.10008.6.1.191
codes:
  - (164854000, SCT, "Normal ECG")
  - (102594003, SCT, "Abnormal ECG")
  - (251135002, SCT, "Borderline Normal ECG")
  - (370359005, SCT, "ECG Equivocal")
  - (122753, DCM, "Non-diagnostic ECG")
