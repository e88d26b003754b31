# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Segmented Radiotherapeutic Dose Measurement Device
extensible: true
group_version: "20221201"
uid: 1.2.840.10008.6.1.1276
codes:
  - (128702, DCM, "Diode Array")
  - (128703, DCM, "Ion Chamber Array")
  - (464983000, SCT, "Thermoluminescent radiation dosimeter")
  - (128704, DCM, "Diode")
  - (128705, DCM, "Liquid Ion Chamber")
  - (701933006, SCT, "MOSFET radiation therapy dosimetry system dosimeter")
  - (128706, DCM, "OSLD")
  - (128707, DCM, "Ion Chamber")
  - (468440006, SCT, "Digital imager")
  - (128708, DCM, "Diamond Detector")
  - (128709, DCM, "RPLGD")
