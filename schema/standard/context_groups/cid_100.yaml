# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Quantitative Diagnostic Imaging Procedure
extensible: true
group_version: "20230630"
uid: 1.2.840.10008.6.1.998
codes:
  - (363679005, SCT, "Imaging procedure")
  - (258177008, SCT, "Magnetic resonance imaging guidance")
  - (126020, DCM, "Multiparametric MRI")
  - (719178004, SCT, "Multiparametric MRI of prostate")
  - (126022, DCM, "Multiparametric MRI of whole body")
  - (433139009, SCT, "Dynamic magnetic resonance imaging of knee")
  - (446315002, SCT, "Dynamic magnetic resonance imaging of pelvis")
  - (25045-6, LN, "CT unspecified body region")
  - (25056-3, LN, "MRI unspecified body region")
  - (49118-3, LN, "NM unspecified body region")
  - (44136-0, LN, "PET unspecified body region")
  - (43468-8, LN, "XR unspecified body region")
  - (77343006, SCT, "Angiography")
  - (44139-4, LN, "PET whole body")
  - (443271005, SCT, "PET/CT FDG imaging of whole body")
  - (764704008, SCT, "PET/CT MET imaging of whole body")
  - (39142-5, LN, "CT perfusion head with contrast IV")
  - (39632-5, LN, "SPECT brain")
  - (RPID5427, RADLEX, "NM head perfusion brain PET-CT AV-45")
