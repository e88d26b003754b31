# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Airway Assessment
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.97
codes:
  - (122281, DCM, "airway unobstructed")
  - (122282, DCM, "airway partially obstructed")
  - (122283, DCM, "airway severely obstructed")
