# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Blood Velocity Measurement
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.162
codes:
  - (122201, DCM, "Diastolic blood velocity, mean")
  - (122202, DCM, "Diastolic blood velocity, peak")
  - (122203, DCM, "Systolic blood velocity, mean")
  - (122204, DCM, "Systolic blood velocity, peak")
  - (122205, DCM, "Blood velocity, mean")
  - (122206, DCM, "Blood velocity, minimum")
  - (122207, DCM, "Blood velocity, peak")
