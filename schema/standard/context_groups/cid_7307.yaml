# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Implant Component Type
extensible: true
group_version: "20101102"
uid: 1.2.840.10008.6.1.1038
includes:
  - "7308"
  - "7309"
