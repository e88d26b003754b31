# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abstract Multi-dimensional Image Model Axis Direction
extensible: true
group_version: "20100825"
uid: 1.2.840.10008.6.1.921
codes:
  - (110860, DCM, "Left-Right Axis")
  - (110861, DCM, "Head-Foot Axis")
  - (110862, DCM, "Anterior-Posterior Axis")
  - (110863, DCM, "Apex-Base Axis")
  - (110864, DCM, "Anterior-Inferior Axis")
  - (110865, DCM, "Septum-Wall Axis")
