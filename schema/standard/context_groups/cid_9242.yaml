# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Acquisition Workitem Definition
extensible: true
group_version: "20240612"
uid: 1.2.840.10008.6.1.932
includes:
  - "9265"
  - "9266"
  - "9273"
codes:
  - (121709, DCM, "RT Patient Position Acquisition, Optical")
  - (121710, DCM, "RT Patient Position Acquisition, Ultrasound")
  - (121711, DCM, "RT Patient Position Acquisition, Spatial Fiducials")
