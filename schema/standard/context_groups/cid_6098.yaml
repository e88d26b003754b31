# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Clinical Course of Disease
extensible: true
group_version: "20190125"
uid: 1.2.840.10008.6.1.1277
codes:
  - (C40413, NCIt, "No Evidence of Disease")
  - (C38155, NCIt, "Recurrent Disease")
