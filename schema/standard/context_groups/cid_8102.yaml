# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Container Component Type
extensible: true
group_version: "20080626"
uid: 1.2.840.10008.6.1.1044
includes:
  - "8101"
codes:
  - (433472003, SCT, "Microscope slide cover slip")
  - (430862008, SCT, "Microscope slide mounting media")
  - (434473001, SCT, "Specimen container lid")
