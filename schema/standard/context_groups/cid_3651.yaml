# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hemodynamic Measurement Phase
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.179
codes:
  - (128955008, SCT, "Cardiac catheterization baseline phase")
  - (129083002, SCT, "Cardiac catheterization post contrast phase")
  - (128960007, SCT, "Cardiac catheterization post-intervention phase")
  - (373105002, SCT, "Cardiac catheterization test/challenge phase")
  - (371874005, SCT, "Cardiac catheterization gradient assessment phase")
  - (133882006, SCT, "Drug Infusion Challenge")
  - (128967005, SCT, "Exercise challenge")
  - (128975004, SCT, "Resting State")
