# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Output Property
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.630
codes:
  - (90096001, SCT, "Stroke Volume")
  - (82799009, SCT, "Cardiac Output")
  - (54993008, SCT, "Cardiac Index")
  - (277381004, SCT, "Stroke Index")
