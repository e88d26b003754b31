# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Exogenous Substance Administration Site
extensible: true
group_version: "20170124"
uid: 1.2.840.10008.6.1.1109
codes:
  - (58602004, SCT, "Flank")
  - (12738006, SCT, "Brain")
  - (108369006, SCT, "Tumor")
  - (10200004, SCT, "Liver")
  - (14016003, SCT, "Bone Marrow")
  - (C22550, NCIt, "Mouse mammary fat pad")
