# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Density Modifier
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.338
includes:
  - "6009"
