# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Attenuator Category
extensible: true
group_version: "20170405"
uid: 1.2.840.10008.6.1.1160
codes:
  - (128459, DCM, "Table")
  - (128460, DCM, "Table Core")
  - (128461, DCM, "Table Outer Liner")
  - (128462, DCM, "Table Pad")
  - (65577000, SCT, "X-Ray shield")
  - (128431, DCM, "Beam Block")
  - (228739009, SCT, "Shielding Block")
  - (128492, DCM, "Patient Support")
  - (113771, DCM, "X-Ray Filters")
