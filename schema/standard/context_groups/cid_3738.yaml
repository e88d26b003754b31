# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pre-Cath Angina Type
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.235
codes:
  - (49-I, NCDR, "Atypical Chest Pain")
  - (49-II, NCDR, "Stable Angina")
  - '(49-IIIa, NCDR, "Acute Coronary Syndrome: Unstable Angina")'
  - '(49-IIIb, NCDR, "Acute Coronary Syndrome: Non ST-Elevation Myocardial Infarction")'
  - '(49-IIIc, NCDR, "Acute Coronary Syndrome: ST-Elevation Myocardial Infarction")'
