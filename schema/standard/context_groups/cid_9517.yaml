# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Block Device Type
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1227
codes:
  - (228739009, SCT, "Shielding Block")
  - (130123, DCM, "Aperture Block")
