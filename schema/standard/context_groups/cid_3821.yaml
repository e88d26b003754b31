# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Papillary Muscle Included/Excluded
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.277
codes:
  - (122620, DCM, "Papillary Muscle Excluded")
  - (122621, DCM, "Papillary Muscle Included")
