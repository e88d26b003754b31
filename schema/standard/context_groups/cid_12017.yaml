# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Growth Distribution Rank
extensible: true
group_version: "20030130"
uid: 1.2.840.10008.6.1.565
codes:
  - (125012, DCM, "Growth Percentile Rank")
  - (125013, DCM, "Growth Z-score")
