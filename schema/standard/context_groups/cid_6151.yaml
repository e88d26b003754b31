# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Background Echotexture
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.466
codes:
  - (111351, DCM, "Homogeneous fat echotexture")
  - (111352, DCM, "Homogeneous fibroglandular echotexture")
  - (111353, DCM, "Heterogeneous echotexture")
