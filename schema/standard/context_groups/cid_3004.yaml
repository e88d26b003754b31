# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Arterial Pulse Waveform
extensible: true
group_version: "20090409"
uid: 1.2.840.10008.6.1.803
codes:
  - (109116, DCM, "Arterial Pulse Waveform")
