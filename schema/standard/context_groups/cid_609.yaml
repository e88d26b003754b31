# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Animal Feeding Method
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1074
codes:
  - (C64636, NCIt, "ad libitum")
  - (C0425422, UMLS, "Restricted diet")
  - (127391, DCM, "Food treat")
  - (61420007, SCT, "Gavage")
