# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abdominal Segmentation Type
extensible: true
group_version: "20220922"
uid: 1.2.840.10008.6.1.500
includes:
  - "7171"
codes:
  - (818981001, SCT, "Abdomen")
  - (818987002, SCT, "Abdominopelvic cavity")
  - (1142228004, SCT, "Abdominal wall muscle")
  - (23451007, SCT, "Adrenal gland")
  - (7832008, SCT, "Abdominal aorta")
  - (28273000, SCT, "Bile Duct")
  - (34707002, SCT, "Biliary tract")
  - (28231008, SCT, "Gallbladder")
  - (64131007, SCT, "Inferior vena cava")
  - (64033007, SCT, "Kidney")
  - (10200004, SCT, "Liver")
  - (17891, FMA, "Lumen of gallbladder")
  - (27398004, SCT, "Omentum")
  - (15776009, SCT, "Pancreas")
  - (69930009, SCT, "Pancreatic duct")
  - (110621006, SCT, "Pancreatic duct and bile duct systems")
  - (83670000, SCT, "Peritoneal cavity")
  - (15425007, SCT, "Peritioneum")
  - (82849001, SCT, "Retroperitoneal space")
  - (75093004, SCT, "Skin of abdomen")
  - (30315005, SCT, "Small Intestine")
  - (78961009, SCT, "Spleen")
  - (122489005, SCT, "Urinary system")
  - (14657, FMA, "Wall of gallbladder")
