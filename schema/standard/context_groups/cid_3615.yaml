# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Valve Area
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.165
includes:
  - "3614"
codes:
  - (251012002, SCT, "Mitral Valve Area")
