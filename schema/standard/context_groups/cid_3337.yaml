# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hemodynamic Annotation
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.63
codes:
  - (109014, DCM, "35% of thermal/dye dilution CO")
  - (109015, DCM, "70% of thermal/dye dilution CO")
  - (109016, DCM, "A wave peak pressure")
  - (109017, DCM, "A wave pressure, average")
  - (109018, DCM, "Beat detected (accepted)")
  - (109019, DCM, "Beat detected (rejected)")
  - (314453003, SCT, "Average diastolic blood pressure")
  - (314451001, SCT, "Minimum diastolic blood pressure")
  - (416190007, SCT, "End diastole")
  - (109023, DCM, "End of expiration")
  - (109024, DCM, "End of inspiration")
  - (109070, DCM, "End of systole")
  - (109071, DCM, "Indicator mean transit time")
  - (109025, DCM, "Max dp/dt")
  - (109026, DCM, "Max neg dp/dt")
  - (6797001, SCT, "Mean blood pressure")
  - (109028, DCM, "Peak of thermal cardiac output bolus")
  - (109029, DCM, "Start of expiration")
  - (109030, DCM, "Start of inspiration")
  - (109031, DCM, "Start of thermal CO")
  - (314440001, SCT, "Average systolic blood pressure")
  - (314439003, SCT, "Maximum systolic blood pressure")
  - (109072, DCM, "Tau")
  - (109073, DCM, "V max myocardial")
  - (109034, DCM, "V wave peak pressure")
  - (109035, DCM, "V wave pressure, average")
  - (109036, DCM, "Valve close")
  - (109037, DCM, "Valve open")
