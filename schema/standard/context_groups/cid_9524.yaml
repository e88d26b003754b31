# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Procedure Technique
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1234
includes:
  - "9511"
  - "9512"
  - "9522"
  - "9523"
