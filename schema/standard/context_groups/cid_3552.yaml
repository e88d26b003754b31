# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pacing Action
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.148
codes:
  - (121166, DCM, "Begin Pacing")
  - (121167, DCM, "End Pacing")
