# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: DICOM Device
extensible: true
group_version: "20190327"
uid: 1.2.840.10008.6.1.20
includes:
  - "29"
codes:
  - (ARCHIVE, DCM, "Archive")
  - (CAD, DCM, "Computer Assisted Detection/Diagnosis")
  - (CAPTURE, DCM, "Image Capture")
  - (COMP, DCM, "Computation Server")
  - (DSS, DCM, "Department System Scheduler")
  - (FILMD, DCM, "Film Digitizer")
  - (LOG, DCM, "Procedure Logging")
  - (M3D, DCM, "3D Manufacturing Modeling System")
  - (MCD, DCM, "Media Creation Device")
  - (PRINT, DCM, "Hard Copy Print Server")
  - (RT, DCM, "Radiation Therapy Device")
  - (STAIN, DCM, "Automated Slide Stainer")
  - (WSD, DCM, "Workstation")
