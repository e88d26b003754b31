# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Image Quality Assessment
extensible: true
group_version: "20150324"
uid: 1.2.840.10008.6.1.1027
codes:
  - (RID12, RADLEX, "Diagnostic quality")
  - (RID13, RADLEX, "Limited quality")
  - (RID14, RADLEX, "Non-diagnostic quality")
