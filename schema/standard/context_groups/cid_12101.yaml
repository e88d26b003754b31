# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vascular Summary
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.568
codes:
  - (121106, DCM, "Comment")
