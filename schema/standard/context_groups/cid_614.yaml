# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anesthesia Induction Code Type from Anesthesia Quality Initiative
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1079
codes:
  - (446406008, SCT, "By inhalation")
  - (47625008, SCT, "Intravenous route")
  - (37161004, SCT, "Per rectum")
  - (78421000, SCT, "Intramuscular route")
