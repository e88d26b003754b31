# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anesthesia Category Code Type from Anesthesia Quality Initiative
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1077
codes:
  - (50697003, SCT, "General anesthesia")
  - (72641008, SCT, "Sedation")
  - (231249005, SCT, "Spinal anesthesia")
  - (18946005, SCT, "Epidural anesthesia")
  - (27372005, SCT, "Regional anesthesia")
  - (386760001, SCT, "Topical local anesthesia")
  - (386761002, SCT, "Local anesthesia")
  - (398239001, SCT, "Monitored Anesthesia Care (MAC)")
