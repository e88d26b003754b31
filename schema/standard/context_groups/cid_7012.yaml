# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Best in Set
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.492
codes:
  - (113014, DCM, "Study")
  - (113015, DCM, "Series")
  - (113016, DCM, "Performed Procedure Step")
  - (113017, DCM, "Stage-View")
