# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Elastography Measurement Site
extensible: true
group_version: "20220628"
uid: 1.2.840.10008.6.1.1449
includes:
  - "7170"
codes:
  - (125040, DCM, "Background")
  - (237495005, SCT, "Thyroid Nodule")
