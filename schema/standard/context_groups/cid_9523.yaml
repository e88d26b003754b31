# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Robotic Radiotherapy Procedure Technique
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1233
codes:
  - (130139, DCM, "Synchronized Robotic Treatment")
  - (130140, DCM, "Non-Synchronized Robotic Treatment")
