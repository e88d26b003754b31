# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echo Measurement Type
extensible: false
group_version: "20161109"
uid: 1.2.840.10008.6.1.1144
codes:
  - (125313, DCM, "Indexed")
  - (118586006, SCT, "Ratio")
  - (125314, DCM, "Fractional Change")
  - (125315, DCM, "Calculated")
  - (113857, DCM, "Manual Entry")
  - (125316, DCM, "Directly measured")
