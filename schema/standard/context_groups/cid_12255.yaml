# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Myocardium Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.836
codes:
  - (122447, DCM, "Wall Mass")
  - (59099-2, LN, "Myocardial Performance Index (Tei)")
  - (59094-3, LN, "Endocardial Area")
  - (59093-5, LN, "Epicardial Area")
