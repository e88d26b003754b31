# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IEC61217 Patient Support Position Parameter
extensible: true
group_version: "20130518"
uid: 1.2.840.10008.6.1.1025
codes:
  - (126801, DCM, "IEC61217 Patient Support Continuous Yaw Angle")
  - (126802, DCM, "IEC61217 Table Top Continuous Pitch Angle")
  - (126803, DCM, "IEC61217 Table Top Continuous Roll Angle")
  - (126804, DCM, "IEC61217 Table Top Eccentric Axis Distance")
  - (126805, DCM, "IEC61217 Table Top Continuous Eccentric Angle")
  - (126806, DCM, "IEC61217 Table Top Lateral Position")
  - (126807, DCM, "IEC61217 Table Top Longitudinal Position")
  - (126808, DCM, "IEC61217 Table Top Vertical Position")
