# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Complication Severity
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.39
codes:
  - (255603008, SCT, "Major")
  - (255606000, SCT, "Minor")
