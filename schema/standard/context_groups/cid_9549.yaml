# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiation Generation Mode Type
extensible: true
group_version: "20190715"
uid: 1.2.840.10008.6.1.1296
codes:
  - (130355, DCM, "Flattening Filter Beam")
  - (130356, DCM, "Non-Flattening Filter Beam")
  - (130357, DCM, "Partial Flattening Filter Beam")
