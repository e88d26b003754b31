# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Racial Group
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.1278
codes:
  - (413464008, SCT, "African race")
  - (413582008, SCT, "Asian race")
  - (413773004, SCT, "Caucasian race")
  - (413490006, SCT, "American Indian or Alaska native")
  - (C41219, NCIt, "Native Hawaiian or other Pacific Islander")
  - (413581001, SCT, "Asian or Pacific Islander race")
  - (413600007, SCT, "Australian aborigine race")
  - (414481008, SCT, "Indian race")
  - (414408004, SCT, "Hispanic")
  - (C5690844, UMLS, "Middle Eastern or North African")
  - (414752008, SCT, "Mixed racial group")
