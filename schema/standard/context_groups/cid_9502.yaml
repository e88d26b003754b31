# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Segment Annotation Category
extensible: true
group_version: "20191110"
uid: 1.2.840.10008.6.1.1212
includes:
  - "9503"
  - "9580"
