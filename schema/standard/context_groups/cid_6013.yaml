# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Calcification Distribution Modifier from BI-RADS®
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.343
codes:
  - (129764001, SCT, "Diffuse calcification distribution")
  - (129765000, SCT, "Linear calcification distribution")
  - (129766004, SCT, "Grouped calcification distribution")
  - (129767008, SCT, "Regional calcification distribution")
  - (129768003, SCT, "Segmental calcification distribution")
  - (111346, DCM, "Calcifications within a mass")
  - (111347, DCM, "Calcifications outside of a mass")
