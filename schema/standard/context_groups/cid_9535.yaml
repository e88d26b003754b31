# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Dose Calculation Role
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1245
codes:
  - (130057, DCM, "Planning Organ At Risk Volume")
  - (130058, DCM, "Avoidance Volume")
  - (130060, DCM, "Organ At Risk")
  - (130061, DCM, "Radiation Dose Shaping Volume")
  - (130062, DCM, "Conformality Shell")
  - (130065, DCM, "Dose Calculation Bounding Volume")
  - (130066, DCM, "Radiation Interaction Volume")
