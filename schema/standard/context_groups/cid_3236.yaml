# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Tolerance Comparison Finding
extensible: true
group_version: "20080827"
uid: 1.2.840.10008.6.1.782
codes:
  - (260388006, SCT, "No change")
  - (102460003, SCT, "Decreased tolerance")
  - (102459008, SCT, "Increased tolerance")
