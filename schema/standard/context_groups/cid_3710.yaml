# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Coronary Dominance
extensible: true
group_version: "20111028"
uid: 1.2.840.10008.6.1.211
codes:
  - (253729004, SCT, "Left Coronary Dominance")
  - (253728007, SCT, "Right Coronary Dominance")
  - (253730009, SCT, "Balanced Coronary Dominance")
