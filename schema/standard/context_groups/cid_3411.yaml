# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intracoronary Device
extensible: true
group_version: "20110609"
uid: 1.2.840.10008.6.1.76
codes:
  - (102319006, SCT, "Percutaneous Transluminal Angioplasty Balloon")
  - (371794009, SCT, "Cutting Balloon Angioplasty (CBA) Device")
  - (65818007, SCT, "Stent")
  - (371796006, SCT, "Directional Coronary Atherectomy (DCA) Device")
  - (102313007, SCT, "Rotational Atherectomy Device")
  - (371797002, SCT, "Saline Thrombectomy")
  - (21870002, SCT, "Transluminal Extraction Catheter (TEC)")
  - (38586004, SCT, "Laser")
  - (371795005, SCT, "Intravascular Ultrasound (IVUS) Device")
  - (371788001, SCT, "Intracoronary Doppler guide wire")
  - (371789009, SCT, "Intracoronary pressure guide wire")
  - (228748004, SCT, "Brachytherapy Device")
  - (371791001, SCT, "Radiofrequency Ablation Device")
  - (445282004, SCT, "Intravascular Optical Coherence Tomography Device")
  - (272224001, SCT, "Guide Wire")
  - (102317008, SCT, "Guiding Catheter")
