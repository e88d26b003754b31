# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mammography Single Image Finding
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.344
includes:
  - "6015"
codes:
  - (111099, DCM, "Selected region")
  - (111100, DCM, "Breast geometry")
  - (111101, DCM, "Image Quality")
  - (111102, DCM, "Non-lesion")
  - (24142002, SCT, "Nipple")
