# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Major Coronary Artery
extensible: true
group_version: "20221201"
uid: 1.2.840.10008.6.1.736
codes:
  - (59438005, SCT, "Left Anterior Descending Coronary Artery")
  - (13647002, SCT, "Right Coronary Artery")
  - (57396003, SCT, "Circumflex Coronary Artery")
  - (50018008, SCT, "Left Coronary Artery")
  - (3227004, SCT, "Left Main Coronary Artery")
