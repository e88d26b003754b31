# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mammography Recommended Follow-up
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.358
includes:
  - "6029"
codes:
  - (111121, DCM, "Follow-up post biopsy as directed by clinician")
  - (371572003, SCT, "Nuclear medicine procedure")
  - (386053000, SCT, "Evaluation procedure")
  - (111410, DCM, "Surgical consult")
