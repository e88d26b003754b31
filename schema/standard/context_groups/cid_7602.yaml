# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vertebral Anatomic Structure
extensible: true
group_version: "20220115"
uid: 1.2.840.10008.6.1.1433
includes:
  - "7603"
  - "7604"
