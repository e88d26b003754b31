# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Composite Feature from BI-RADS®
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.347
codes:
  - (129788004, SCT, "Mammographic breast mass")
  - (129789007, SCT, "Focal asymmetric breast tissue")
  - (129790003, SCT, "Asymmetric breast tissue")
