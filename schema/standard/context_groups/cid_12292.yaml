# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Coronary Artery Finding Site
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.872
codes:
  - (3227004, SCT, "Left Main Coronary Artery")
  - (57396003, SCT, "Circumflex Coronary Artery")
  - (52433000, SCT, "Proximal Circumflex Coronary Artery")
  - (91753007, SCT, "Mid Circumflex Coronary Artery")
  - (6511003, SCT, "Distal Circumflex Coronary Artery")
  - (59438005, SCT, "Anterior Descending Branch of Left Coronary Artery")
  - (244251006, SCT, "Septal Artery")
  - (13647002, SCT, "Right Coronary Artery")
  - (443113009, SCT, "Posterior Descending Coronary Artery")
