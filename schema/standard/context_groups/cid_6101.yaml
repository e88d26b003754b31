# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Finding or Feature
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.421
codes:
  - (112061, DCM, "Abnormal lines (1D)")
  - (112033, DCM, "Abnormal opacity")
  - (112062, DCM, "Abnormal lucency")
  - (112063, DCM, "Abnormal calcifications")
  - (112064, DCM, "Abnormal texture")
  - (112005, DCM, "Radiographic anatomy")
  - (111102, DCM, "Non-lesion")
  - (111101, DCM, "Image quality")
  - (111099, DCM, "Selected region")
