# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-source Radiotherapy Procedure Technique
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1232
codes:
  - (130138, DCM, "Multiple Fixed Sources")
