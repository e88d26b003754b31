# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ischemia Non-invasive Test
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.234
codes:
  - (48-1, NCDR, "Not Done")
  - (48-2, NCDR, "Positive")
  - (48-3, NCDR, "Negative")
  - (48-4, NCDR, "Equivocal")
  - (48-5, NCDR, "Arrhythmia")
