# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Actionable Finding Classification
extensible: true
group_version: "20150324"
uid: 1.2.840.10008.6.1.1026
codes:
  - (RID49480, RADLEX, "ACR Category 1 Actionable Finding")
  - (RID49481, RADLEX, "ACR Category 2 Actionable Finding")
  - (RID49482, RADLEX, "ACR Category 3 Actionable Finding")
