# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Imaging Agent Administration Consumable
extensible: true
group_version: "20220922"
uid: 1.2.840.10008.6.1.1259
codes:
  - (61968008, SCT, "Syringe")
  - (19923001, SCT, "Catheter")
  - (83059008, SCT, "Tube")
  - (79068005, SCT, "Needle")
  - (68276009, SCT, "Bottle")
