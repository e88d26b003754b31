# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Brachytherapy Isotope
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1238
codes:
  - (55117002, SCT, "^137^Cesium")
  - (13237009, SCT, "^131^Cesium")
  - (48341001, SCT, "^192^Iridium")
  - (68630002, SCT, "^125^Iodine")
  - (9351000, SCT, "^103^Palladium")
  - (35978008, SCT, "^252^Californium")
  - (5405008, SCT, "^60^Cobalt")
  - (28243009, SCT, "^226^Radium")
  - (14691008, SCT, "^90^Yttrium")
  - (24301009, SCT, "^198^Gold")
  - (32505007, SCT, "^32^Phosphorus")
  - (51800004, SCT, "^222^Radon")
  - (14071002, SCT, "^90^Strontium")
  - (8227001, SCT, "^106^Ruthenium")
  - (41758004, SCT, "^169^Ytterbium")
