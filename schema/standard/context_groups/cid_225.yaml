# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Measurement Uncertainty Concept
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.30
codes:
  - (371884006, SCT, "+/-, range of measurement uncertainty")
  - (371886008, SCT, "+, range of upper measurement uncertainty")
  - (371885007, SCT, "-, range of lower measurement uncertainty")
