# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pulmonary Vein Modifier
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.611
codes:
  - (255499006, SCT, "Right Upper Segment")
  - (255496004, SCT, "Right Lower Segment")
  - (255482005, SCT, "Left Upper Segment")
  - (264068005, SCT, "Left Lower Segment")
