# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mammography Composite Feature
extensible: true
group_version: "20050110"
uid: 1.2.840.10008.6.1.346
includes:
  - "6014"
  - "6017"
codes:
  - (111459, DCM, "Mass with calcifications")
