# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Perfusion Finding
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.752
codes:
  - (301121007, SCT, "Myocardial perfusion normal")
  - (42425007, SCT, "Equivocal")
  - (263654008, SCT, "Abnormal")
