# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vascular Complication
extensible: true
group_version: "20180325"
uid: 1.2.840.10008.6.1.249
codes:
  - (50960005, SCT, "Bleeding")
  - (1386000, SCT, "Occlusion of artery")
  - (414617007, SCT, "Loss of distal pulse")
  - (710864009, SCT, "Arterial dissection")
  - (22036004, SCT, "Pseudoaneurysm")
  - (128617001, SCT, "AV Fistula")
