# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate MRI Assessment
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1381
includes:
  - "6325"
