# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Surgical Procedure Phase Requiring Anesthesia
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1097
codes:
  - (262068006, SCT, "Preoperative")
  - (277671009, SCT, "Intraoperative")
  - (262061000, SCT, "Postoperative")
