# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiation Dose Type
extensible: true
group_version: "20170405"
uid: 1.2.840.10008.6.1.1164
codes:
  - (128513, DCM, "Absorbed Dose")
  - (128512, DCM, "Equivalent Dose")
