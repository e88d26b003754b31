# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anatomical Reference Basis - Abdomen/Pelvis
extensible: true
group_version: "20160905"
uid: 1.2.840.10008.6.1.1126
codes:
  - (37783008, SCT, "Acetabulum")
  - (23451007, SCT, "Adrenal gland")
  - (413896006, SCT, "Common iliac artery bifurcation")
  - (2812003, SCT, "Femoral head")
  - (24136001, SCT, "Hip joint")
  - (29850006, SCT, "Iliac Crest")
  - (85710004, SCT, "Ischium")
  - (64033007, SCT, "Kidney")
  - (55499008, SCT, "Lesser trochanter")
  - (10200004, SCT, "Liver")
  - (15776009, SCT, "Pancreas")
  - (54735007, SCT, "Sacrum")
  - (82561000, SCT, "Symphysis pubis")
