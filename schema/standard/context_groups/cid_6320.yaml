# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abdominopelvic Intervention
extensible: true
group_version: "20230630"
uid: 1.2.840.10008.6.1.1377
codes:
  - (609638001, SCT, "Operation on pelvic region of trunk")
  - (90470006, SCT, "Prostatectomy")
  - (C15215, NCIt, "Cryoablation")
  - (C131483, NCIt, "Irreversible electroporation")
  - (C68681, NCIt, "Focused ultrasound ablation")
