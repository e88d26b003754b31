# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: C-Arm Photon-Electron Dosimeter Unit
extensible: false
group_version: "20190715"
uid: 1.2.840.10008.6.1.1299
codes:
  - ({MU}, UCUM, "Monitor Units")
