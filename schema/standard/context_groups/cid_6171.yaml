# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Zone of Lung
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.1483
codes:
  - (281392002, SCT, "Upper zone of lung")
  - (281393007, SCT, "Middle zone of lung")
  - (281394001, SCT, "Lower zone of lung")
