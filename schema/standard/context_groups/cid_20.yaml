# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Orientation Modifier
extensible: true
group_version: "20070524"
uid: 1.2.840.10008.6.1.14
codes:
  - (1240000, SCT, "prone")
  - (34026001, SCT, "semi-prone")
  - (32185000, SCT, "lateral decubitus")
  - (10904000, SCT, "standing")
  - (51845000, SCT, "anatomical")
  - (55864004, SCT, "kneeling")
  - (23242002, SCT, "knee-chest")
  - (40199007, SCT, "supine")
  - (14205002, SCT, "lithotomy")
  - (34106002, SCT, "Trendelenburg")
  - (26527006, SCT, "inverse Trendelenburg")
  - (34296003, SCT, "frog")
  - (87068006, SCT, "stooped-over")
  - (33586001, SCT, "sitting")
  - (34108001, SCT, "curled-up")
  - (102535000, SCT, "right lateral decubitus")
  - (102536004, SCT, "left lateral decubitus")
  - (260450008, SCT, "lordotic")
