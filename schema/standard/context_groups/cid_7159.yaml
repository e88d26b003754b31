# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lesion Segmentation Type
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.505
includes:
  - "7168"
codes:
  - (44132006, SCT, "Abscess")
  - (75753009, SCT, "Blood clot")
  - (367643001, SCT, "Cyst")
  - (79654002, SCT, "Edema")
  - (55584005, SCT, "Embolus")
  - (50960005, SCT, "Hemorrhage")
  - (409774005, SCT, "Inflammation")
  - (52988006, SCT, "Lesion")
  - (4147007, SCT, "Mass")
  - (6574001, SCT, "Necrosis")
  - (108369006, SCT, "Neoplasm")
  - (372087000, SCT, "Neoplasm, Primary")
  - (14799000, SCT, "Neoplasm, Secondary")
  - (27925004, SCT, "Nodule")
