# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Neuromuscular Blocking Agent for Small Animal Anesthesia
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1092
codes:
  - (372724004, SCT, "Succinylcholine")
  - (373738000, SCT, "Pancuronium")
