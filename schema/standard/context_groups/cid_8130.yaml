# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Staining Protocol
extensible: true
group_version: "20230630"
uid: 1.2.840.10008.6.1.944
codes:
  - (127790008, SCT, "Staining")
  - (104210008, SCT, "Hematoxylin and eosin stain method")
  - (67122001, SCT, "Acid fast stain method")
