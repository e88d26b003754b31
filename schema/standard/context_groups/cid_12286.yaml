# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Interventricular Septum Finding Site
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.866
codes:
  - (589001, SCT, "Interventricular Septum")
  - (30288003, SCT, "Ventricular Septal Defect")
  - (443329006, SCT, "Bulboventricular Foramen")
