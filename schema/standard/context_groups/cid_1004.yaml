# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anatomical Reference Basis - Chest
extensible: true
group_version: "20160905"
uid: 1.2.840.10008.6.1.1125
codes:
  - (85856004, SCT, "Acromioclavicular Joint")
  - (57034009, SCT, "Aortic Arch")
  - (13383001, SCT, "Apex of heart")
  - (28700002, SCT, "Carina")
  - (264293000, SCT, "Coronary artery graft")
  - (5798000, SCT, "Diaphragm")
  - (80891009, SCT, "Heart")
  - (39607008, SCT, "Lung")
  - (79601000, SCT, "Scapula")
  - (16982005, SCT, "Shoulder region structure")
  - (7844006, SCT, "Sternoclavicular Joint")
  - (56873002, SCT, "Sternum")
  - (26493002, SCT, "Suprasternal Notch")
  - (42973007, SCT, "Thoracic Inlet")
  - (20298003, SCT, "Xiphoid Process")
