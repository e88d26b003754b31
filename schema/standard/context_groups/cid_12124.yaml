# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Renal Ratio
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.590
codes:
  - (33869-9, LN, "Renal Artery/Aorta velocity ratio")
