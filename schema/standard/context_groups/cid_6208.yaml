# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Colon Types of Quality Control Standard
extensible: true
group_version: "20090402"
uid: 1.2.840.10008.6.1.795
codes:
  - (112036, DCM, "ACR Position Statement")
  - (111240, DCM, "Institutionally defined quality control standard")
  - (112248, DCM, "ACR Guideline, Performance of Adult CT Colonography")
  - (112249, DCM, "ACR Standard, CT medical physics performance monitoring")
