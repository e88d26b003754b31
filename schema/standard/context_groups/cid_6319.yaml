# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abdominal Intervention Type
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.1376
codes:
  - (387713003, SCT, "Surgical procedure")
  - (261004008, SCT, "Diagnostic intent")
  - (277132007, SCT, "Therapeutic procedure")
