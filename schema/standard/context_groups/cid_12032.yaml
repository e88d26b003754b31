# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Transducer Scan Pattern
extensible: true
group_version: "20090409"
uid: 1.2.840.10008.6.1.807
codes:
  - (125240, DCM, "Line scan pattern")
  - (125241, DCM, "Plane scan pattern")
  - (125242, DCM, "Volume scan pattern")
