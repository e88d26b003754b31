# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Content Assessment Type
extensible: true
group_version: "20160318"
uid: 1.2.840.10008.6.1.1117
codes:
  - (121373, DCM, "RT Pre-Treatment Dose Check")
  - (121374, DCM, "RT Pre-Treatment Consistency Check")
