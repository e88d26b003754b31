# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Position Acquisition Devices
extensible: true
group_version: "20240612"
uid: 1.2.840.10008.6.1.1467
codes:
  - (468886001, SCT, "Digital imaging scanner, computed radiography")
  - (468440006, SCT, "Digital imager, radiation therapy")
  - (466556008, SCT, "X-Ray film cassette, manual")
  - (90003000, SCT, "Magnetic resonance imaging unit")
