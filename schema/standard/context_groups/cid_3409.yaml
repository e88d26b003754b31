# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Drug/Contrast Administration
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.74
codes:
  - (122081, DCM, "Drug start")
  - (122082, DCM, "Drug end")
  - (122083, DCM, "Drug administered")
  - (122084, DCM, "Contrast start")
  - (122085, DCM, "Contrast end")
  - (122086, DCM, "Contrast administered")
  - (122087, DCM, "Infusate start")
  - (122088, DCM, "Infusate end")
