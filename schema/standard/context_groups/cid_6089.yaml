# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Substance
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.411
codes:
  - (419442005, SCT, "Ethyl alcohol")
  - (703842006, SCT, "Amphetamine")
  - (398705004, SCT, "Marijuana")
  - (387085005, SCT, "Cocaine")
  - (387341002, SCT, "Heroin")
  - (15698006, SCT, "Lysergic acid diethlyamide")
  - (373780001, SCT, "Mescaline")
  - (9721008, SCT, "Phencyclidine")
  - (387286002, SCT, "Methadone")
  - (373529000, SCT, "Morphine")
  - (373337007, SCT, "Methlyphenidate")
  - (81911001, SCT, "Chewing tobacco")
  - (66562002, SCT, "Cigarette smoking tobacco")
  - (255641001, SCT, "Caffeine")
