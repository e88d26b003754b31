# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Model Document Title
extensible: true
group_version: "20180403"
uid: 1.2.840.10008.6.1.1202
codes:
  - (121324, DCM, "Source image")
  - (85041-2, LN, "MR 3D CAM model")
  - (85040-4, LN, "CT 3D CAM model")
  - (129018, DCM, "US 3D CAM model")
  - (129019, DCM, "Mixed Modality 3D CAM model")
  - (129020, DCM, "Photogrammetric Imaging 3D CAM model")
  - (129021, DCM, "Laser Scanning 3D CAM model")
