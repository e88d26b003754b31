# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Health Status
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.260
codes:
  - (438949009, SCT, "Alive")
  - (81323004, SCT, "Alive and well")
  - (765205004, SCT, "In remission")
  - (162467007, SCT, "Symptom free")
  - (27624003, SCT, "Chronically ill")
  - (271593001, SCT, "Severely ill")
  - (21134002, SCT, "Disabled")
  - (161045001, SCT, "Severely disabled")
  - (419099009, SCT, "Deceased")
  - (399307001, SCT, "Lost to follow-up")
