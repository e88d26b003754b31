# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anatomical Reference Basis - Spine
extensible: true
group_version: "20160905"
uid: 1.2.840.10008.6.1.1124
codes:
  - (14806007, SCT, "C1 vertebra")
  - (243902007, SCT, "Level of C2/C3 intervertebral disc")
  - (243903002, SCT, "Level of C3/C4 intervertebral disc")
  - (243904008, SCT, "Level of C4/C5 intervertebral disc")
  - (243905009, SCT, "Level of C5/C6 intervertebral disc")
  - (243906005, SCT, "Level of C6/C7 intervertebral disc")
  - (243925008, SCT, "Level of C7/T1 intervertebral disc")
  - (243920003, SCT, "Level of L1/L2 intervertebral disc")
  - (243921004, SCT, "Level of L2/L3 intervertebral disc")
  - (243922006, SCT, "Level of L3/L4 intervertebral disc")
  - (243923001, SCT, "Level of L4/L5 intervertebral disc")
  - (243927000, SCT, "Level of L5/S1 intervertebral disc")
  - (243908006, SCT, "Level of T1/T2 intervertebral disc")
  - (243917006, SCT, "Level of T10/T11 intervertebral disc")
  - (243918001, SCT, "Level of T11/T12 intervertebral disc")
  - (243926009, SCT, "Level of T12/L1 intervertebral disc")
  - (243909003, SCT, "Level of T2/T3 intervertebral disc")
  - (243910008, SCT, "Level of T3/T4 intervertebral disc")
  - (243911007, SCT, "Level of T4/T5 intervertebral disc")
  - (243912000, SCT, "Level of T5/T6 intervertebral disc")
  - (243913005, SCT, "Level of T6/T7 intervertebral disc")
  - (243914004, SCT, "Level of T7/T8 intervertebral disc")
  - (243915003, SCT, "Level of T8/T9 intervertebral disc")
  - (243916002, SCT, "Level of T9/T10 intervertebral disc")
