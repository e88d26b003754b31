# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Present-Absent
extensible: false
group_version: "20170914"
uid: 1.2.840.10008.6.1.35
codes:
  - (52101004, SCT, "Present")
  - (272519000, SCT, "Absent")
  - (373068000, SCT, "Undetermined")
