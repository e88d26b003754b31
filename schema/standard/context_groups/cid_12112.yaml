# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abdominopelvic Artery (Unpaired)
extensible: true
group_version: "20200310"
uid: 1.2.840.10008.6.1.579
codes:
  - (7832008, SCT, "Abdominal aorta")
  - (28205006, SCT, "Infra-renal Aorta")
  - (1918003, SCT, "Supra-renal Aorta")
  - (57850000, SCT, "Celiac Axis")
  - (66559000, SCT, "Common Hepatic Artery")
  - (37274004, SCT, "Gastroduodenal Artery")
  - (33795007, SCT, "Inferior Mesenteric Artery")
  - (18112008, SCT, "Proper Hepatic Artery")
  - (69421009, SCT, "Right Branch of Hepatic Artery")
  - (21807003, SCT, "Left Branch of Hepatic Artery")
  - (22083002, SCT, "Splenic Artery")
  - (42258001, SCT, "Superior Mesenteric Artery")
