# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Catheterization Procedure Phase
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.55
codes:
  - (128961006, SCT, "Cardiac catheterization bailout phase")
  - (128955008, SCT, "Cardiac catheterization baseline phase")
  - (128956009, SCT, "Cardiac catheterization image acquisition phase")
  - (128957000, SCT, "Cardiac catheterization intervention phase")
  - (129083002, SCT, "Cardiac catheterization post contrast phase")
  - (128960007, SCT, "Cardiac catheterization post-intervention phase")
  - (128958005, SCT, "Cardiac catheterization pre-intervention phase")
  - (373105002, SCT, "Cardiac catheterization test/challenge phase")
  - (128959002, SCT, "Cardiac catheterization therapy phase")
  - (128952006, SCT, "Catheterization of both left and right heart with graft")
  - (128953001, SCT, "Catheterization of both left and right heart without graft")
  - (67629009, SCT, "Catheterization of left heart")
  - (40403005, SCT, "Catheterization of right heart")
  - (67338003, SCT, "Transseptal catheterization")
  - (133882006, SCT, "Drug Infusion Challenge")
  - (128967005, SCT, "Exercise challenge")
  - (128975004, SCT, "Resting State")
