# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Medication Type for Small Animal Anesthesia
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1086
includes:
  - "622"
codes:
  - (127330, DCM, "Carrier gas")
