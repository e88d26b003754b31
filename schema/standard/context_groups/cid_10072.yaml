# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Reported Value Type
extensible: false
group_version: "20210328"
uid: 1.2.840.10008.6.1.1362
includes:
  - "3488"
codes:
  - (373066001, SCT, "Yes")
  - (373099004, SCT, "Median")
  - (373100007, SCT, "Mode")
  - (117362005, SCT, "Nominal")
