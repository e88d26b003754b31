# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate DWI MRI Quality Finding
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1375
codes:
  - (130583, DCM, "Expected b-value is missing")
  - (130584, DCM, "Severe distortion in the area of interest")
  - (130585, DCM, "Expected ADC map is missing")
  - (130586, DCM, "Distortion artifact in the area of interest")
