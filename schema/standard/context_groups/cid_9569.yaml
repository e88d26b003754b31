# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Isocentric Patient Support Position Parameter
extensible: true
group_version: "20200624"
uid: 1.2.840.10008.6.1.1326
codes:
  - (126812, DCM, "Isocentric Patient Support Continuous Pitch Angle")
  - (126813, DCM, "Isocentric Patient Support Continuous Roll Angle")
  - (126814, DCM, "Isocentric Patient Support Continuous Yaw Angle")
  - (126815, DCM, "Isocentric Patient Support Lateral Position")
  - (126816, DCM, "Isocentric Patient Support Longitudinal Position")
  - (126817, DCM, "Isocentric Patient Support Vertical Position")
