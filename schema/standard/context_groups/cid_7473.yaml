# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Area Calculation Method
extensible: true
group_version: "20070827"
uid: 1.2.840.10008.6.1.527
codes:
  - (122501, DCM, "Area of closed irregular polygon")
  - (122502, DCM, "Area of a closed NURBS")
