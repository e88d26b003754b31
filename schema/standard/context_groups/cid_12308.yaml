# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ultrasound Shear Wave Measurement
extensible: true
group_version: "20190817"
uid: 1.2.840.10008.6.1.1411
codes:
  - (130611, DCM, "Shear Wave Speed")
  - (110830, DCM, "Elasticity")
  - (130612, DCM, "Shear Wave Dispersion Slope")
  - (130613, DCM, "ROI Depth")
  - (131184002, SCT, "Area of defined region")
