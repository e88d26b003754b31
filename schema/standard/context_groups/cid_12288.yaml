# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Outflow Tract Finding Site
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.868
codes:
  - (87878005, SCT, "Left Ventricle")
  - (53085002, SCT, "Right Ventricle")
  - (443260009, SCT, "Rastelli Interventricular Tunnel")
  - (443328003, SCT, "Right Ventricle to Pulmonary Artery Conduit Anastomosis")
  - (443696003, SCT, "Left Ventricle to Pulmonary Artery Conduit Anastomosis")
  - (34202007, SCT, "Aortic Valve")
  - (39057004, SCT, "Pulmonic Valve")
