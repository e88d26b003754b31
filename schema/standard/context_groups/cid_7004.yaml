# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Purpose of Reference
extensible: true
group_version: "20090409"
uid: 1.2.840.10008.6.1.485
codes:
  - (121301, DCM, "Simultaneous Doppler")
  - (121302, DCM, "Simultaneous Hemodynamic")
  - (121303, DCM, "Simultaneous ECG")
  - (121304, DCM, "Simultaneous Voice Narrative")
  - (121305, DCM, "Simultaneous Respiratory Waveform")
  - (121306, DCM, "Simultaneous Arterial Pulse Waveform")
  - (121307, DCM, "Simultaneous Phonocardiographic Waveform")
