# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Tomotherapeutic Radiotherapy Procedure Technique
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1222
codes:
  - (130108, DCM, "Helical Beam")
  - (130109, DCM, "Topographic Beam")
