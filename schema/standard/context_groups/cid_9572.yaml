# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Shielding Device
extensible: true
group_version: "20210906"
uid: 1.2.840.10008.6.1.1419
codes:
  - (470204007, SCT, "Gonad radiation shield")
  - (469266003, SCT, "Eye radiation shield")
  - (130640, DCM, "Cavity radiation shield")
  - (130641, DCM, "Independent radiation shield")
