# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Broselow-Luten Pediatric Size Category
extensible: false
group_version: "20100127"
uid: 1.2.840.10008.6.1.824
codes:
  - (444488009, SCT, "Broselow Luten Pink Zone (6-7 kg)")
  - (444471002, SCT, "Broselow Luten Red Zone (8-9 kg)")
  - (444489001, SCT, "Broselow Luten Purple Zone (10-11 kg)")
  - (444505007, SCT, "Broselow Luten Yellow Zone (12-14 kg)")
  - (444504006, SCT, "Broselow Luten White Zone (15-18 kg)")
  - (444474005, SCT, "Broselow Luten Blue Zone (19-23 kg)")
  - (444496004, SCT, "Broselow Luten Orange Zone (24-29 kg)")
  - (444503000, SCT, "Broselow Luten Green Zone (30-36 kg)")
