# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Menopausal Phase
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.408
codes:
  - (309606002, SCT, "Before menopause")
  - (303111005, SCT, "During menopause")
  - (307429007, SCT, "After menopause")
  - (371036001, SCT, "Postsurgical menopause")
  - (31351009, SCT, "Artificial menopause state")
