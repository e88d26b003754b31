# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RDSR Frame of Reference Origin
extensible: false
group_version: "20210328"
uid: 1.2.840.10008.6.1.1364
codes:
  - (130536, DCM, "Room Origin")
  - (130537, DCM, "Equipment Origin")
  - (130538, DCM, "Patient Support Origin")
  - (130539, DCM, "Isocenter Origin")
  - (130540, DCM, "Patient Coordinate System Origin")
