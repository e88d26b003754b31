# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cytokine
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1107
codes:
  - (39525005, SCT, "Tumor necrosis factor alpha")
  - (420303002, SCT, "Interferon gamma")
  - (417324009, SCT, "Vascular endothelial growth factor")
