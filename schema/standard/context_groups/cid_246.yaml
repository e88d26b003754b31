# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Relative Laterality
extensible: false
group_version: "20190326"
uid: 1.2.840.10008.6.1.1279
codes:
  - (255208005, SCT, "Ipsilateral")
  - (255209002, SCT, "Contralateral")
