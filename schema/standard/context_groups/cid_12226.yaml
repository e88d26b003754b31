# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Image View
extensible: true
group_version: "20211112"
uid: 1.2.840.10008.6.1.617
codes:
  - (399232001, SCT, "Apical two chamber")
  - (399214001, SCT, "Apical four chamber")
  - (130681, DCM, "Apical four chamber RV Focused")
  - (130682, DCM, "Apical four chamber RV Modified")
  - (399339008, SCT, "Apical long axis")
  - (399139001, SCT, "Parasternal long axis")
  - (443082005, SCT, "Parasternal long axis view of the RV inflow tract")
  - (443083000, SCT, "Parasternal long axis view of the RV outflow tract")
  - (399306005, SCT, "Parasternal short axis")
  - (399239005, SCT, "Parasternal short axis at the aortic valve level")
  - (399371001, SCT, "Parasternal short axis at the level of the mitral chords")
  - (399036006, SCT, "Parasternal short axis at the Mitral Valve level")
  - (399271003, SCT, "Parasternal short axis at the Papillary Muscle level")
  - (398998003, SCT, "Right Ventricular Inflow Tract View")
  - (399195005, SCT, "Right Ventricular Outflow Tract View")
  - (399310008, SCT, "Subcostal long axis")
  - (399200001, SCT, "Subcostal short axis")
  - (399106004, SCT, "Suprasternal long axis")
  - (399145009, SCT, "Suprasternal short axis")
  - (443698002, SCT, "Transesophageal short axis view")
  - (443100003, SCT, "Subcostal view of cardiac outlets directed anteriorly")
  - (443160001, SCT, "Subcostal short axis view at papillary muscle level")
  - (443499004, SCT, "Subcostal short axis view at mitral valve level")
  - (443609003, SCT, "Subcostal short axis view at aortic valve level")
  - (443500008, SCT, "Subcostal short axis view at venous inflow level")
  - (443640005, SCT, "Subcostal oblique coronal view")
  - (443162009, SCT, "Suprasternal coronal view")
  - (443163004, SCT, "Suprasternal sagittal view")
  - (443562002, SCT, "Suprasternal long axis view of aortic arch")
