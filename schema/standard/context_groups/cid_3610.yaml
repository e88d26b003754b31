# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Gradient Source Location
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.160
codes:
  - (91134007, SCT, "Mitral Valve")
  - (34202007, SCT, "Aortic Valve")
  - (46030003, SCT, "Tricuspid valve")
  - (39057004, SCT, "Pulmonary valve")
  - (81040000, SCT, "Pulmonary artery")
  - (13418002, SCT, "Left ventricle outflow tract")
  - (44627009, SCT, "Right ventricle outflow tract")
  - (30288003, SCT, "Ventricular Septal defect")
  - (70142008, SCT, "Atrial Septal defect")
  - (7305005, SCT, "Coarctation of aorta")
