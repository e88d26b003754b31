# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Water Equivalent Diameter Method
extensible: true
group_version: "20200919"
uid: 1.2.840.10008.6.1.1114
codes:
  - (113981, DCM, "Water Equivalent Diameter Representative Value")
  - (113982, DCM, "Water Equivalent Diameter Integrated Across Scan Range")
  - (113983, DCM, "Water Equivalent Diameter From Raw Data")
  - (113984, DCM, "Water Equivalent Diameter From Localizer")
