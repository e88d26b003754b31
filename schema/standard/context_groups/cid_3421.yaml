# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Procedure Action
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.84
codes:
  - (121130, DCM, "Start Procedure Action")
  - (121131, DCM, "End Procedure Action")
  - (121132, DCM, "Suspend Procedure Action")
  - (121133, DCM, "Resume Procedure Action")
