# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Model-Independent Dynamic Contrast Analysis Parameter
extensible: true
group_version: "20150916"
uid: 1.2.840.10008.6.1.994
codes:
  - (126320, DCM, "IAUC")
  - (126321, DCM, "IAUC60")
  - (126322, DCM, "IAUC90")
  - (126323, DCM, "IAUC180")
  - (126324, DCM, "IAUCBN")
  - (126325, DCM, "IAUC60BN")
  - (126326, DCM, "IAUC90BN")
  - (126327, DCM, "IAUC180BN")
  - (126370, DCM, "Time of Peak Concentration")
  - (126372, DCM, "Time of Leading Half-Peak Concentration")
  - (126371, DCM, "Bolus Arrival Time")
  - (113069, DCM, "Time To Peak")
  - (126374, DCM, "Temporal Derivative Threshold")
  - (126375, DCM, "Maximum Slope")
  - (126376, DCM, "Maximum Difference")
  - (126377, DCM, "Tracer Concentration")
