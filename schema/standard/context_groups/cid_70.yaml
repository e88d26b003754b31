# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Flush
extensible: true
group_version: "20200310"
uid: 1.2.840.10008.6.1.1260
codes:
  - (13132007, SCT, "Dextran")
  - (373757009, SCT, "Saline")
  - (D000077325, MSH, "Lactated Ringer's")
