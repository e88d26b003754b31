# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Associated Finding for Breast
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.385
includes:
  - "6015"
codes:
  - (302924003, SCT, "Breast hematoma")
  - (63130001, SCT, "Surgical scar")
  - (271955004, SCT, "Nipple retraction")
