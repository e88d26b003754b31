# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Other Vascular Property
extensible: true
group_version: "20050110"
uid: 1.2.840.10008.6.1.588
codes:
  - (20168-1, LN, "Acceleration Time")
  - (20217-6, LN, "Deceleration Time")
  - (397413000, SCT, "Vessel lumen diameter")
  - (415815009, SCT, "Vessel Intimal Diameter")
  - (415814008, SCT, "Vessel Intimal Cross-Sectional Diameter")
  - (397414006, SCT, "Vessel outside diameter")
  - (397415007, SCT, "Vessel lumen cross-sectional area")
  - (33878-0, LN, "Volume flow")
  - (413975003, SCT, "Vessel depth from surface")
  - (20247-3, LN, "Peak Gradient")
  - (20256-4, LN, "Mean Gradient")
  - (414599003, SCT, "Length of Segment")
