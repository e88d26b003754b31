# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mydriatic Agent
extensible: true
group_version: "20190817"
uid: 1.2.840.10008.6.1.324
codes:
  - (771928002, SCT, "Atropine")
  - (82264009, SCT, "Homatropine")
  - (8348002, SCT, "Cyclopentolate")
  - (386693003, SCT, "Phenylephrine")
  - (9190005, SCT, "Tropicamide")
