# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IVUS Arterial Morphology
extensible: true
group_version: "20050110"
uid: 1.2.840.10008.6.1.131
includes:
  - "3495"
codes:
  - (67170007, SCT, "Lumen of artery")
  - (414165007, SCT, "External Elastic Membrane")
