# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Tomotherapeutic Dosimeter Unit
extensible: false
group_version: "20200117"
uid: 1.2.840.10008.6.1.1308
codes:
  - (s, UCUM, "s")
  - ({MU}, UCUM, "Monitor Units")
