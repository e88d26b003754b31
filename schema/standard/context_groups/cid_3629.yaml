# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Procedure Intent
extensible: true
group_version: "20230630"
uid: 1.2.840.10008.6.1.174
codes:
  - (261004008, SCT, "Diagnostic Intent")
  - (262202000, SCT, "Therapeutic Intent")
  - (1279505009, SCT, "Combined Diagnostic and Therapeutic Intent")
  - (113680, DCM, "Quality Control Intent")
  - (373825000, SCT, "Staging intent")
  - (363675004, SCT, "Guidance Intent")
  - (363676003, SCT, "Palliative Intent")
  - (360156006, SCT, "Screening Intent")
  - (447295008, SCT, "Forensic Intent")
  - (421974008, SCT, "Adjunct intent")
  - (373846009, SCT, "Adjuvant intent")
  - (373808002, SCT, "Curative intent")
  - (373847000, SCT, "Neo-adjuvant intent")
  - (399707004, SCT, "Supportive intent")
  - (129428001, SCT, "Preventive intent")
  - (360271000, SCT, "Prophylactic intent")
