# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vessel Segment Modifier
extensible: true
group_version: "20190524"
uid: 1.2.840.10008.6.1.583
codes:
  - (46053002, SCT, "Distal")
  - (C25569, NCIt, "Middle")
  - (397421006, SCT, "Origin of vessel")
  - (40415009, SCT, "Proximal")
  - (413996005, SCT, "Dilated portion of segment")
