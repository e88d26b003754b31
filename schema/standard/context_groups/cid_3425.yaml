# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intervention Parameter
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.87
codes:
  - (371851006, SCT, "Angioplasty Inflation pressure")
  - (371852004, SCT, "Angioplasty Inflation duration")
  - (371854003, SCT, "Rotational Atherectomy Speed")
  - (371892002, SCT, "Delivered Radiation Dose")
  - (386131004, SCT, "Ablation power")
  - (386132006, SCT, "Ablation frequency")
