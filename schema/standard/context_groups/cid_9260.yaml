# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Acquisition WorkItem Subtasks
extensible: true
group_version: "20221225"
uid: 1.2.840.10008.6.1.1459
codes:
  - (130785, DCM, "RT Patient Position Acquisition, Cone-Beam CT kV")
  - (130787, DCM, "RT Patient Position Acquisition, Cone-Beam CT MV")
  - (130786, DCM, "RT Patient Position Acquisition, Conventional CT kV")
  - (130788, DCM, "RT Patient Position Acquisition, Conventional CT MV")
  - (121707, DCM, "RT Patient Position Acquisition, CT kV")
  - (121708, DCM, "RT Patient Position Acquisition, CT MV")
  - (121705, DCM, "RT Patient Position Acquisition, dual plane kV")
  - (121706, DCM, "RT Patient Position Acquisition, dual plane kV/MV")
  - (121703, DCM, "RT Patient Position Acquisition, dual plane MV")
  - (130784, DCM, "RT Patient Position Acquisition, Film Cassette kV")
  - (130783, DCM, "RT Patient Position Acquisition, Film Cassette MV")
  - (130782, DCM, "RT Patient Position Acquisition, Integrated Dose MV")
  - (121704, DCM, "RT Patient Position Acquisition, single plane kV")
  - (121702, DCM, "RT Patient Position Acquisition, single plane MV")
