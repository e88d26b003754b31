# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Carotid Ratio
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.589
codes:
  - (33868-1, LN, "ICA/CCA velocity ratio")
