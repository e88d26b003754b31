# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Speed of Sound Correction Mechanisms
extensible: true
group_version: "20230626"
uid: 1.2.840.10008.6.1.1474
codes:
  - (130818, DCM, "Uniform Speed of Sound Correction")
  - (130819, DCM, "Dual Speed of Sound Correction")
  - (130820, DCM, "Speed of Sound Map Correction")
