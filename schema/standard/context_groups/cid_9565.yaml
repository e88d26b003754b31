# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Treatment Tolerance Violation Cause
extensible: true
group_version: "20200624"
uid: 1.2.840.10008.6.1.1322
codes:
  - (130461, DCM, "Inappropriate Patient Orientation")
  - (130462, DCM, "Inappropriate Patient Position")
  - (130463, DCM, "Machine Not Available")
  - (130464, DCM, "Change in Patient Anatomy")
  - (130465, DCM, "Machine Calibration Adjustment")
  - (130466, DCM, "Unavailability of a Beam Modifier")
  - (130467, DCM, "Machine Capability License Expired")
