# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Fiducial
extensible: true
group_version: "20180917"
uid: 1.2.840.10008.6.1.1207
codes:
  - (129301, DCM, "Coil Marker")
  - (122485, DCM, "Sphere")
  - (129303, DCM, "Cylinder Marker")
  - (102378009, SCT, "BB Shot (Lead Pellet)")
  - (129305, DCM, "Wire Marker")
  - (129306, DCM, "Transponder Marker")
  - (19443004, SCT, "Radioactive implant")
  - (129308, DCM, "MR Marker")
  - (129309, DCM, "Infrared Reflector Marker")
  - (129310, DCM, "Visible Reflector Marker")
  - (77720000, SCT, "Clip")
  - (19923001, SCT, "Catheter")
  - (385420005, SCT, "Contrast media")
