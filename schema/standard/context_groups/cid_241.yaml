# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Present-Absent Only
extensible: false
group_version: "20151110"
uid: 1.2.840.10008.6.1.1113
codes:
  - (52101004, SCT, "Present")
  - (272519000, SCT, "Absent")
