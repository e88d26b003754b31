# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Quadrant Location from BI-RADS®
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.351
codes:
  - (76365002, SCT, "Upper outer quadrant of breast")
  - (77831004, SCT, "Upper inner quadrant of breast")
  - (33564002, SCT, "Lower outer quadrant of breast")
  - (19100000, SCT, "Lower inner quadrant of breast")
