# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pressure Measurement
extensible: true
group_version: "20050322"
uid: 1.2.840.10008.6.1.161
codes:
  - (109016, DCM, "A wave peak pressure")
  - (122196, DCM, "C wave pressure")
  - (8462-4, LN, "Intravascular diastolic blood pressure")
  - (314453003, SCT, "Average diastolic blood pressure")
  - (314451001, SCT, "Minimum diastolic blood pressure")
  - (122191, DCM, "Ventricular End Diastolic pressure")
  - (122197, DCM, "Gradient pressure, average")
  - (122198, DCM, "Gradient pressure, peak")
  - (6797001, SCT, "Mean blood pressure")
  - (122199, DCM, "Pressure at dp/dt max")
  - (8480-6, LN, "Intravascular Systolic Blood pressure")
  - (314440001, SCT, "Average systolic blood pressure")
  - (314439003, SCT, "Maximum systolic blood pressure")
  - (109034, DCM, "V wave peak pressure")
  - (122208, DCM, "x-descent pressure")
  - (122209, DCM, "y-descent pressure")
  - (122210, DCM, "z-point pressure")
