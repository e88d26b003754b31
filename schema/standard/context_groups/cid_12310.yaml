# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Myocardial Strain Method
extensible: true
group_version: "20211112"
uid: 1.2.840.10008.6.1.1427
codes:
  - (130683, DCM, "Endocardial Method")
  - (130684, DCM, "Epicardial Method")
  - (130685, DCM, "Myocardial Midlayer Method")
