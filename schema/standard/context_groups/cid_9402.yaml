# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IEC61217 Gantry Position Parameter
extensible: true
group_version: "20130518"
uid: 1.2.840.10008.6.1.1024
codes:
  - (126809, DCM, "IEC61217 Gantry Continuous Roll Angle")
  - (126810, DCM, "IEC61217 Gantry Continuous Pitch Angle")
  - (126811, DCM, "IEC61217 Gantry Continuous Yaw Angle")
