# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Measurement Report Document Title
extensible: true
group_version: "20141110"
uid: 1.2.840.10008.6.1.997
codes:
  - (126000, DCM, "Imaging Measurement Report")
  - (126001, DCM, "Oncology Measurement Report")
  - (126002, DCM, "Dynamic Contrast MR Measurement Report")
  - (126003, DCM, "PET Measurement Report")
