# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Non-lesion Object Type
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.458
includes:
  - "6404"
  - "6405"
