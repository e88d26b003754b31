# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Semilunar Valve, Annulus and Sinus Finding Site
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.869
codes:
  - (34202007, SCT, "Aortic Valve")
  - (8128003, SCT, "Root of Aorta")
  - (39057004, SCT, "Pulmonic Valve")
  - (279317000, SCT, "Truncal Valve Structure")
  - (443283007, SCT, "Neoaortic Valve")
  - (443726001, SCT, "Neoaortic Root")
