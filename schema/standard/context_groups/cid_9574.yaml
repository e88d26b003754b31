# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Position Displacement Reference Point
extensible: true
group_version: "20210906"
uid: 1.2.840.10008.6.1.1421
includes:
  - "9553"
codes:
  - (130069, DCM, "Patient Setup Point")
  - (130070, DCM, "Room Laser Patient Setup Point")
  - (130071, DCM, "Moveable Laser Patient Setup Point")
