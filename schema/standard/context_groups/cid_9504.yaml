# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Geometric Information
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1214
codes:
  - (130069, DCM, "Patient Setup Point")
  - (130070, DCM, "Room Laser Patient Setup Point")
  - (130071, DCM, "Moveable Laser Patient Setup Point")
  - (130072, DCM, "Reference Acquisition Point")
  - (130073, DCM, "Isocentric Treatment Location Point")
