# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Venous Source Location
extensible: true
group_version: "20210328"
uid: 1.2.840.10008.6.1.157
codes:
  - (128585006, SCT, "Anomalous pulmonary vein")
  - (128553008, SCT, "Antecubital Vein")
  - (68705008, SCT, "Axillary vein")
  - (72107004, SCT, "Azygos vein")
  - (19715009, SCT, "Basilic vein")
  - (128548003, SCT, "Boyd perforating vein")
  - (20115005, SCT, "Brachial vein")
  - (34340008, SCT, "Central venous system")
  - (20699002, SCT, "cephalic vein")
  - (128554002, SCT, "Dodd perforating vein")
  - (83419000, SCT, "Femoral vein")
  - (110568007, SCT, "gastric vein")
  - (60734001, SCT, "Great saphenous vein")
  - (8993003, SCT, "hepatic vein")
  - (128560002, SCT, "Hunterian perforating vein")
  - (64131007, SCT, "Inferior Vena cava")
  - (8887007, SCT, "Innominate vein")
  - (12123001, SCT, "Internal jugular vein")
  - (128583004, SCT, "mesenteric vein")
  - (32764006, SCT, "portal vein")
  - (128569001, SCT, "posterior medial tributary")
  - (122972007, SCT, "Pulmonary vein")
  - (128566008, SCT, "Pulmonary vein confluence")
  - (56400007, SCT, "Renal vein")
  - (128587003, SCT, "Saphenofemoral junction")
  - (362072009, SCT, "Saphenous vein")
  - (35819009, SCT, "splenic vein")
  - (9454009, SCT, "Subclavian vein")
  - (48345005, SCT, "Superior vena cava")
  - (284639000, SCT, "Umbilical vein")
  - (29092000, SCT, "Vein")
