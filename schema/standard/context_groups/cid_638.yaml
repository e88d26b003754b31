# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Exogenous Substance
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1103
includes:
  - "639"
  - "640"
  - "641"
  - "642"
  - "643"
