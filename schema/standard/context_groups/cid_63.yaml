# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Imaging Agent Administration Mode
extensible: true
group_version: "20181115"
uid: 1.2.840.10008.6.1.1253
codes:
  - (130173, DCM, "Automated Administration")
  - (130174, DCM, "Manual Administration")
