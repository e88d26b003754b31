# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Registration Workitem Definition
extensible: true
group_version: "20240612"
uid: 1.2.840.10008.6.1.933
codes:
  - (121712, DCM, "RT Patient Position Registration, single plane")
  - (121713, DCM, "RT Patient Position Registration, dual plane")
  - (121714, DCM, "RT Patient Position Registration, 3D CT general")
  - (121715, DCM, "RT Patient Position Registration, 3D CT marker-based")
  - (121716, DCM, "RT Patient Position Registration, 3D CT volume-based")
  - (121717, DCM, "RT Patient Position Registration, 3D on 2D reference")
  - (121718, DCM, "RT Patient Position Registration, 2D on 3D reference")
  - (121719, DCM, "RT Patient Position Registration, Optical")
  - (121720, DCM, "RT Patient Position Registration, Ultrasound")
  - (121721, DCM, "RT Patient Position Registration, Spatial Fiducials")
  - (121738, DCM, "RT Patient Position Registration, MR")
