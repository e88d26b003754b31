# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Catheterization Indication
extensible: true
group_version: "20111028"
uid: 1.2.840.10008.6.1.227
codes:
  - (89138009, SCT, "cardiogenic shock")
  - (368009, SCT, "valvular heart disease")
  - (44808001, SCT, "Arrhythmia")
  - (414545008, SCT, "ischemic heart disease")
  - (165076002, SCT, "cardiac function test abnormal")
  - (32413006, SCT, "heart transplant")
  - (13213009, SCT, "heart disease - congenital")
  - (85898001, SCT, "cardiomyopathy")
  - (56265001, SCT, "heart disease")
