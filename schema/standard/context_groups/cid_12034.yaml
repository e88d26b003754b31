# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ultrasound Transducer Beam Steering
extensible: true
group_version: "20090409"
uid: 1.2.840.10008.6.1.809
codes:
  - (125257, DCM, "Fixed beam direction")
  - (125258, DCM, "Mechanical beam steering")
  - (125259, DCM, "Phased beam steering")
