# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Segment Location in Lung
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.447
codes:
  - (39743006, SCT, "Anterior segment of right upper lobe")
  - (22270008, SCT, "Anterior segment of left upper lobe")
  - (3236000, SCT, "Posterior segment of right upper lobe")
