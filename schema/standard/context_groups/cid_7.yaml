# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ultrasound Beam Path
extensible: true
group_version: "20191108"
uid: 1.2.840.10008.6.1.5
codes:
  - (103381007, SCT, "Trans-hepatic")
  - (103353001, SCT, "Trans-gastric")
  - (103348006, SCT, "Trans-pleural")
  - (103354007, SCT, "Trans-mural")
  - (129226004, SCT, "Trans-orbital")
  - (103349003, SCT, "Trans-pancreatic")
  - (6706003, SCT, "Trans-rectal")
  - (103347001, SCT, "Trans-renal")
  - (103382000, SCT, "Trans-temporal")
  - (103345009, SCT, "Trans-thecal")
  - (57257006, SCT, "Trans-urethral")
  - (103344008, SCT, "Trans-vesical")
  - (103346005, SCT, "Trans-splenic")
  - (103383005, SCT, "Trans-esophageal")
  - (66739002, SCT, "Trans-abdominal")
  - (54300008, SCT, "Trans-vaginal")
