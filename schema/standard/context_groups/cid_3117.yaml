# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Attenuation Correction Method
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.749
codes:
  - (122720, DCM, "OSEM algorithm")
  - (122721, DCM, "Chang method")
