# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Horizontal Direction
extensible: true
group_version: "20080124"
uid: 1.2.840.10008.6.1.800
codes:
  - (255460003, SCT, "Inward")
  - (255543005, SCT, "Outward")
