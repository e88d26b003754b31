# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Source of Vascular Finding
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.274
codes:
  - (118927008, SCT, "thrombosis")
  - (55584005, SCT, "embolism")
  - (76197007, SCT, "hyperplasia")
  - (31996006, SCT, "vasculitis")
  - (108369006, SCT, "tumor")
  - (417746004, SCT, "trauma")
  - (83578000, SCT, "surgical")
  - (303110006, SCT, "after procedure")
