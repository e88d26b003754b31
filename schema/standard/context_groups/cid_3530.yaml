# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Oxygen Administration Action
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.144
codes:
  - (121161, DCM, "Begin oxygen administration")
  - (121162, DCM, "End oxygen administration")
