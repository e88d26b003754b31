# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Insurance Payor
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.230
codes:
  - (18-1, NCDR, "Government")
  - (18-2, NCDR, "Commercial")
  - (18-3, NCDR, "Health Maintenance Organization")
  - (18-4, NCDR, "None")
