# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lens Status
extensible: true
group_version: "20230630"
uid: 1.2.840.10008.6.1.877
codes:
  - (24010005, SCT, "Aphakic")
  - (247049005, SCT, "Crystalline lens")
  - (397559001, SCT, "Phakic IOL")
  - (370951003, SCT, "Piggyback IOL")
  - (309523001, SCT, "Pseudophakia")
