# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Field Static Perimetry Test Analysis Result
extensible: true
group_version: "20100827"
uid: 1.2.840.10008.6.1.913
codes:
  - (111847, DCM, "Outside normal limits")
  - (111848, DCM, "Borderline")
  - (111849, DCM, "Abnormally high sensitivity")
  - (111850, DCM, "General reduction in sensitivity")
  - (111851, DCM, "Borderline and general reduction in sensitivity")
  - (125112009, SCT, "Within normal limits")
