# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Overridden Treatment Parameter
extensible: true
group_version: "20200624"
uid: 1.2.840.10008.6.1.1327
includes:
  - "9401"
  - "9569"
