# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Atrioventricular Valve Finding Site
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.865
codes:
  - (91134007, SCT, "Mitral Valve")
  - (46030003, SCT, "Tricuspid Valve")
  - (312522004, SCT, "Common non-mitral non-tricuspid Atrioventricular Valve Structure")
