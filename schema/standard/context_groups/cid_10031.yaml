# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CR/DR Mechanical Configuration
extensible: true
group_version: "20120406"
uid: 1.2.840.10008.6.1.960
codes:
  - (113953, DCM, "Unmounted Detector")
  - (113952, DCM, "Table Mount")
  - (113954, DCM, "Upright Stand Mount")
  - (113955, DCM, "C-Arm Mount")
