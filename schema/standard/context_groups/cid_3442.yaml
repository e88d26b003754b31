# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Peripheral Pulse Method
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.95
codes:
  - (113011001, SCT, "Palpation")
  - (420717009, SCT, "Doppler")
