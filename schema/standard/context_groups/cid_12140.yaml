# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pelvic Vasculature Anatomical Location
extensible: true
group_version: "20040322"
uid: 1.2.840.10008.6.1.591
codes:
  - (50536004, SCT, "Umbilical Artery")
  - (13576009, SCT, "Umbilical Vein")
  - (12052000, SCT, "Ovarian Artery")
  - (976004, SCT, "Ovarian Vein")
  - (91079009, SCT, "Uterine Artery")
  - (60028002, SCT, "Uterine Vein")
  - (256779006, SCT, "Vitelline Artery of Placenta")
  - (256875007, SCT, "Vitelline Vein of Placenta")
  - (73634005, SCT, "Common Iliac Artery")
