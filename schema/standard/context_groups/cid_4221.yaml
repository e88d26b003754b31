# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Fixation Quality Problem
extensible: true
group_version: "20090917"
uid: 1.2.840.10008.6.1.820
codes:
  - (110518, DCM, "Patient Movement")
  - (251786004, SCT, "Eccentric Fixation")
  - (110519, DCM, "Operator Error")
  - (110501, DCM, "Equipment failure")
