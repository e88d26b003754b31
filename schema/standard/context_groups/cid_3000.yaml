# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Audio Channel Source
extensible: true
group_version: "20040326"
uid: 1.2.840.10008.6.1.42
codes:
  - (109110, DCM, "Voice")
  - (109111, DCM, "Operator's narrative")
  - (109112, DCM, "Ambient room environment")
  - (109113, DCM, "Doppler audio")
  - (109114, DCM, "Phonocardiogram")
  - (109115, DCM, "Physiological audio signal")
