# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Plan Radiotherapy Procedure Technique
extensible: true
group_version: "20240616"
uid: 1.2.840.10008.6.1.1486
includes:
  - "9511"
  - "9512"
