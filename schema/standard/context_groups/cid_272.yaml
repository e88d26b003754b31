# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Specific Observation Subject Class
extensible: false
group_version: "20221201"
uid: 1.2.840.10008.6.1.1457
codes:
  - (121025, DCM, "Patient")
  - (113014, DCM, "Study")
  - (113015, DCM, "Series")
  - (C48179, NCIt, "Image")
  - (130781, DCM, "Image frame")
  - (C85402, NCIt, "Imaging Region of Interest")
  - (260893003, SCT, "Waveform")
