# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: GFR Measurement
extensible: true
group_version: "20140419"
uid: 1.2.840.10008.6.1.978
codes:
  - (33914-3, LN, "Glomerular Filtration Rate (MDRD)")
  - (48642-3, LN, "Glomerular Filtration Rate non-black (MDRD)")
  - (48643-1, LN, "Glomerular Filtration Rate black (MDRD)")
  - (50044-7, LN, "Glomerular Filtration Rate female (MDRD)")
  - (50210-4, LN, "Glomerular Filtration Rate Cystatin-based formula")
  - (50384-7, LN, "Glomerular Filtration Rate Creatinine-based formula (Schwartz)")
  - (35591-7, LN, "Cockroft-Gault Formula estimation of GFR")
  - (62238-1, LN, "CKD-EPI Formula estimation of GFR")
