# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: GFR Measurement Method
extensible: true
group_version: "20140419"
uid: 1.2.840.10008.6.1.979
codes:
  - (113570, DCM, "Cockroft-Gault Formula estimation of GFR")
  - (113571, DCM, "CKD-EPI Formula estimation of GFR")
  - (113572, DCM, "Glomerular Filtration Rate (MDRD)")
  - (113573, DCM, "Glomerular Filtration Rate non-black (MDRD)")
  - (113574, DCM, "Glomerular Filtration Rate black (MDRD)")
  - (113575, DCM, "Glomerular Filtration Rate female (MDRD)")
  - (113576, DCM, "Glomerular Filtration Rate Cystatin-based formula")
  - (113577, DCM, "Glomerular Filtration Rate Creatinine-based formula (Schwartz)")
