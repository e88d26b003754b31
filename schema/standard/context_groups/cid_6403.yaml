# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Non-lesion Object Type - Tissue
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.1187
codes:
  - (12402003, SCT, "Scar tissue")
