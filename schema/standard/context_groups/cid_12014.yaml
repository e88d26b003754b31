# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: OB Fetal Body Weight Equation/Table
extensible: true
group_version: "20030130"
uid: 1.2.840.10008.6.1.562
codes:
  - (11756-4, LN, "EFW by AC, Campbell 1975")
  - (11738-2, LN, "EFW by AC, BPD, Hadlock 1984")
  - (11734-1, LN, "EFW by AC, BPD, FL, Hadlock 1984")
  - (11735-8, LN, "EFW by AC, BPD, FL, Hadlock 1985")
  - (11732-5, LN, "EFW by AC, BPD, FL, HC, Hadlock 1985")
  - (11750-7, LN, "EFW by AC, FL, Hadlock 1984")
  - (11751-5, LN, "EFW by AC, FL, Hadlock 1985")
  - (11746-5, LN, "EFW by AC, FL, HC, Hadlock 1985")
  - (11754-9, LN, "EFW by AC, HC Hadlock 1984")
  - (33139-7, LN, "EFW by BPD, TTD, Hansmann 1986")
  - (11739-0, LN, "EFW by AC and BPD, Shepard 1982")
  - (33140-5, LN, "EFW by BPD, FTA, FL, Osaka 1990")
  - (33141-3, LN, "EFW1 by Shinozuka 1996")
  - (33142-1, LN, "EFW2 by Shinozuka 1996")
  - (33143-9, LN, "EFW3 by Shinozuka 1996")
  - (33144-7, LN, "EFW by BPD, APAD, TAD, FL, Tokyo 1987")
