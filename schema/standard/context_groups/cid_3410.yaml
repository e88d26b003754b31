# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Drug/Contrast Numeric Parameter
extensible: true
group_version: "20070124"
uid: 1.2.840.10008.6.1.75
codes:
  - (122091, DCM, "Volume administered")
  - (122092, DCM, "Undiluted dose administered")
  - (122093, DCM, "Concentration")
  - (122094, DCM, "Rate of administration")
  - (122095, DCM, "Duration of administration")
  - (122096, DCM, "Volume unadministered or discarded")
  - (121382, DCM, "Quantity administered")
  - (121383, DCM, "Mass administered")
