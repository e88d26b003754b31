# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Nottingham Combined Histologic Grade
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.398
codes:
  - (384668003, SCT, "Nottingham Combined Grade cannot be determined")
  - '(369790002, SCT, "Nottingham Combined Grade I: 3-5 points")'
  - '(369791003, SCT, "Nottingham Combined Grade II: 6-7 points")'
  - '(369792005, SCT, "Nottingham Combined Grade III: 8-9 points")'
