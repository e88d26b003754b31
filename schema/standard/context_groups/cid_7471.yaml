# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Area Measurement
extensible: true
group_version: "20190121"
uid: 1.2.840.10008.6.1.525
codes:
  - (42798000, SCT, "Area")
  - (131184002, SCT, "Area of defined region")
  - (C0JK, IBSI, "Surface Area of Mesh")
