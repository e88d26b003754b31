# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Problem Status
extensible: true
group_version: "20070827"
uid: 1.2.840.10008.6.1.259
codes:
  - (394774009, SCT, "Active problem")
  - (90734009, SCT, "Chronic")
  - (7087005, SCT, "Intermittent")
  - (255227004, SCT, "Recurrent")
  - (415684004, SCT, "Suspected")
  - (394775005, SCT, "Inactive problem")
  - (413322009, SCT, "Problem resolved")
  - (410516002, SCT, "Known absent")
  - (1194003, SCT, "Well controlled")
