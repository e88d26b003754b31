# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Pain
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.757
codes:
  - (233819005, SCT, "Stable Angina")
  - (4557003, SCT, "Unstable Angina")
  - (371807002, SCT, "Atypical Angina")
  - (274668005, SCT, "Noncardiac Chest Pain")
  - (161971004, SCT, "Chest pain not present")
  - (429559004, SCT, "Typical Angina")
  - (122799, DCM, "Anginal Equivalent")
