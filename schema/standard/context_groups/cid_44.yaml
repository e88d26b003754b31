# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Numeric Value Unknown Qualifier
extensible: true
group_version: "20210120"
uid: 1.2.840.10008.6.1.1357
codes:
  - (114007, DCM, "Measurement not attempted")
  - (114010, DCM, "Value unknown")
  - (114011, DCM, "Value indeterminate")
