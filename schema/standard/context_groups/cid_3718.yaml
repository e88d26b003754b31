# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Myocardial Wall Segments in Projection
extensible: true
group_version: "20210328"
uid: 1.2.840.10008.6.1.219
codes:
  - (264850008, SCT, "left ventricle basal anterior segment")
  - (73050001, SCT, "myocardium of anterolateral region")
  - (47962008, SCT, "myocardium of apex of heart")
  - (72542009, SCT, "myocardium of diaphragmatic region")
  - (264846001, SCT, "left ventricle basal inferior segment")
  - (33272004, SCT, "myocardium of posterolateral region")
  - (16239001, SCT, "myocardium of inferolateral region")
  - (264845002, SCT, "left ventricle apical septal segment")
