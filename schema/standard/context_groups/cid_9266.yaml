# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Position Acquisition – CT Techniques
extensible: true
group_version: "20221225"
uid: 1.2.840.10008.6.1.1465
codes:
  - (121707, DCM, "RT Patient Position Acquisition, CT kV")
  - (130785, DCM, "RT Patient Position Acquisition, Cone-Beam CT kV")
  - (130786, DCM, "RT Patient Position Acquisition, Conventional CT kV")
  - (121708, DCM, "RT Patient Position Acquisition, CT MV")
  - (130787, DCM, "RT Patient Position Acquisition, Cone-Beam CT MV")
  - (130788, DCM, "RT Patient Position Acquisition, Conventional CT MV")
