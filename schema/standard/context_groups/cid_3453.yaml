# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Volume Method
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.100
codes:
  - (122558, DCM, "Area Length Kennedy")
  - (122559, DCM, "Area Length Dodge")
  - (122560, DCM, "Area Length Wynne")
  - (122562, DCM, "Multiple Slices")
  - (122563, DCM, "Boak")
  - (122564, DCM, "TS Pyramid")
  - (122565, DCM, "Two Chamber")
  - (122566, DCM, "Parallelepiped")
