# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Energy Derivation Types
extensible: true
group_version: "20221225"
uid: 1.2.840.10008.6.1.1461
codes:
  - (130806, DCM, "Configured Lowest Imaging Energy")
  - (130807, DCM, "Configured Default Imaging Energy")
