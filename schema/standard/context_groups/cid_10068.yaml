# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Estimate Method Type
extensible: true
group_version: "20170405"
uid: 1.2.840.10008.6.1.1162
codes:
  - (D009010, MSH, "Monte Carlo Method")
  - (128479, DCM, "Tabular Data Algorithm")
  - (128480, DCM, "Analytical Algorithm")
  - (128481, DCM, "Empirical Algorithm")
