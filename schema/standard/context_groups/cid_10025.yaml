# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiation Dose Reference Point
extensible: true
group_version: "20230121"
uid: 1.2.840.10008.6.1.1056
codes:
  - (113860, DCM, "15cm from Isocenter toward Source")
  - (113861, DCM, "30cm in Front of Image Input Surface")
  - (113862, DCM, "1cm above Tabletop")
  - (113863, DCM, "30cm above Tabletop")
  - (113864, DCM, "15cm from Table Centerline")
  - (113865, DCM, "4.2cm above Breast Support Surface")
  - (113941, DCM, "In Detector Plane")
  - (113964, DCM, "At Surface of Patient")
  - (113965, DCM, "100cm from X-Ray Source")
