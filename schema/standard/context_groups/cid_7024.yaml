# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Process Input
extensible: true
group_version: "20160908"
uid: 1.2.840.10008.6.1.1136
codes:
  - (128180, DCM, "For RT Workflow")
  - (128197, DCM, "For RT Prescription")
  - (128198, DCM, "For RT Treatment Planning")
  - (128200, DCM, "For RT Plan Summation")
  - (128201, DCM, "For Physician Review")
  - (128202, DCM, "For Physicist Review")
  - (128204, DCM, "For Plan Quality Assurance")
  - (128205, DCM, "For Machine Quality Assurance")
  - (128206, DCM, "For Patient Setup Verification")
