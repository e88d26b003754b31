# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Transverse Plane Reference Basis
extensible: true
group_version: "20160905"
uid: 1.2.840.10008.6.1.1121
includes:
  - "1001"
codes:
  - (49755003, SCT, "Morphologically Abnormal Structure")
  - (16349000, SCT, "Orthopedic device")
  - (14106009, SCT, "Cardiac pacemaker")
  - (40388003, SCT, "Implant, device")
  - (65818007, SCT, "Stent, device")
  - (128160, DCM, "Acquired Volume")
