# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: SR Document Purpose of Reference
extensible: true
group_version: "20061023"
uid: 1.2.840.10008.6.1.487
codes:
  - (121331, DCM, "Equivalent CDA Document")
  - (121332, DCM, "Complete Rendering for Presentation")
  - (121333, DCM, "Partial Rendering for Presentation")
  - (121334, DCM, "Extended Rendering for Presentation")
  - (121335, DCM, "Source Document")
