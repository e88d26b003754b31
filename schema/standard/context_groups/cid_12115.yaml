# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Renal Vessel
extensible: true
group_version: "20191108"
uid: 1.2.840.10008.6.1.582
codes:
  - (2841007, SCT, "Renal Artery")
  - (397405001, SCT, "Hilar Artery")
  - (120234003, SCT, "Segmental Artery")
  - (274060004, SCT, "Lobar Artery")
  - (274231001, SCT, "Arcuate Artery of the Kidney")
  - (274143007, SCT, "Interlobar Artery of Kidney")
  - (274329007, SCT, "Interlobular Artery of Kidney")
  - (85383006, SCT, "Accessory Renal Artery")
  - (15763003, SCT, "Perforating Artery of Kidney")
  - (56400007, SCT, "Renal Vein")
