# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Spectroscopy Metabolite
extensible: true
group_version: "20040322"
uid: 1.2.840.10008.6.1.309
includes:
  - "4033"
