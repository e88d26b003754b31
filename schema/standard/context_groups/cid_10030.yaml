# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Detector Type
extensible: true
group_version: "20120406"
uid: 1.2.840.10008.6.1.959
codes:
  - (113948, DCM, "Direct Detector")
  - (113949, DCM, "Indirect Detector")
  - (113950, DCM, "Storage Detector")
  - (113951, DCM, "Film")
