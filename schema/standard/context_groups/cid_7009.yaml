# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Purpose of Reference to Predecessor Report
extensible: true
group_version: "20090826"
uid: 1.2.840.10008.6.1.818
codes:
  - (121360, DCM, "Replaced report")
  - (121361, DCM, "Addended report")
  - (121362, DCM, "Preliminary report")
  - (121363, DCM, "Partial report")
  - (122073, DCM, "Current procedure evidence")
