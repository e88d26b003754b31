# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Wide Field Ophthalmic Photography Transformation Method
extensible: true
group_version: "20150326"
uid: 1.2.840.10008.6.1.1029
codes:
  - (111791, DCM, "Spherical projection")
  - (111792, DCM, "Surface contour mapping")
