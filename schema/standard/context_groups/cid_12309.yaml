# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Core Echo Strain Measurement
extensible: false
group_version: "20211112"
uid: 1.2.840.10008.6.1.1426
codes:
  - (130686, DCM, "LV End-systolic GLS Multiview Mean (Endocardial)")
  - (130687, DCM, "LV End-systolic GLS 4CH (Endocardial)")
  - (130688, DCM, "LV End-systolic GLS 2CH (Endocardial)")
  - (130689, DCM, "LV End-systolic GLS ALAX (Endocardial)")
  - (130698, DCM, "LV End-systolic Mechanical Dispersion")
  - (130690, DCM, "LV Peak Systolic GLS Multiview Mean (Endocardial)")
  - (130691, DCM, "LV Peak Systolic GLS 4CH (Endocardial)")
  - (130692, DCM, "LV Peak Systolic GLS 2CH (Endocardial)")
  - (130693, DCM, "LV Peak Systolic GLS ALAX (Endocardial)")
  - (130694, DCM, "LV Peak GLS Multiview Mean (Endocardial)")
  - (130695, DCM, "LV Peak GLS 4CH (Endocardial)")
  - (130696, DCM, "LV Peak GLS 2CH (Endocardial)")
  - (130697, DCM, "LV Peak GLS ALAX (Endocardial)")
