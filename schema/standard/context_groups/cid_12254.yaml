# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Hemodynamic Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.835
codes:
  - (122182, DCM, "R-R interval")
  - (109072, DCM, "Tau")
  - (109071, DCM, "Indicator mean transit time")
  - (59082-8, LN, "Closure to Opening Time")
  - (59083-6, LN, "Isovolumic Relaxation Time")
  - (59084-4, LN, "Isovolumic Contraction Time")
  - (20222-6, LN, "Ejection Time")
  - (59085-1, LN, "Pre-Ejection Period")
  - (59119-8, LN, "Filling Time")
  - (75367002, SCT, "Blood Pressure")
  - (59086-9, LN, "Heart Rate-Corrected Ejection Time")
  - (59087-7, LN, "Heart Rate-Corrected Pre-Ejection Period")
  - (59105-7, LN, "A-Wave Duration")
  - (59088-5, LN, "Pre-Ejection Period/Ejection Time Ratio")
  - (59108-1, LN, "Envelope Duration")
  - (59121-4, LN, "Time to Peak by US")
  - (59120-6, LN, "dP/dt by US")
