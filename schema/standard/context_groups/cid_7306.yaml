# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Human Hip Implant Planning Landmark
extensible: true
group_version: "20101102"
uid: 1.2.840.10008.6.1.1037
codes:
  - (112302, DCM, "Anatomical axis of femur")
  - (112303, DCM, "Acetabular Center of Rotation")
  - (112304, DCM, "Femur Head Center of Rotation")
