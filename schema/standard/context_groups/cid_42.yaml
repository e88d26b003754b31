# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Numeric Value Qualifier
extensible: true
group_version: "20020114"
uid: 1.2.840.10008.6.1.22
includes:
  - "43"
  - "44"
