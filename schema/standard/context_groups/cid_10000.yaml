# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Scope of Accumulation
extensible: true
group_version: "20131010"
uid: 1.2.840.10008.6.1.534
codes:
  - (113014, DCM, "Study")
  - (113015, DCM, "Series")
  - (113016, DCM, "Performed Procedure Step")
  - (113970, DCM, "Procedure Step To This Point")
  - (113852, DCM, "Irradiation Event")
