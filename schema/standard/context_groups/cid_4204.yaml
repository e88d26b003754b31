# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Filter
extensible: true
group_version: "20110112"
uid: 1.2.840.10008.6.1.320
codes:
  - (445465004, SCT, "Green optical filter")
  - (445279009, SCT, "Red optical filter")
  - (445084008, SCT, "Blue optical filter")
  - (445340000, SCT, "Yellow-green optical filter")
  - (422915004, SCT, "Blue-green optical filter")
  - (445169002, SCT, "Infrared optical filter")
  - (445391002, SCT, "Polarizing optical filter")
  - (111609, DCM, "No filter")
