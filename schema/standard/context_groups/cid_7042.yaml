# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CMDCTECC Calcium Scoring Patient Size Category
extensible: false
group_version: "20100127"
uid: 1.2.840.10008.6.1.825
codes:
  - '(113601, DCM, "Small: < 32.0 cm lateral thickness")'
  - '(113602, DCM, "Medium: 32.0-38.0 cm lateral thickness")'
  - '(113603, DCM, "Large: > 38.0 cm lateral thickness")'
