# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Alignment Device
extensible: true
group_version: "20210906"
uid: 1.2.840.10008.6.1.1422
codes:
  - (128151, DCM, "Laser Cross-hairs")
  - (130642, DCM, "Optical Distance Meter")
  - (130643, DCM, "Mechanical Pointer")
  - (130644, DCM, "Radiofrequency Transponder")
  - (OSS, DCM, "Optical Surface Scanner")
  - (LS, DCM, "Laser Surface Scan")
  - (130645, DCM, "Infrared Marker")
  - (130646, DCM, "Radioactive Marker")
  - (130647, DCM, "Thermal Imager")
  - (130648, DCM, "Combined Structured Light/Thermal Imager")
  - (130649, DCM, "Ocular Fixation Light")
