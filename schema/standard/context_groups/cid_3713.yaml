# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: TIMI Flow Characteristic
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.214
codes:
  - '(371867000, SCT, "0: No Perfusion")'
  - '(371866009, SCT, "1: Penetration without Perfusion")'
  - '(371864007, SCT, "2: Partial Perfusion")'
  - '(371865008, SCT, "3: Complete Perfusion")'
