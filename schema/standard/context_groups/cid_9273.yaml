# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Position Acquisition – MR Techniques
extensible: true
group_version: "20240612"
uid: 1.2.840.10008.6.1.1485
codes:
  - (121737, DCM, "RT Patient Position Acquisition, MR")
