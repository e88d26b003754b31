# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Coronary Artery
extensible: true
group_version: "20221201"
uid: 1.2.840.10008.6.1.48
includes:
  - "3014"
  - "3016"
codes:
  - (57823005, SCT, "Left Posterolateral Circumflex Coronary Artery")
  - (17269004, SCT, "Posterolateral branch of right Coronary Artery")
  - (264293000, SCT, "Coronary Artery Graft")
