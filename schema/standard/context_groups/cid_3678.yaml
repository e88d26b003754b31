# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: QT Correction Algorithm
extensible: true
group_version: "20081029"
uid: 1.2.840.10008.6.1.192
codes:
  - (122730, DCM, "Bazett QT Correction Algorithm")
  - (122731, DCM, "Hodges QT Correction Algorithm")
  - (122732, DCM, "Fridericia QTc Algorithm")
  - (122733, DCM, "Framingham QTc Algorithm")
