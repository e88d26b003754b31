# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Non-lesion Object Type - Substance
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.1186
codes:
  - (7140000, SCT, "Contrast agent")
