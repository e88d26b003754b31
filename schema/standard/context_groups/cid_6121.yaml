# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Orientation Descriptor
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.441
codes:
  - (24020000, SCT, "Horizontal")
  - (33096000, SCT, "Vertical")
  - (21114003, SCT, "Oblique")
