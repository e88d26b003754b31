# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Measurement Method
extensible: true
group_version: "20211112"
uid: 1.2.840.10008.6.1.618
includes:
  - "12228"
  - "12229"
  - "12230"
  - "12231"
  - "12232"
  - "12310"
codes:
  - (125316, DCM, "Directly measured")
