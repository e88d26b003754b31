# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Measurement Derived From Multiple ROI Measurements
extensible: true
group_version: "20121101"
uid: 1.2.840.10008.6.1.952
includes:
  - "226"
  - "227"
