# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CAD-RADS™ Assessment Modifier
extensible: false
group_version: "20211114"
uid: 1.2.840.10008.6.1.1431
codes:
  - (130732, DCM, "N - Non-diagnostic segments")
  - (130733, DCM, "S - Stent")
  - (130734, DCM, "G - Graft")
  - (130735, DCM, "V - Vulnerable plaque")
