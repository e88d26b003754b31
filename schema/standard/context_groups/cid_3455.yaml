# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Index Method
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.101
codes:
  - (8277-6, LN, "BSA")
  - (122572, DCM, "BSA^1.219")
