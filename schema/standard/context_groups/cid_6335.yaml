# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: mpMRI Assessment Value
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1392
includes:
  - "6336"
  - "6339"
  - "6341"
  - "6343"
  - "6345"
