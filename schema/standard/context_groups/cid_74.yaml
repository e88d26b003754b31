# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Imaging Agent Administration Consumable Catheter Type
extensible: true
group_version: "20181115"
uid: 1.2.840.10008.6.1.1264
codes:
  - (82449006, SCT, "Peripheral intravenous catheter")
  - (52124006, SCT, "Central venous catheter")
  - (398013009, SCT, "Implantable venous access port")
  - (52124006, SCT, "Peripherally inserted central catheter")
  - (705541005, SCT, "Rectal Catheter")
