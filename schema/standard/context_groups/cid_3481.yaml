# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IVUS Distance Measurement
extensible: true
group_version: "20050110"
uid: 1.2.840.10008.6.1.116
codes:
  - (122330, DCM, "EEM Diameter")
  - (397413000, SCT, "Vessel lumen diameter")
  - (408706001, SCT, "Stent Diameter")
  - (122331, DCM, "Plaque Plus Media Thickness")
  - (122332, DCM, "Lumen Perimeter")
