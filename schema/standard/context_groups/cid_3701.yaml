# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Valve/Tract
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.204
codes:
  - (91134007, SCT, "Mitral Valve")
  - (34202007, SCT, "Aortic Valve")
  - (46030003, SCT, "Tricuspid valve")
  - (39057004, SCT, "Pulmonary valve")
  - (13418002, SCT, "Left ventricle outflow tract")
