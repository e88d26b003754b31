# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Device Reuse
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1069
codes:
  - (127177, DCM, "Unused")
  - (127178, DCM, "Reused")
