# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cath Procedure Type
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.236
codes:
  - (40403005, SCT, "Catheterization of right heart")
  - (67629009, SCT, "Catheterization of left heart")
  - (128952006, SCT, "Catheterization of both left and right heart with graft")
  - (128953001, SCT, "Catheterization of both left and right heart without graft")
  - (122061, DCM, "Percutaneous Coronary Intervention")
