# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate MRI Series Quality Finding
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1372
includes:
  - "6316"
  - "6317"
  - "6318"
codes:
  - (130576, DCM, "Anatomy coverage incomplete")
  - (130577, DCM, "Poor FOV selection")
  - (130578, DCM, "Poor SNR")
