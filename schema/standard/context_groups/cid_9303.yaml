# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Interpretation Request Discontinuation Reason
extensible: true
group_version: "20171122"
uid: 1.2.840.10008.6.1.1198
codes:
  - (110526, DCM, "Resource pre-empted")
  - (110500, DCM, "Doctor canceled procedure")
  - (110502, DCM, "Incorrect procedure ordered")
  - (110504, DCM, "Patient died")
  - (110509, DCM, "Change of procedure for correct charging")
  - (110510, DCM, "Duplicate order")
  - (110513, DCM, "Discontinued for unspecified reason")
  - (110530, DCM, "Workitem assignment rejected by assigned resource")
  - (110523, DCM, "Object Set incomplete")
  - (110531, DCM, "Insufficient quality for interpretation")
  - (110532, DCM, "Interpretation requires specialist expertise")
