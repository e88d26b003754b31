# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mammography Quality Control Standard Type
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.375
codes:
  - (111238, DCM, "Mammography Quality Control Manual 1999, ACR")
  - (111239, DCM, "Title 21 CFR Section 900, Subpart B")
  - (111240, DCM, "Institutionally defined quality control standard")
