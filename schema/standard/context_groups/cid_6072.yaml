# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Implant Finding
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.401
codes:
  - (111503, DCM, "Normal implants")
  - (111504, DCM, "Asymmetric implants")
  - (111505, DCM, "Calcified implant")
  - (111506, DCM, "Distorted implant")
  - (111507, DCM, "Silicone-laden lymph nodes")
  - (111508, DCM, "Free silicone")
  - (111509, DCM, "Herniated implant")
  - (237473006, SCT, "Rupture of breast implant")
  - (111510, DCM, "Explantation")
