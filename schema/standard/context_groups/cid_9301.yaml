# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Modality PPS Discontinuation Reason
extensible: true
group_version: "20140419"
uid: 1.2.840.10008.6.1.812
codes:
  - (110500, DCM, "Doctor canceled procedure")
  - (110501, DCM, "Equipment failure")
  - (110502, DCM, "Incorrect procedure ordered")
  - (110503, DCM, "Patient allergic to media/contrast")
  - (110504, DCM, "Patient died")
  - (110505, DCM, "Patient refused to continue procedure")
  - (110506, DCM, "Patient taken for treatment or surgery")
  - (110507, DCM, "Patient did not arrive")
  - (110508, DCM, "Patient pregnant")
  - (110509, DCM, "Change of procedure for correct charging")
  - (110510, DCM, "Duplicate order")
  - (110511, DCM, "Nursing unit cancel")
  - (110512, DCM, "Incorrect side ordered")
  - (110513, DCM, "Discontinued for unspecified reason")
  - (110514, DCM, "Incorrect worklist entry selected")
  - (110515, DCM, "Patient condition prevented continuing")
  - (110516, DCM, "Equipment change")
  - (95384003, SCT, "Injection Site Extravasation")
  - (292094009, SCT, "Radiopharmaceutical Adverse Reaction")
