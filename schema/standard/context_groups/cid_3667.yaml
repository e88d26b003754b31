# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Framingham Score
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.183
codes:
  - (122230, DCM, "10 Year CHD Risk")
  - (122231, DCM, "Comparative Average10 Year CHD Risk")
  - (122232, DCM, "Comparative Low10 Year CHD Risk")
