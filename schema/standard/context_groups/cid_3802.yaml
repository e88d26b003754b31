# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Plaque Structure
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.264
codes:
  - (255423002, SCT, "fibrous")
  - (29185008, SCT, "fatty degeneration")
  - (18115005, SCT, "pathologic calcification")
  - (76197007, SCT, "hyperplasia")
  - (17589002, SCT, "non-calcified")
  - (26242008, SCT, "mixed")
