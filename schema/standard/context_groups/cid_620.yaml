# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Airway Management Sub-Method Code Type from Anesthesia Quality Initiative
extensible: true
group_version: "20230630"
uid: 1.2.840.10008.6.1.1085
codes:
  - (C2223982, UMLS, "Inverse ratio ventilation")
  - (243154003, SCT, "High frequency ventilation")
  - (448442005, SCT, "Transtracheal jet ventilation")
  - (1260411001, SCT, "Continuous flow apneic ventilation")
