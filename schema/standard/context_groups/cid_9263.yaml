# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: KV Imaging Acquisition Techniques
extensible: true
group_version: "20221225"
uid: 1.2.840.10008.6.1.1462
codes:
  - (121704, DCM, "RT Patient Position Acquisition, single plane kV")
  - (121707, DCM, "RT Patient Position Acquisition, CT kV")
  - (130785, DCM, "RT Patient Position Acquisition, Cone-Beam CT kV")
  - (130786, DCM, "RT Patient Position Acquisition, Conventional CT kV")
  - (130784, DCM, "RT Patient Position Acquisition, Film Cassette kV")
