# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NM/PET Procedure
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.741
codes:
  - (108294005, SCT, "Nuclear medicine cardiovascular study")
  - (241439007, SCT, "PET heart study")
  - (7562007, SCT, "Radioisotope study of endocrine system")
  - (41842006, SCT, "Radioisotope study of hematopoietic system")
  - (53585008, SCT, "Radioisotope study of gastrointestinal system")
  - (252680004, SCT, "Radionuclide study for localization of inflammatory disease")
  - (68796002, SCT, "Radioisotope study of musculoskeletal system")
  - (45316007, SCT, "Radionuclide localization of tumor")
  - (19086005, SCT, "Radioisotope study of respiratory system")
  - (76927004, SCT, "Radioisotope study of genitourinary system")
  - (764666002, SCT, "PET brain study")
  - (416323006, SCT, "PET breast study")
  - (241443006, SCT, "PET study for localization of tumor")
