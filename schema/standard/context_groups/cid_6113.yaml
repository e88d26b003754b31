# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mediastinum Anatomy Finding or Feature
extensible: true
group_version: "20130617"
uid: 1.2.840.10008.6.1.433
includes:
  - "6148"
  - "6149"
