# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: DateTime Qualifier
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.92
codes:
  - (121136, DCM, "DateTime Unsynchronized")
  - (121137, DCM, "DateTime Estimated")
