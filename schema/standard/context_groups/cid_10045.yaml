# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiopharmaceutical Patient State
extensible: true
group_version: "20140419"
uid: 1.2.840.10008.6.1.977
includes:
  - "3102"
codes:
  - (39539005, SCT, "Abnormal Renal Function")
  - (113560, DCM, "Acute unilateral renal blockage")
  - (113561, DCM, "Low Thyroid Uptake")
  - (113562, DCM, "High Thyroid Uptake")
  - (113563, DCM, "Severely Jaundiced")
