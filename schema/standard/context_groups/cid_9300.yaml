# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Procedure Discontinuation Reason
extensible: true
group_version: "20181115"
uid: 1.2.840.10008.6.1.533
includes:
  - "9301"
  - "9302"
  - "60"
codes:
  - (110526, DCM, "Resource pre-empted")
  - (110527, DCM, "Resource inadequate")
  - (110533, DCM, "Workitem expired")
  - (110528, DCM, "Discontinued Procedure Step rescheduled")
  - (110529, DCM, "Discontinued Procedure Step rescheduling recommended")
  - (110530, DCM, "Workitem assignment rejected by assigned resource")
