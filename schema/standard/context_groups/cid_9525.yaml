# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiation Therapy Particle
extensible: false
group_version: "20181112"
uid: 1.2.840.10008.6.1.1235
codes:
  - (290006006, SCT, "Photon")
  - (46602004, SCT, "Electron")
