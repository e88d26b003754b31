# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Congenital Finding Site
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.635
codes:
  - (30288003, SCT, "Ventricular Septal Defect")
  - (70142008, SCT, "Atrial Septal Defect")
