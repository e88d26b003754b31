# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Numeric Device Characteristic
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.86
codes:
  - (410668003, SCT, "Length")
  - (81827009, SCT, "Diameter")
  - (122097, DCM, "Catheter Curve")
  - (122098, DCM, "Transmit Frequency")
  - (118565006, SCT, "Volume")
  - (121208, DCM, "Inter-Marker Distance")
