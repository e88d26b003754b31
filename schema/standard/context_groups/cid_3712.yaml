# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vessel Descriptor
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.213
codes:
  - (373138006, SCT, "Ulcerated")
  - (371893007, SCT, "Restenotic")
  - (371894001, SCT, "Bifurcation")
  - (371895000, SCT, "Culprit")
  - (255378009, SCT, "Aneurysmal")
  - (371915000, SCT, "Diffuse Disease")
  - (371873004, SCT, "Luminal Irregularities")
  - (424045003, SCT, "Muscle Bridge")
  - (386139002, SCT, "Stenotic")
  - (386140000, SCT, "Ectatic")
  - (237897009, SCT, "Calcified")
  - (396339007, SCT, "Thrombus")
  - (386137000, SCT, "Tortuous")
  - (386138005, SCT, "Stented")
