# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Linear Measurement
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.479
includes:
  - "7470"
codes:
  - (121242, DCM, "Distance from nipple")
  - (121243, DCM, "Distance from skin")
  - (121244, DCM, "Distance from chest wall")
