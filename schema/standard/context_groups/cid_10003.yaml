# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Equipment Plane Identification
extensible: true
group_version: "20081028"
uid: 1.2.840.10008.6.1.537
codes:
  - (113620, DCM, "Plane A")
  - (113621, DCM, "Plane B")
  - (113622, DCM, "Single Plane")
  - (113890, DCM, "All Planes")
