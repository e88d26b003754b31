# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Perfusion Model Parameter
extensible: true
group_version: "20190326"
uid: 1.2.840.10008.6.1.993
codes:
  - (126390, DCM, "Absolute Regional Blood Flow")
  - (126391, DCM, "Absolute Regional Blood Volume")
  - (126397, DCM, "Relative Regional Blood Flow")
  - (126398, DCM, "Relative Regional Blood Volume")
  - (113052, DCM, "Mean Transit Time")
  - (113069, DCM, "Time To Peak")
  - (126392, DCM, "Oxygen Extraction Fraction")
  - (113084, DCM, "Tmax")
