# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Specimen Preparation Step
extensible: true
group_version: "20080626"
uid: 1.2.840.10008.6.1.1051
codes:
  - (433455005, SCT, "Specimen microwave heating")
  - (433457002, SCT, "Specimen steam heating")
  - (433456006, SCT, "Protease digestion of tissue specimen")
  - (433470006, SCT, "Specimen dehydration")
  - (27872000, SCT, "Specimen freezing")
  - (433452008, SCT, "Specimen clearing")
