# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abstract Multi-dimensional Image Model Axis Orientation
extensible: true
group_version: "20100825"
uid: 1.2.840.10008.6.1.922
codes:
  - (110866, DCM, "Right To Left")
  - (110867, DCM, "Left To Right")
  - (110868, DCM, "Head To Foot")
  - (110869, DCM, "Foot To Head")
  - (110870, DCM, "Anterior To Posterior")
  - (110871, DCM, "Posterior To Anterior")
  - (110872, DCM, "Apex To Base")
  - (110873, DCM, "Base To Apex")
  - (110874, DCM, "Anterior To Inferior")
  - (110875, DCM, "Inferior To Anterior")
  - (110876, DCM, "Septum To Wall")
  - (110877, DCM, "Wall To Septum")
