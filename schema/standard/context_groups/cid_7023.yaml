# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Process Output
extensible: true
group_version: "20160908"
uid: 1.2.840.10008.6.1.1135
codes:
  - (128184, DCM, "Pre-Planning Result")
  - (128185, DCM, "RT Prescription Result")
  - (128186, DCM, "Dose Calculation Image Series")
  - (128187, DCM, "Coordinate Alignment Image Series")
  - (128188, DCM, "RT Treatment Simulation Result")
  - (128189, DCM, "RT Planning Result")
  - (128190, DCM, "Dosimetric Result")
  - (128191, DCM, "Patient Setup Verification Result")
  - (128192, DCM, "RT Treatment Session Result")
  - (128193, DCM, "RT Treatment Course Summary")
  - (128194, DCM, "RT Treatment QA Result")
