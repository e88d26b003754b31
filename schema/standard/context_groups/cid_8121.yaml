# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Microscopy Lens Type
extensible: true
group_version: "20100824"
uid: 1.2.840.10008.6.1.898
codes:
  - (445621001, SCT, "High power non-immersion lens")
  - (445622008, SCT, "Oil immersion lens")
  - (445601002, SCT, "Slide overview lens")
