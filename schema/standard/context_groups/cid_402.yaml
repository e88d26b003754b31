# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Audit Active Participant Role ID Code
extensible: true
group_version: "20100826"
uid: 1.2.840.10008.6.1.905
codes:
  - (110150, DCM, "Application")
  - (110151, DCM, "Application Launcher")
  - (110152, DCM, "Destination Role ID")
  - (110153, DCM, "Source Role ID")
  - (110154, DCM, "Destination Media")
  - (110155, DCM, "Source Media")
