# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Image Quality Control Standard
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1383
includes:
  - "6353"
  - "6045"
codes:
  - (111240, DCM, "Institutionally defined quality control standard")
