# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Image Patient Position Acquisition Devices
extensible: true
group_version: "20221225"
uid: 1.2.840.10008.6.1.1470
codes:
  - (468440006, SCT, "Digital imager, radiation therapy")
  - (466556008, SCT, "X-Ray film cassette, manual")
