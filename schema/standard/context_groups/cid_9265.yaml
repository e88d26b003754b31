# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Position Acquisition - Projection Techniques
extensible: true
group_version: "20221225"
uid: 1.2.840.10008.6.1.1464
codes:
  - (121702, DCM, "RT Patient Position Acquisition, single plane MV")
  - (121704, DCM, "RT Patient Position Acquisition, single plane kV")
  - (130782, DCM, "RT Patient Position Acquisition, Integrated Dose MV")
  - (130783, DCM, "RT Patient Position Acquisition, Film Cassette MV")
  - (130784, DCM, "RT Patient Position Acquisition, Film Cassette kV")
