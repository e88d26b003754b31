# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Framingham Table
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.184
codes:
  - (122233, DCM, "LDL Cholesterol Score Sheet for Men")
  - (122234, DCM, "LDL Cholesterol Score Sheet for Women")
  - (122235, DCM, "Total Cholesterol Score Sheet for Men")
  - (122236, DCM, "Total Cholesterol Score Sheet for Women")
