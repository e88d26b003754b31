# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Assessment of Metastasis for Breast
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.476
codes:
  - (399593007, SCT, "MX")
  - (1229901006, SCT, "cM0")
  - (1229916009, SCT, "pM1")
