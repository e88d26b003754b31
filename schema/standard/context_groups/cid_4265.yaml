# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Thickness Deviation Category
extensible: true
group_version: "20110825"
uid: 1.2.840.10008.6.1.941
codes:
  - (111935, DCM, "p>5%")
  - (111936, DCM, "p<5%")
  - (111937, DCM, "p<2%")
  - (111938, DCM, "p<1%")
  - (111939, DCM, "p<0.5%")
