# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Dosimetric Objective Type
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1210
includes:
  - "9532"
  - "9529"
  - "9530"
  - "9531"
codes:
  - (130074, DCM, "Specified Conformity Index")
  - (130075, DCM, "Specified Healthy Tissue Conformity Index")
  - (130076, DCM, "Specified Conformation Number")
  - (130077, DCM, "Specified Homogeneity Index")
