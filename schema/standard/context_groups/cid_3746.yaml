# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Percutaneous Entry Site
extensible: true
group_version: "20110609"
uid: 1.2.840.10008.6.1.243
codes:
  - (260590008, SCT, "Via femoral artery")
  - (444850002, SCT, "Via radial artery")
  - (260585005, SCT, "Via brachial artery")
  - (103387006, SCT, "Via artery")
  - (261459001, SCT, "Via arm vein")
  - (260601006, SCT, "Via femoral vein")
  - (103386002, SCT, "Via vein")
