# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Exercise ECG Summary Code
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.763
codes:
  - (165082004, SCT, "Exercise ECG normal")
  - (165084003, SCT, "Exercise ECG abnormal")
  - (370367002, SCT, "Exercise ECG equivocal")
  - (262008008, SCT, "Not performed")
