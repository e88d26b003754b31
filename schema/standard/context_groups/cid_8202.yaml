# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Surface Scan Mode Type
extensible: true
group_version: "20121129"
uid: 1.2.840.10008.6.1.954
codes:
  - (114209, DCM, "Turntable Scan Method")
  - (114210, DCM, "High resolution")
  - (114211, DCM, "Fast mode")
  - (114216, DCM, "Checkerboard")
