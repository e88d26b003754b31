# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Border Definition
extensible: true
group_version: "20190326"
uid: 1.2.840.10008.6.1.440
codes:
  - (260409000, SCT, "Well defined")
  - (112137, DCM, "Sharply defined")
  - (300841009, SCT, "Poorly defined")
  - (112138, DCM, "Distinctly defined")
  - (112139, DCM, "Well demarcated")
  - (112140, DCM, "Sharply demarcated")
  - (112141, DCM, "Poorly demarcated")
  - (263706005, SCT, "Circumscribed")
