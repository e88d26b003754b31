# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Colon Overall Assessment
extensible: true
group_version: "20090402"
uid: 1.2.840.10008.6.1.787
codes:
  - (112240, DCM, "C0 - Inadequate Study/Awaiting Prior Comparisons")
  - (112241, DCM, "C1 - Normal Colon or Benign Lesion")
  - (112242, DCM, "C2 - Intermediate Polyp or Indeterminate Finding")
  - (112243, DCM, "C3 - Polyp, Possibly Advanced Adenoma")
  - (112244, DCM, "C4 - Colonic Mass, Likely Malignant")
