# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Organ Part (Lateralized)
extensible: true
group_version: "20200310"
uid: 1.2.840.10008.6.1.1317
codes:
  - (79163004, SCT, "Left lobe of thyroid")
  - (29565003, SCT, "Right lobe of thyroid")
