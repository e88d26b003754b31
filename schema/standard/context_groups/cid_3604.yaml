# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Arterial Lesion Location
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.155
includes:
  - "3015"
  - "3606"
