# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: ST Segment Location
extensible: true
group_version: "20091021"
uid: 1.2.840.10008.6.1.778
codes:
  - (284355001, SCT, "Left ventricle anterior segment")
  - (284357009, SCT, "Left ventricle inferior segment")
  - (284358004, SCT, "Left ventricle lateral segment")
  - (284356000, SCT, "Left ventricle septal segment")
  - (128564006, SCT, "Left ventricle apical segment")
