# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Non-mitral Valve Area
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.164
codes:
  - (251011009, SCT, "Aortic Valve Area")
  - (251013007, SCT, "Pulmonic Valve Area")
  - (251014001, SCT, "Tricuspid Valve Area")
  - (122160, DCM, "Derived Non-Valve Area")
