# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MV Imaging Acquisition Techniques
extensible: true
group_version: "20221225"
uid: 1.2.840.10008.6.1.1463
codes:
  - (121702, DCM, "RT Patient Position Acquisition, single plane MV")
  - (121708, DCM, "RT Patient Position Acquisition, CT MV")
  - (130787, DCM, "RT Patient Position Acquisition, Cone-Beam CT MV")
  - (130788, DCM, "RT Patient Position Acquisition, Conventional CT MV")
  - (130782, DCM, "RT Patient Position Acquisition, Integrated Dose MV")
  - (130783, DCM, "RT Patient Position Acquisition, Film Cassette MV")
