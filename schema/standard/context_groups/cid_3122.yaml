# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ventricular Enlargement
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.754
codes:
  - (373124004, SCT, "Normal size cardiac chamber")
  - (373126002, SCT, "Mildly enlarged cardiac chamber")
  - (373127006, SCT, "Moderately enlarged cardiac chamber")
  - (373128001, SCT, "Markedly enlarged cardiac chamber")
