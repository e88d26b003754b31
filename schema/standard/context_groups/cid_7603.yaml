# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vertebra
extensible: true
group_version: "20220115"
uid: 1.2.840.10008.6.1.1434
codes:
  - (14806007, SCT, "C1 vertebra")
  - (39976000, SCT, "C2 vertebra")
  - (113205007, SCT, "C3 vertebra")
  - (5329002, SCT, "C4 vertebra")
  - (36978003, SCT, "C5 vertebra")
  - (36054005, SCT, "C6 vertebra")
  - (87391001, SCT, "C7 vertebra")
  - (64864005, SCT, "T1 vertebra")
  - (53733008, SCT, "T2 vertebra")
  - (1626008, SCT, "T3 vertebra")
  - (73071006, SCT, "T4 vertebra")
  - (56401006, SCT, "T5 vertebra")
  - (45296009, SCT, "T6 vertebra")
  - (62487009, SCT, "T7 vertebra")
  - (11068009, SCT, "T8 vertebra")
  - (82687006, SCT, "T9 vertebra")
  - (7610001, SCT, "T10 vertebra")
  - (12989004, SCT, "T11 vertebra")
  - (23215003, SCT, "T12 vertebra")
  - (66794005, SCT, "L1 vertebra")
  - (14293000, SCT, "L2 vertebra")
  - (36470004, SCT, "L3 vertebra")
  - (11994002, SCT, "L4 vertebra")
  - (49668003, SCT, "L5 vertebra")
