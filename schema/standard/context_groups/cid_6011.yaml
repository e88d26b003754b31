# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Calcification Type from BI-RADS®
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.341
codes:
  - (129749001, SCT, "Coarse (popcorn-like) calcification")
  - (129750001, SCT, "Dystrophic calcification")
  - (129751002, SCT, "Eggshell calcification")
  - (129752009, SCT, "Large rod-like calcification")
  - (129753004, SCT, "Milk of calcium calcification")
  - (129754005, SCT, "Lucent-centered calcification")
  - (129755006, SCT, "Punctate calcification")
  - (129756007, SCT, "Round shaped calcification")
  - (129757003, SCT, "Calcified skin of breast")
  - (129758008, SCT, "Calcified suture material")
  - (129759000, SCT, "Vascular calcification")
  - (129760005, SCT, "Amorphous calcification")
  - (129761009, SCT, "Fine, linear (casting) calcification")
  - (129762002, SCT, "Fine linear, branching (casting) calcification")
  - (129763007, SCT, "Heterogeneous calcification")
  - (111344, DCM, "Fine pleomorphic calcification")
  - (44771000, SCT, "Microcalcifications of the breast")
  - (111345, DCM, "Macrocalcifications")
