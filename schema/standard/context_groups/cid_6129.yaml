# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Site Involvement
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.449
codes:
  - (39607008, SCT, "Lung")
  - (72410000, SCT, "Mediastinum")
  - (112158, DCM, "Lobar")
  - (85293002, SCT, "Interstitial tissue")
  - (955009, SCT, "Bronchial")
  - (46750007, SCT, "Hilum of lung")
  - (15825003, SCT, "Aorta")
  - (3120008, SCT, "Pleural structure")
  - (78904004, SCT, "Chest wall")
  - (80581009, SCT, "Upper abdomen")
