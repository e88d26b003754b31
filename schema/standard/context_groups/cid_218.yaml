# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Quantitative Image Feature
extensible: true
group_version: "20200920"
uid: 1.2.840.10008.6.1.1269
includes:
  - "7468"
  - "7469"
  - "7477"
  - "7550"
