# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Treatment Termination Reason
extensible: true
group_version: "20240114"
uid: 1.2.840.10008.6.1.1318
includes:
  - "9568"
codes:
  - (110504, DCM, "Patient died")
  - (110505, DCM, "Patient refused to continue procedure")
  - (110513, DCM, "Discontinued for unspecified reason")
  - (110515, DCM, "Patient condition prevented continuing")
  - (110500, DCM, "Doctor canceled procedure")
  - (110501, DCM, "Equipment failure")
  - (110518, DCM, "Patient Movement")
  - (110519, DCM, "Operator Error")
  - (110520, DCM, "Channel Obstruction")
