# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Non-specific Volume
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1218
codes:
  - (130048, DCM, "Unclassified Volume")
  - (130081, DCM, "Unclassified Combination")
