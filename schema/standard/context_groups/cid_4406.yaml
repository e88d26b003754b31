# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Reported Lesion Characteristic
extensible: true
group_version: "20231115"
uid: 1.2.840.10008.6.1.1351
codes:
  - (418363000, SCT, "Itching")
  - (247441003, SCT, "Erythema")
  - (162499001, SCT, "Symptom has changed")
  - (271767006, SCT, "Peeling")
  - (297968009, SCT, "Bleeding skin")
  - (403598008, SCT, "Painful skin")
