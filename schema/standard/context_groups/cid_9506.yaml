# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Brachytherapy Device
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1216
codes:
  - (130078, DCM, "Brachytherapy source applicator")
  - (130079, DCM, "Brachytherapy channel shield")
  - (130080, DCM, "Brachytherapy channel")
