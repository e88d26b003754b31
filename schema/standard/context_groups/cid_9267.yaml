# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Positioning Related Object Purposes
extensible: true
group_version: "20221225"
uid: 1.2.840.10008.6.1.1466
codes:
  - (130790, DCM, "RT Patient Positioning Reference Image")
