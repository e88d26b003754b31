# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chamber Size
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.207
codes:
  - (373124004, SCT, "Normal size cardiac chamber")
  - (373125003, SCT, "Abnormally small cardiac chamber")
  - (373126002, SCT, "Mildly Enlarged cardiac chamber")
  - (373127006, SCT, "Moderately Enlarged cardiac chamber")
  - (373128001, SCT, "Markedly Enlarged cardiac chamber")
