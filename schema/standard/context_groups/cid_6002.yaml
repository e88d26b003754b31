# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Change Since Last Mammogram or Prior Surgery
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.332
includes:
  - "6003"
