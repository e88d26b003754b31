# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Atria and Atrial Septum Finding Site
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.864
codes:
  - (73829009, SCT, "Right Atrium")
  - (82471001, SCT, "Left Atrium")
  - (253276007, SCT, "Common Atrium")
  - (33626005, SCT, "Left Auricular Appendage")
  - (68300000, SCT, "Right Auricular Appendage")
  - (58095006, SCT, "Interatrial Septum Structure")
  - (70142008, SCT, "Atrial Septal Defect")
  - (84712000, SCT, "Limbus of Fossa Ovalis")
  - (204317008, SCT, "Patent Foramen Ovale")
  - (443724003, SCT, "Fontan Fenestration")
  - (443461006, SCT, "Fontan Baffle Leak")
