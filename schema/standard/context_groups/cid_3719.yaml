# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Canadian Clinical Classification
extensible: true
group_version: "20070827"
uid: 1.2.840.10008.6.1.220
codes:
  - (161971004, SCT, "Chest pain not present")
  - (61490001, SCT, "Angina Class I")
  - (41334000, SCT, "Angina Class II")
  - (85284003, SCT, "Angina Class III")
  - (89323001, SCT, "Angina Class IV")
